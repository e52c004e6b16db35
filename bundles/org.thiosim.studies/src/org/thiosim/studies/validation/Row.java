package org.thiosim.studies.validation;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.thiosim.equations.Expression;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.Yaml;
import org.thiosim.studies.internal.Values;

/**
 * A comparison as its case states it.
 *
 * @param claim predicted, calibrated on or not reproduced
 */
record Row(
    String what,
    Setup setup,
    Reading reading,
    Published published,
    Comparison.Evidence evidence,
    String where,
    Comparison.Status claim,
    String why) {
  private static final List<String> EVIDENCE = List.of("measured", "simulated", "derived");
  private static final List<String> KEYS =
      Keys.of(
          Keys.of(Vocabulary.READING_KEYS, EVIDENCE.toArray(String[]::new)),
          "what",
          "published",
          "tolerance",
          "status",
          "why",
          "rows");
  private static final List<List<String>> HANDED_DOWN =
      List.of(
          List.of("value"),
          Moment.KEYS,
          List.of("search"),
          List.of("where"),
          List.of("published"),
          List.of("tolerance"),
          EVIDENCE,
          List.of("status"));

  /** A row, or all rows of a group. */
  static List<Row> read(Yaml node, Vocabulary vocabulary) {
    Yaml.Mapping noGroup = new Yaml.Mapping(List.of(), node.location());
    return read(node, noGroup, "", vocabulary.common(), vocabulary);
  }

  private static List<Row> read(
      Yaml node, Yaml.Mapping group, String heading, Setup outer, Vocabulary vocabulary) {
    Yaml.Mapping own = node.asMapping("a row").allowOnly(KEYS, "a row");
    Yaml.Mapping inherited = Keys.inherit(own, group, HANDED_DOWN);
    // A reason belongs to its status.
    Yaml.Mapping written =
        own.find("status").isPresent() && group.find("status").isPresent()
            ? inherited
            : Keys.inherit(inherited, group, List.of(List.of("why")));
    Setup setup = vocabulary.setup(own, outer);
    if (own.find("rows").isEmpty()) {
      String name = own.text("what").isEmpty() ? own.text("value") : own.text("what");
      return List.of(single(written, joined(heading, name), setup, vocabulary));
    }
    if (own.list("rows").isEmpty()) {
      throw own.error("this group has no rows");
    }
    String title = joined(heading, own.text("what"));
    return own.list("rows").stream()
        .flatMap(member -> read(member, written, title, setup, vocabulary).stream())
        .toList();
  }

  private static Row single(Yaml.Mapping written, String what, Setup setup, Vocabulary vocabulary) {
    String owner = "a row";
    Reading reading = vocabulary.reading(written, owner);
    Yaml.Scalar value = written.requireScalar("published", owner);
    Published published = Published.read(value, written.findScalar("tolerance"));
    if (published.unit().isEmpty() && reading.search().filter(it -> !it.isForExtreme()).isEmpty()) {
      throw value.error("'none' needs a search for a value");
    }
    Yaml.Entry evidence =
        Keys.atMostOne(written, EVIDENCE)
            .orElseThrow(
                () ->
                    written.error(
                        "a row says where its value is published, as in 'measured: table 2',"
                            + " 'simulated: figure 5' or 'derived: equation 3'"));
    Yaml.Scalar status = written.requireScalar("status", owner);
    Comparison.Status claim =
        switch (status.oneOf(List.of("predicted", "calibrated", "not reproduced"), "status")) {
          case "predicted" -> Comparison.Status.PREDICTED;
          case "calibrated" -> Comparison.Status.CALIBRATED;
          default -> Comparison.Status.NOT_REPRODUCED;
        };
    if (claim != Comparison.Status.PREDICTED && written.text("why").isEmpty()) {
      throw status.error("a row that is " + status.text() + " needs 'why'");
    }
    return new Row(
        what.isEmpty() ? written.text("value") : what,
        setup,
        reading,
        published,
        Comparison.Evidence.valueOf(evidence.name().toUpperCase(Locale.ROOT)),
        written.text(evidence.name()),
        claim,
        written.text("why"));
  }

  Comparison compare(Runner runner, Vocabulary vocabulary) {
    Optional<Quantity> ours;
    try {
      ours = new Evaluation(runner, vocabulary, setup, Map.of()).find(reading).map(this::shown);
    } catch (Evaluation.Failure failure) {
      return comparison(
          Optional.empty(), Comparison.Status.ERROR, String.valueOf(failure.getMessage()));
    }
    boolean agrees = published.agreesWith(ours);
    if (claim == Comparison.Status.NOT_REPRODUCED) {
      return comparison(ours, agrees ? Comparison.Status.NOW_AGREES : claim, why);
    }
    return comparison(ours, agrees ? claim : Comparison.Status.FAILED, why);
  }

  private Quantity shown(Expression value) {
    Unit unit =
        published
            .unit()
            .or(
                () ->
                    reading
                        .search()
                        .map(it -> it.sweep().unit())
                        .filter(it -> value.fits(it.dimension())))
            .orElse(Unit.si(value.dimension()));
    return Values.in(value, unit, reading.formula().location(), "the published value");
  }

  private Comparison comparison(Optional<Quantity> ours, Comparison.Status status, String remark) {
    return new Comparison(
        what, published.text(), evidence, where, ours, published.tolerance(), status, remark);
  }

  private static String joined(String heading, String name) {
    return heading.isEmpty() || name.isEmpty() ? heading + name : heading + ", " + name;
  }
}
