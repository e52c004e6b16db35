package org.thiosim.workbench.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.thiosim.equations.Variable;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.InputException;
import org.thiosim.flowsheet.report.TextTable;
import org.thiosim.tables.Column;
import org.thiosim.workbench.common.PlantAccess;

/** What one column of measurements is to the plant. */
final class ColumnRow {
  static final List<String> HEADINGS =
      List.of("Column", "Unit", "Use", "In the plant", "Noise (sd)");

  private static final int PATH_WIDTH = 230;

  /** With the key of the file that lists such columns. */
  enum Use {
    NONE("not used", ""),
    SERIES("measures", "series"),
    CONDITION("sets, row by row", "conditions"),
    INITIAL("sets, from time 0", "initial");

    private final String label;
    private final String key;

    Use(String label, String key) {
      this.label = label;
      this.key = key;
    }

    String key() {
      return key;
    }
  }

  private final String name;
  private final Offer offer;
  private final String unitInFile;
  private final Text unit;
  private final Combo use;
  private final Combo path;
  private final Text noise;

  ColumnRow(Column column, Offer offer, FieldGrid.Row row) {
    this.name = column.name();
    this.offer = offer;
    unitInFile = unitOf(column);
    row.label(name);
    unit = row.text(unitInFile, "none");
    use = row.choice(List.of(Use.values()).stream().map(each -> each.label).toList());
    path = row.choice(List.of());
    GridDataFactory.swtDefaults().hint(PATH_WIDTH, SWT.DEFAULT).applyTo(path);
    noise = row.text("", "estimated");
    noise.setToolTipText("In a unit, or in % of the measured value");
    use.setText(Use.SERIES.label);
    follow();
    if (path.getText().isEmpty()) {
      use.setText(Use.NONE.label);
      follow();
    }
  }

  String name() {
    return name;
  }

  Use use() {
    return List.of(Use.values()).get(use.getSelectionIndex());
  }

  /** Empty until it is chosen. */
  String path() {
    return path.getText();
  }

  boolean hasNoise() {
    return !noise.getText().isBlank();
  }

  /** Offers the paths that fit the use and the unit, and chooses one if it alone has this name. */
  void follow() {
    path.setEnabled(use() != Use.NONE);
    noise.setEnabled(use() == Use.SERIES);
    List<Variable> all =
        switch (use()) {
          case NONE -> List.of();
          case SERIES -> offer.results();
          case CONDITION, INITIAL -> offer.settable();
        };
    Optional<Unit> given = knownUnit();
    List<String> fitting =
        all.stream()
            .filter(variable -> given.map(variable.unit()::accepts).orElse(true))
            .map(Variable::path)
            .toList();
    if (!fitting.equals(List.of(path.getItems()))) {
      String chosen = path.getText();
      List<String> alike =
          fitting.stream().filter(each -> ("." + each).endsWith("." + name)).toList();
      path.setItems(fitting.toArray(String[]::new));
      path.select(
          fitting.indexOf(!fitting.contains(chosen) && alike.size() == 1 ? alike.get(0) : chosen));
    }
  }

  /** As the table's option {@code units} takes it, if the file says otherwise. */
  Optional<String> unitOption() {
    String typed = unit.getText().strip();
    return typed.isEmpty() || typed.equals(unitInFile)
        ? Optional.empty()
        : Optional.of(name + "=" + Unit.parse(typed));
  }

  /** The YAML that follows its path. */
  String yaml() {
    String typed = noise.getText().strip();
    if (use() != Use.SERIES || typed.isEmpty()) {
      return YamlWriter.scalar(name);
    }
    Unit own = knownUnit().orElse(Unit.ONE);
    boolean relative = typed.endsWith("%") && !own.symbol().equals("%");
    String what = "the noise of '" + name + "'";
    Quantity spread = Quantity.parseOrAssume(typed, relative ? Unit.parse("%") : own, what);
    if (spread.value() <= 0) {
      throw new InputException(what + " must be above 0");
    }
    List<String> pairs = new ArrayList<>(List.of(YamlWriter.pair("column", name)));
    pairs.add(YamlWriter.pair(relative ? "relative" : "sigma", PlantAccess.written(spread)));
    return YamlWriter.braces(pairs);
  }

  /** Empty also while a unit is only half typed. */
  private Optional<Unit> knownUnit() {
    try {
      return Optional.of(unit.getText().strip()).filter(it -> !it.isEmpty()).map(Unit::parse);
    } catch (InputException unknown) {
      return Optional.empty();
    }
  }

  /** Empty for one that is not known, which the user can then give. */
  private static String unitOf(Column column) {
    try {
      return column.unit().map(TextTable::cell).orElse("");
    } catch (InputException unknown) {
      return "";
    }
  }
}
