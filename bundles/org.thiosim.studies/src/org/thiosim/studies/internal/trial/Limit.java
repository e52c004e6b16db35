package org.thiosim.studies.internal.trial;

import static org.thiosim.files.Form.optional;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thiosim.equations.units.Quantity;
import org.thiosim.files.Form;
import org.thiosim.files.Shape;
import org.thiosim.files.Yaml;

/**
 * A bound on a response, as in {@code absorber.h2s_out <= 60 ppm}.
 *
 * @param place of the response among those of its subject
 * @param bound in the unit of the response
 */
public record Limit(Response response, int place, boolean upper, double bound) {
  public static final Shape LIST = new Shape.ListOf(Shape.TEXT);

  public static final Form.Key LIMITS =
      optional("limits", LIST, "Bounds on responses, as in absorber.h2s_out <= 60 ppm");

  private static final Pattern WRITTEN = Pattern.compile("([^<>≤≥=]+)([<>]=?|[≤≥])([^<>≤≥=]+)");

  /** The responses that some limits are about, which their subject must have. */
  public static List<Yaml.Scalar> responsesOf(List<Yaml> limits) {
    return limits.stream().map(limit -> part(limit, 1)).toList();
  }

  public static List<Limit> read(List<Yaml> limits, Subject subject) {
    return limits.stream().map(limit -> read(limit, subject)).toList();
  }

  private static Limit read(Yaml written, Subject subject) {
    int place = subject.placeOf(part(written, 1));
    Response response = subject.responses().get(place);
    String what = "the limit of '" + response.name() + "'";
    Quantity bound = part(written, 3).as(text -> Quantity.parse(text, response.unit(), what));
    boolean upper = part(written, 2).text().matches("<=?|≤");
    return new Limit(response, place, upper, bound.in(response.unit()));
  }

  /** False also for a run that failed. */
  public boolean isMetBy(double[] responses) {
    return upper ? responses[place] <= bound : responses[place] >= bound;
  }

  public static boolean areMet(List<Limit> limits, double[] responses) {
    return limits.stream().allMatch(limit -> limit.isMetBy(responses));
  }

  @Override
  public String toString() {
    return response.name() + (upper ? " <= " : " >= ") + new Quantity(bound, response.unit());
  }

  private static Yaml.Scalar part(Yaml limit, int group) {
    Matcher parts = WRITTEN.matcher(limit.asScalar("a limit").text());
    if (!parts.matches()) {
      throw limit.error(
          "a limit is a result, <= or >=, and a value, as in column.h2s_out <= 10 ppm");
    }
    return new Yaml.Scalar(
        parts.group(group).strip(), limit.location().shifted(parts.start(group)));
  }
}
