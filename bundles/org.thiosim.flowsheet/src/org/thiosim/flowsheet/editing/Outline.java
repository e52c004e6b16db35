package org.thiosim.flowsheet.editing;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.equipment.Declaration;
import org.thiosim.flowsheet.internal.Review;
import org.thiosim.flowsheet.internal.Survey;

/** What can be drawn of a plant, however incomplete it is. It is immutable. */
public final class Outline {
  static final String LAYOUT = "layout";
  private static final String COORDINATE = "-?\\d{1,6}";

  private final Survey survey;
  private final Map<String, Position> positions = new LinkedHashMap<>();

  /** A signal: from a unit to the controller that measures it, or on to the unit that it drives. */
  public record Wire(String from, String to, boolean drives) {}

  Outline(Survey survey, Yaml.Mapping document) {
    this.survey = survey;
    for (Yaml.Entry entry : Survey.entries(document, LAYOUT)) {
      if (entry.value() instanceof Yaml.Sequence pair
          && pair.items().size() == 2
          && survey.units().containsKey(entry.name())) {
        String x = Flow.of(pair.items().get(0));
        String y = Flow.of(pair.items().get(1));
        if (x.matches(COORDINATE) && y.matches(COORDINATE)) {
          positions.put(entry.name(), new Position(Integer.parseInt(x), Integer.parseInt(y)));
        }
      }
    }
  }

  /** In the order of the file. A unit of an unknown type has no ports and no settings. */
  public Map<String, Declaration> units() {
    return survey.units();
  }

  /** The connections that can be understood. */
  public List<Pipe> pipes() {
    return survey.hops().stream().map(Survey.Hop::pipe).toList();
  }

  public List<Wire> wires() {
    return survey.wires();
  }

  /** Of the units that the section {@code layout} places. */
  public Map<String, Position> positions() {
    return Collections.unmodifiableMap(positions);
  }

  /** The line in which a unit begins, counted from 1. */
  public int lineOf(String unit) {
    return survey.lineOf(unit);
  }

  /** Why two ports cannot be connected, in whichever order they are given; empty if they can. */
  public Optional<String> refusal(End one, End other) {
    if (one.port().inlet() == other.port().inlet()) {
      return Optional.of(
          "both are %s; a connection runs from an outlet to an inlet"
              .formatted(one.port().inlet() ? "inlets" : "outlets"));
    }
    return review().refusal(one.port().inlet() ? new Pipe(other, one) : new Pipe(one, other));
  }

  Review review() {
    return new Review(survey);
  }

  Survey survey() {
    return survey;
  }
}
