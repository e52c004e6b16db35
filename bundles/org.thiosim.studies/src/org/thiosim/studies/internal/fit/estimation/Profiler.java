package org.thiosim.studies.internal.fit.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.thiosim.studies.internal.fit.estimation.Branch.Ending;

/**
 * Traces a {@link Branch}. It works on the square root of the rise, which is a straight line for a
 * linear model (Bates and Watts 1988, chapter 6), so few points place the crossing well.
 */
public final class Profiler {
  /** An open branch is followed to this many times the estimate or the start. */
  private static final double FARTHEST = 1000;

  private static final int STEPS_TO_THRESHOLD = 3;
  private static final int MOST_POINTS = 20;
  private static final int MOST_FAILURES = 3;
  private static final int EVALUATIONS_PER_POINT = 60;
  private static final double RESOLUTION = 2e-3;
  private static final double CLOSE_ENOUGH = 0.01;

  private final Estimate estimate;
  private final int index;
  private final int side;
  private final FreeParameter parameter;
  private final double origin;
  private final List<Node> nodes = new ArrayList<>();

  private Profiler(Estimate estimate, int index, boolean upward) {
    this.estimate = estimate;
    this.index = index;
    this.side = upward ? 1 : -1;
    this.parameter = estimate.parameter(index);
    this.origin = parameter.coordinate(estimate.value(index));
    nodes.add(new Node(0, new Branch.Point(boxed(estimate.values()), 0)));
  }

  public static Branch trace(Estimate estimate, int index, boolean upward) {
    return new Profiler(estimate, index, upward).trace();
  }

  private Branch trace() {
    double threshold = estimate.quantile();
    double value = estimate.value(index);
    double size = parameter.size(value) / parameter.slope(value);
    double deviation = estimate.deviation(index) / parameter.slope(value);
    double toBound =
        Math.abs(parameter.coordinate(side > 0 ? parameter.upper() : parameter.lower()) - origin);
    double toStart = Math.max(0, side * (parameter.coordinate(parameter.start()) - origin));
    double farthest =
        Math.min(
            toBound, toStart + (parameter.logarithmic() ? Math.log(FARTHEST) : FARTHEST * size));
    double step = Math.min(deviation * threshold / STEPS_TO_THRESHOLD, size / 2);
    Node last = nodes.get(0);
    int failures = 0;
    while (last.distance() < farthest && nodes.size() < MOST_POINTS) {
      Node next;
      try {
        next = fitAt(Math.min(last.distance() + step, farthest));
      } catch (ModelFailure failure) {
        if (++failures > MOST_FAILURES) {
          return branch(last.distance(), Ending.FAILED);
        }
        step /= 4;
        continue;
      }
      if (next.height() > threshold * (1 - CLOSE_ENOUGH)) {
        return branch(Math.min(crossing(last, next), toBound), Ending.CROSSED);
      }
      double slope = (next.height() - last.height()) / (next.distance() - last.distance());
      double left = threshold - next.height();
      double climb = left / Math.max(1, Math.round(left * STEPS_TO_THRESHOLD / threshold));
      step = slope > 0 ? Math.min(climb / slope, 3 * step) : 3 * step;
      last = next;
    }
    return branch(last.distance(), last.distance() >= toBound ? Ending.BOUND : Ending.OPEN);
  }

  /** By false position, kept off the ends of the bracket so that a steep wall does not stall it. */
  private double crossing(Node below, Node beyond) {
    double threshold = estimate.quantile();
    Node inner = below;
    Node outer = beyond;
    Node latest = beyond;
    while (true) {
      double width = outer.distance() - inner.distance();
      double share = (threshold - inner.height()) / (outer.height() - inner.height());
      if (Math.abs(latest.height() / threshold - 1) < CLOSE_ENOUGH
          || width < CLOSE_ENOUGH * outer.distance()
          || nodes.size() >= MOST_POINTS) {
        return inner.distance() + share * width;
      }
      try {
        latest = fitAt(inner.distance() + Math.max(0.1, Math.min(0.95, share)) * width);
      } catch (ModelFailure failure) {
        return outer.distance();
      }
      if (latest.height() < threshold) {
        inner = latest;
      } else {
        outer = latest;
      }
    }
  }

  private Node fitAt(double distance) {
    Search search;
    try {
      search = searchFrom(predicted(distance, true));
    } catch (ModelFailure failure) {
      search = searchFrom(predicted(distance, false));
    }
    double rise =
        (search.residuals().sumOfSquares() - estimate.sumOfSquares()) / estimate.unitRise(index);
    Node node = new Node(distance, new Branch.Point(boxed(search.values()), rise));
    nodes.add(node);
    nodes.sort(Comparator.comparingDouble(Node::distance));
    return node;
  }

  private Search searchFrom(double[] start) {
    return Search.from(estimate.problem(), start, index, RESOLUTION, EVALUATIONS_PER_POINT);
  }

  /** The nearest point inward, with the other parameters moved on along the valley or left. */
  private double[] predicted(double distance, boolean alongValley) {
    int inner = (int) nodes.stream().filter(node -> node.distance() < distance).count() - 1;
    Node from = nodes.get(inner);
    double[] slopes = estimate.valley(index);
    double[] start = new double[slopes.length];
    for (int i = 0; i < start.length; i++) {
      FreeParameter other = estimate.parameter(i);
      double here = coordinate(from, i);
      double slope =
          inner == 0
              ? side * slopes[i]
              : (here - coordinate(nodes.get(inner - 1), i))
                  / (from.distance() - nodes.get(inner - 1).distance());
      // A parameter that the data hardly see would otherwise be thrown far.
      double value = from.point().values().get(i);
      double most = 2 * other.size(value) / other.slope(value);
      double move = Math.max(-most, Math.min(most, slope * (distance - from.distance())));
      start[i] = other.value(alongValley ? here + move : here);
    }
    start[index] = valueAt(distance);
    return start;
  }

  private double coordinate(Node node, int of) {
    return estimate.parameter(of).coordinate(node.point().values().get(of));
  }

  private double valueAt(double distance) {
    return parameter.value(origin + side * distance);
  }

  private Branch branch(double distance, Ending ending) {
    double bound = side > 0 ? parameter.upper() : parameter.lower();
    return new Branch(
        nodes.stream().map(Node::point).toList(),
        ending == Ending.BOUND ? bound : valueAt(distance),
        ending);
  }

  private static List<Double> boxed(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }

  private record Node(double distance, Branch.Point point) {
    double height() {
      return Math.sqrt(Math.max(0, point.rise()));
    }
  }
}
