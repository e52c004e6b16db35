package org.thiosim.workbench.studies;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.thiosim.equations.Variable;
import org.thiosim.equations.units.Quantity;
import org.thiosim.flowsheet.report.TextTable;
import org.thiosim.workbench.common.PlantAccess;
import org.thiosim.workbench.common.Widgets;

/** The results that a study looks at, their limits, and the goal of an optimisation. */
final class ResponsesStep extends Step {
  private static final List<String> STATISTICS = List.of("end", "mean", "min", "max");

  private final PurposeStep first;
  private final FactorsStep factors;
  private final TickedRows<Response> responses;
  private final Button steady;
  private final Composite goalBar;
  private final Combo direction;
  private final Combo goal;
  private @Nullable Purpose shown;

  /** One result, with the fields that the purpose has a use for. */
  private record Response(Variable variable, Optional<Combo> statistic, List<Text> bounds) {
    String name(boolean steady) {
      return statistic
          .filter(choice -> !steady && choice.getSelectionIndex() > 0)
          .map(choice -> choice.getText() + "(" + variable.path() + ")")
          .orElse(variable.path());
    }

    List<String> limits(boolean steady) {
      List<String> limits = new ArrayList<>();
      for (int i = 0; i < bounds.size(); i++) {
        String typed = bounds.get(i).getText().strip();
        if (!typed.isEmpty()) {
          String what = "the limit of '" + variable.path() + "'";
          Quantity bound = Quantity.parseOrAssume(typed, variable.unit(), what);
          limits.add(name(steady) + (i == 0 ? " >= " : " <= ") + PlantAccess.written(bound));
        }
      }
      return limits;
    }
  }

  ResponsesStep(Composite parent, PurposeStep first, FactorsStep factors, Runnable onChange) {
    super(parent);
    this.first = first;
    this.factors = factors;
    Runnable changed =
        () -> {
          follow();
          onChange.run();
        };
    responses = Widgets.filling(new TickedRows<>(this, this::response, changed));
    steady = new Button(this, SWT.CHECK);
    steady.setText("At the &steady state, and not over the plant's run");
    steady.addListener(SWT.Selection, event -> changed.run());
    goalBar = Widgets.bar(this, 3);
    Widgets.label(goalBar, "&Goal");
    direction = new Combo(goalBar, SWT.READ_ONLY);
    direction.setItems("minimize", "maximize");
    direction.select(0);
    goal = Widgets.wide(new Combo(goalBar, SWT.READ_ONLY));
    goal.addListener(SWT.Selection, event -> onChange.run());
  }

  @Override
  void enter() {
    Purpose purpose = first.purpose();
    if (purpose != shown) {
      shown = purpose;
      List<String> headings = new ArrayList<>(List.of("Result"));
      headings.addAll(purpose == Purpose.LOCAL ? List.of() : List.of("Of the run"));
      headings.addAll(purpose.takesLimits() ? List.of("At least", "At most") : List.of());
      Widgets.reveal(goalBar, purpose == Purpose.OPTIMIZE);
      responses.reset(first.offer().results(), headings);
    }
    follow();
  }

  @Override
  String lack() {
    if (responses.rows().isEmpty()) {
      return "Tick results, or search for one and press Enter.";
    }
    return first.purpose() == Purpose.OPTIMIZE && goal.getText().isEmpty()
        ? "Choose the goal among the parameters and the ticked results."
        : "";
  }

  @Override
  void write(YamlWriter yaml, Path file) {
    if (steady.getSelection()) {
      yaml.key(1, "steady", "true");
    }
    if (first.purpose() == Purpose.OPTIMIZE) {
      yaml.key(1, direction.getText(), YamlWriter.scalar(goal.getText()));
    }
    yaml.list(1, "responses", names());
    yaml.list(
        1,
        "limits",
        responses.rows().stream()
            .flatMap(row -> row.limits(steady.getSelection()).stream())
            .toList());
  }

  private Response response(Variable variable, FieldGrid.Row row) {
    Purpose purpose = first.purpose();
    String unit = TextTable.cell(variable.unit());
    return new Response(
        variable,
        purpose == Purpose.LOCAL ? Optional.empty() : Optional.of(row.choice(STATISTICS)),
        purpose.takesLimits() ? List.of(row.text("", unit), row.text("", unit)) : List.of());
  }

  private List<String> names() {
    return responses.rows().stream().map(row -> row.name(steady.getSelection())).toList();
  }

  private void follow() {
    for (Response row : responses.rows()) {
      row.statistic().ifPresent(choice -> choice.setEnabled(!steady.getSelection()));
    }
    List<String> goals =
        Stream.concat(factors.paths().stream(), names().stream()).distinct().toList();
    if (!goals.equals(List.of(goal.getItems()))) {
      String chosen = goal.getText();
      goal.setItems(goals.toArray(String[]::new));
      goal.select(goals.indexOf(chosen));
    }
  }
}
