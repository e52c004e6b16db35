package org.thiosim.flowsheet.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Range;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.InputException;
import org.thiosim.files.Numbers;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.RunSettings;
import org.thiosim.flowsheet.equipment.NumberSetting;
import org.thiosim.flowsheet.equipment.Setting;
import org.thiosim.flowsheet.internal.master.Coupling;
import org.thiosim.flowsheet.internal.master.Pace;
import org.thiosim.solver.CompiledSystem;

/** Reads the section {@code run}. */
final class RunSection {
  private static final NumberSetting UNTIL =
      NumberSetting.of("until", "h", "The end; by default that of the longest table").positive();
  private static final NumberSetting EVERY =
      NumberSetting.of("every", "h", "The time between rows; by default a 200th of the run")
          .positive();
  private static final NumberSetting TOLERANCE =
      NumberSetting.of("tolerance", Unit.ONE, "Relative tolerance of the solver")
          .within(Range.between(1e-12, 1e-2));
  private static final NumberSetting STEP =
      NumberSetting.of("step", "s", "Communication step of a plant with FMUs").positive();
  private static final NumberSetting COUPLING_TOLERANCE =
      NumberSetting.of("coupling_tolerance", Unit.ONE, "Relative tolerance of what FMUs exchange")
          .within(Range.between(1e-10, 1e-1));
  private static final Setting.Choice START =
      new Setting.Choice("start", List.of("initial", "steady"), "What the run starts from");

  static final List<Setting> SETTINGS =
      List.of(UNTIL, EVERY, TOLERANCE, START, STEP, COUPLING_TOLERANCE);

  private static final int DEFAULT_INTERVALS = 200;
  private static final long MOST_ROWS = 100_000_000;

  private final Written written;
  private final RunSettings settings;
  private final OptionalDouble step;
  private final double couplingTolerance;
  private final List<String> notes = new ArrayList<>();

  RunSection(Written written, List<TableFeed> tables, boolean withPartners) {
    this.written = written;
    written.allowOnly(SETTINGS.stream().map(Setting::name).toList());
    step = ofPartners(STEP, withPartners);
    couplingTolerance = ofPartners(COUPLING_TOLERANCE, withPartners).orElse(Pace.DEFAULT_TOLERANCE);
    Optional<Quantity> until = time(UNTIL).or(() -> endOf(tables));
    settings =
        new RunSettings(
            until,
            time(EVERY),
            new Courses(written, Optional.empty())
                .given(TOLERANCE)
                .map(given -> given.start().si())
                .orElse(CompiledSystem.DEFAULT_TOLERANCE),
            written
                .findScalar(START.name())
                .map(word -> word.oneOf(START.choices(), START.name()).equals("steady"))
                .orElse(false));
    for (TableFeed table : tables) {
      notes.addAll(table.notes());
      until
          .filter(end -> end.si() > table.lastTime() * (1 + OutputTimes.ROUNDING))
          .map(end -> new Quantity(end.unit().fromSi(table.lastTime()), end.unit()))
          .ifPresent(
              last ->
                  notes.add(
                      table.source()
                          + ": the table ends at "
                          + last
                          + ", and its last row holds from then on"));
    }
  }

  RunSettings settings() {
    return settings;
  }

  List<String> notes() {
    return notes;
  }

  Pace pace(List<Coupling> couplings) {
    try {
      return Pace.of(couplings, outputTimes(), step, couplingTolerance);
    } catch (InputException mistake) {
      throw mistake.at(written.location());
    }
  }

  OutputTimes outputTimes() {
    Quantity until =
        settings
            .until()
            .orElseThrow(
                () ->
                    new InputException(
                        written.location(),
                        "the run has no end; add 'run: {until: 6 h}', or ask for the steady state"));
    Quantity every =
        settings.every().orElse(new Quantity(until.value() / DEFAULT_INTERVALS, until.unit()));
    if (until.si() / every.si() > MOST_ROWS) {
      throw new InputException(
          written.find(EVERY.name()).map(Yaml::location).orElse(written.location()),
          "a row every %s until %s is more than the limit of %s rows; make 'every' longer"
              .formatted(every, until, Numbers.brief(MOST_ROWS)));
    }
    return new OutputTimes(until, every);
  }

  /**
   * Unlike other settings a time keeps the unit of a change, in which the results are then shown.
   */
  private Optional<Quantity> time(NumberSetting setting) {
    Optional<Quantity> given =
        new Courses(written, Optional.empty()).given(setting).map(Course::start);
    return written
        .changed(setting.name())
        .filter(change -> !Quantity.isBareNumber(change.text()))
        .map(change -> Quantity.parse(change.text()))
        .or(() -> given);
  }

  private OptionalDouble ofPartners(NumberSetting setting, boolean withPartners) {
    Optional<Yaml> given = written.find(setting.name());
    if (given.isPresent() && !withPartners) {
      throw given
          .get()
          .error(
              written.describe(setting.name())
                  + " has no effect in a plant without an FMU; remove it");
    }
    return new Courses(written, Optional.empty())
        .given(setting).stream().mapToDouble(course -> course.start().si()).findFirst();
  }

  private static Optional<Quantity> endOf(List<TableFeed> tables) {
    double end = tables.stream().mapToDouble(TableFeed::lastTime).max().orElse(0);
    Unit unit = Unit.parse(end >= 2 * 86_400 ? "d" : "h");
    return end > 0 ? Optional.of(new Quantity(unit.fromSi(end), unit)) : Optional.empty();
  }
}
