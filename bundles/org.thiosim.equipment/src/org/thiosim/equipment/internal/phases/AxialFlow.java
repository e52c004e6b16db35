package org.thiosim.equipment.internal.phases;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thiosim.equations.Expression;

/**
 * Flow with axial dispersion through equal slices of a bed, between the boundaries of Danckwerts:
 *
 * <pre>
 * J = Q (c − (1/Pe) ∂c/∂z)      J = Q c_in at z = 0      ∂c/∂z = 0 at z = 1
 * </pre>
 *
 * <p>Within a slice the profile is taken to be an exponential, with the limited slope of ln c
 * between its neighbours. So what leaves a slice is in proportion to what it holds, which keeps it
 * positive, and first-order removal in plug flow is all but exact. Else the order is two.
 */
public final class AxialFlow {
  /**
   * Slopes of ln c under this are averaged, and not limited. That damps the ripples which would
   * else run on for ever where a product levels off, and lets a small step overshoot by 0.3 % of c.
   */
  private static final double FLAT = 0.02;

  private final Expression flow;

  /** The dispersive flow between two slices, over Q: their number over Pe. */
  private final Expression backMixing;

  private final int slices;

  /** Without a Péclet number the flow is a plug. */
  public AxialFlow(Expression flow, Optional<Expression> peclet, int slices) {
    this.flow = flow;
    this.backMixing = peclet.map(Expression.of(slices)::over).orElse(Expression.ZERO);
    this.slices = slices;
  }

  /**
   * The amount per time that leaves each slice for the next; the last leaves the bed.
   *
   * @param means the concentration in each of two or more slices
   * @param lastUptake the amount per time that the last slice loses to the packing
   * @param trace a concentration too small to matter, which keeps the logarithms finite
   */
  public List<Expression> outflows(
      Expression inlet, List<Expression> means, Expression lastUptake, Expression trace) {
    List<Expression> slopes = slopes(inlet, means, trace);
    List<Expression> outflows = new ArrayList<>();
    for (int i = 0; i < slices - 1; i++) {
      Expression carried = atEnd(means.get(i), limited(slopes.get(i), slopes.get(i + 1)));
      Expression dispersed = backMixing.times(means.get(i).minus(means.get(i + 1)));
      outflows.add(flow.times(carried.plus(dispersed)));
    }
    outflows.add(flow.times(atOutlet(means.get(slices - 1), lastUptake, trace)));
    return outflows;
  }

  /** The change of ln c over the length of a slice, at the upstream face of each. */
  private List<Expression> slopes(Expression inlet, List<Expression> means, Expression trace) {
    Expression mixing = backMixing.times(2);
    Expression justInside = inlet.plus(mixing.times(means.get(0))).over(mixing.plus(1));
    List<Expression> slopes = new ArrayList<>();
    slopes.add(logRatio(means.get(0), justInside, trace).times(2));
    for (int i = 1; i < slices; i++) {
      slopes.add(logRatio(means.get(i), means.get(i - 1), trace));
    }
    return slopes;
  }

  /**
   * The last slice has no neighbour to limit its slope, so that follows from what it loses on the
   * way. Dispersion levels the profile towards the outlet.
   */
  private Expression atOutlet(Expression mean, Expression uptake, Expression trace) {
    Expression fall = uptake.overOrZero(flow.times(mean.abs().plus(trace))).max(Expression.ZERO);
    return atEnd(mean, fall.negated().over(backMixing.times(3).plus(1)));
  }

  private static Expression logRatio(Expression next, Expression previous, Expression trace) {
    return next.abs().plus(trace).over(previous.abs().plus(trace)).log();
  }

  /** Van Albada's limiter: the mean of like slopes, and the smaller of unlike ones. */
  private static Expression limited(Expression a, Expression b) {
    return a.times(b)
        .plus(FLAT * FLAT)
        .times(a.plus(b))
        .over(a.pow(2).plus(b.pow(2)).plus(2 * FLAT * FLAT));
  }

  /**
   * The end of an exponential with the given mean: mean × x/(exp(x) − 1), where x is the fall of ln
   * c. The series of the divisor has no 0/0, and when cut after x⁴ is positive for every x.
   */
  private static Expression atEnd(Expression mean, Expression slope) {
    Expression fall = slope.negated();
    Expression series = Expression.ONE;
    for (int term = 5; term > 1; term--) {
      series = series.times(fall).over(term).plus(1);
    }
    return mean.over(series);
  }
}
