package org.thiosim.studies.internal.fit.estimation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.thiosim.files.Numbers;

/** Says in words which parameters, and which combinations of them, the data cannot fix. */
public final class Identifiability {
  private static final double STRONG_CORRELATION = 0.95;

  /** The least part in a combination, relative to the largest, that makes a parameter a member. */
  private static final double LEAST_PART = 0.1;

  /** The same for a parameter that is not fixed, which a small part may explain. */
  private static final double LEAST_PART_IF_FREE = 0.005;

  private final Estimate estimate;
  private final List<Profile> profiles;
  private final BiFunction<Integer, Double, String> shown;

  /**
   * Judges by the profiles, or by the Fisher matrix if there are none.
   *
   * @param shown writes a value of the parameter with a given number
   */
  public Identifiability(
      Estimate estimate, List<Profile> profiles, BiFunction<Integer, Double, String> shown) {
    this.estimate = estimate;
    this.profiles = List.copyOf(profiles);
    this.shown = shown;
  }

  public Optional<Profile> profile(int index) {
    return profiles.isEmpty() ? Optional.empty() : Optional.of(profiles.get(index));
  }

  public Verdict verdict(int index) {
    return profile(index)
        .map(profile -> Verdict.of(estimate, index, profile))
        .orElseGet(() -> Verdict.of(estimate, index));
  }

  public List<String> statements() {
    List<String> statements = new ArrayList<>();
    IntStream.range(0, estimate.count()).forEach(i -> aboutOne(i).ifPresent(statements::add));
    if (statements.isEmpty()) {
      statements.add("The data fix every parameter.");
    }
    List<List<Integer>> entangled = new ArrayList<>();
    for (RealVector combination : freeCombinations()) {
      List<Integer> members = membersOf(combination);
      if (members.size() > 1 && members.stream().anyMatch(i -> verdict(i) != Verdict.FIXED)) {
        statements.add(aboutCombination(combination, members));
        entangled.add(members);
      }
    }
    for (int first = 0; first < estimate.count(); first++) {
      for (int second = first + 1; second < estimate.count(); second++) {
        List<Integer> pair = List.of(first, second);
        double correlation = estimate.correlation(first, second);
        if (Math.abs(correlation) > STRONG_CORRELATION
            && pair.stream().allMatch(i -> Verdict.of(estimate, i).isIdentifiable())
            && entangled.stream().noneMatch(members -> members.containsAll(pair))) {
          statements.add(
              "%s and %s are strongly correlated (%s); use them only together."
                  .formatted(name(first), name(second), Numbers.rounded(correlation, 3)));
        }
      }
    }
    return statements;
  }

  private Optional<String> aboutOne(int index) {
    String bound =
        estimate.parameter(index).isAtBound(estimate.value(index))
            ? " It ended at its bound of %s.".formatted(shown.apply(index, estimate.value(index)))
            : "";
    Verdict verdict = verdict(index);
    if (verdict == Verdict.FIXED) {
      return bound.isEmpty()
          ? Optional.empty()
          : Optional.of(name(index) + " is held by a bound and not by the data." + bound);
    }
    String lead =
        verdict == Verdict.LOOSE ? "The data fix %s only loosely: " : "The data cannot fix %s: ";
    String reason = profile(index).map(each -> reason(index, each)).orElseGet(() -> reason(index));
    return Optional.of(lead.formatted(name(index)) + reason + "." + bound);
  }

  private String reason(int index) {
    double half = estimate.quantile() * estimate.relativeDeviation(index);
    if (half > 1 && Double.isFinite(half) && !estimate.parameter(index).logarithmic()) {
      Interval interval = estimate.interval(index);
      return "it may lie anywhere from %s to %s"
          .formatted(shown.apply(index, interval.lower()), shown.apply(index, interval.upper()));
    }
    return Double.isFinite(half)
        ? "its interval is %s %% of its value to either side"
            .formatted(Numbers.rounded(100 * half, 2))
        : "it has no effect on them that is its own";
  }

  private String reason(int index, Profile profile) {
    Branch down = profile.down();
    Branch up = profile.up();
    String low = end(index, down);
    String high = end(index, up);
    if (down.isClosed() == up.isClosed()) {
      return (up.isClosed() ? "it lies between %s and %s" : "all values from %s to %s fit them")
          .formatted(low, high);
    }
    return up.isClosed()
        ? "it is below %s, but all values down to %s fit them".formatted(high, low)
        : "it is above %s, but all values up to %s fit them".formatted(low, high);
  }

  private String end(int index, Branch branch) {
    return shown.apply(index, branch.end())
        + switch (branch.ending()) {
          case CROSSED -> "";
          case BOUND -> " (its bound)";
          case OPEN -> " (the last that was tried)";
          case FAILED -> " (beyond which the model fails)";
        };
  }

  /**
   * The eigenvectors along which the interval is wider than the values are large. Any mixture of
   * them is as free, so elimination first gives each as few members as it can have.
   */
  private List<RealVector> freeCombinations() {
    List<RealVector> free = new ArrayList<>();
    for (Estimate.Direction direction : estimate.directions()) {
      if (estimate.quantile() * direction.deviation() > 1) {
        free.add(new ArrayRealVector(direction.components().toArray(Double[]::new)));
      }
    }
    for (int i = 0; i < free.size(); i++) {
      int pivot = free.get(i).map(Math::abs).getMaxIndex();
      RealVector row = free.get(i).mapDivide(free.get(i).getEntry(pivot));
      free.replaceAll(other -> other.combine(1, -other.getEntry(pivot), row));
      free.set(i, row);
    }
    return free;
  }

  /** The largest part first. */
  private List<Integer> membersOf(RealVector combination) {
    RealVector parts = combination.map(Math::abs);
    return IntStream.range(0, parts.getDimension())
        .filter(i -> parts.getEntry(i) >= leastPart(i) * parts.getMaxValue())
        .boxed()
        .sorted((a, b) -> Long.compare(percent(parts.getEntry(b)), percent(parts.getEntry(a))))
        .toList();
  }

  private double leastPart(int index) {
    return Verdict.of(estimate, index).isIdentifiable() ? LEAST_PART : LEAST_PART_IF_FREE;
  }

  private static long percent(double share) {
    return Math.round(100 * share);
  }

  private String aboutCombination(RealVector combination, List<Integer> members) {
    int lead = members.get(0);
    List<String> moves = new ArrayList<>();
    double part = 0;
    for (int member : members.subList(1, members.size())) {
      // Components are changes over sizes, whereas "rises" is said of the magnitude.
      part = combination.getEntry(member) / combination.getEntry(lead) * sign(member) * sign(lead);
      moves.add(
          "%s %s by %s %%"
              .formatted(
                  name(member), part > 0 ? "rises" : "falls", Numbers.rounded(Math.abs(part), 2)));
    }
    String last = moves.remove(moves.size() - 1);
    String sentence =
        "The fit hardly changes if %s rises by 1 %% while %s"
            .formatted(
                name(lead), moves.isEmpty() ? last : String.join(", ", moves) + " and " + last);
    boolean simple = members.size() == 2 && Math.abs(Math.abs(part) - 1) < 0.05;
    return sentence
        + (simple ? ": the data fix at most their " + (part > 0 ? "ratio." : "product.") : ".");
  }

  private int sign(int index) {
    return estimate.value(index) < 0 ? -1 : 1;
  }

  private String name(int index) {
    return estimate.parameter(index).name();
  }
}
