package org.thiosim.workbench.studies;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.thiosim.workbench.common.Widgets;
import org.thiosim.workbench.session.Look;

/** The parameters that a study varies or fits, and how many runs that takes. */
final class FactorsStep extends Step {
  private final PurposeStep first;
  private final TickedRows<FactorRow> factors;
  private final Label effortName;
  private final Combo effort;
  private final Label runs;
  private @Nullable Purpose shown;

  FactorsStep(Composite parent, PurposeStep first, Runnable onChange) {
    super(parent);
    this.first = first;
    factors =
        Widgets.filling(
            new TickedRows<>(
                this,
                (variable, row) ->
                    new FactorRow(first.offer().parameter(variable), first.purpose(), row),
                onChange));
    Composite bar = Widgets.bar(this, 3);
    effortName = Widgets.label(bar, "");
    effort = new Combo(bar, SWT.READ_ONLY);
    GridDataFactory.swtDefaults().hint(100, SWT.DEFAULT).applyTo(effort);
    effort.addListener(SWT.Selection, event -> onChange.run());
    runs = Widgets.wide(new Label(bar, SWT.RIGHT));
  }

  List<String> paths() {
    return factors.rows().stream().map(FactorRow::path).toList();
  }

  @Override
  void enter() {
    Purpose purpose = first.purpose();
    if (purpose != shown) {
      shown = purpose;
      Optional<Purpose.Effort> asked = purpose.effort();
      effortName.setText(asked.map(it -> Look.sentence(it.key())).orElse(""));
      Widgets.reveal(effort, asked.isPresent());
      asked.ifPresent(
          it -> {
            effort.setItems(it.offered().toArray(String[]::new));
            effort.setText(it.usual());
          });
      factors.reset(first.offer().settable(), FactorRow.headings(purpose));
    }
  }

  @Override
  String lack() {
    runs.setText("");
    if (factors.rows().isEmpty()) {
      return "Tick parameters, or search for one and press Enter.";
    }
    return factors.rows().stream()
        .filter(FactorRow::lacksRange)
        .map(row -> "Give the range of " + row.path() + ".")
        .findFirst()
        .orElse("");
  }

  @Override
  void write(YamlWriter yaml, Path file) {
    Purpose purpose = first.purpose();
    purpose.effort().ifPresent(asked -> yaml.key(1, asked.key(), effort.getText()));
    if (purpose == Purpose.LOCAL) {
      yaml.list(1, "factors", paths());
      return;
    }
    yaml.key(1, purpose == Purpose.FIT ? "estimate" : "factors", "");
    factors.rows().forEach(row -> yaml.key(2, row.path(), row.yaml()));
    runs.setText(runCount(purpose).map(count -> "This takes " + count + " runs.").orElse(""));
  }

  /** Empty for a search, whose runs are not known beforehand. */
  private Optional<Number> runCount(Purpose purpose) {
    int count = factors.rows().size();
    return switch (purpose) {
      case SWEEP ->
          Optional.of(
              factors.rows().stream()
                  .map(row -> BigInteger.valueOf(row.points()))
                  .reduce(BigInteger.ONE, BigInteger::multiply));
      case MORRIS -> Optional.of(Long.parseLong(effort.getText()) * (count + 1));
      case SOBOL -> Optional.of(Long.parseLong(effort.getText()) * (count + 2));
      case MONTE_CARLO -> Optional.of(Long.parseLong(effort.getText()));
      default -> Optional.empty();
    };
  }
}
