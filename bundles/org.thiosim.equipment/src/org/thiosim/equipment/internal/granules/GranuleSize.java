package org.thiosim.equipment.internal.granules;

import org.thiosim.equations.Check;
import org.thiosim.equations.Expression;
import org.thiosim.equations.Result;
import org.thiosim.equations.Unknown;
import org.thiosim.equations.units.Range;
import org.thiosim.flowsheet.equipment.Equipment;

/**
 * The size of a constant number of equal granules. With G the volume that their solids gain per
 * time (Pokorna-Krayzelova 2017, equation S3.4.4, times the surface):
 *
 * <pre>
 * detachment = max(G, 0) (R / R_max)^10      dV/dt = G − detachment
 * </pre>
 */
public final class GranuleSize {
  private static final int STEEPNESS = 10;

  /** Fine enough to follow granules of a thousandth of the full radius. */
  private static final double RESOLUTION = 1e-9;

  private final Expression fullVolume;
  private final Expression fullRadius;
  private final Expression startFilling;
  private final Unknown filling;

  public GranuleSize(Equipment unit) {
    fullVolume = unit.value(GranuleSettings.VOLUME);
    fullRadius = unit.value(GranuleSettings.RADIUS);
    Expression start = unit.find(GranuleSettings.START_RADIUS).orElse(fullRadius).over(fullRadius);
    unit.check(
        Check.Severity.ERROR, start.minus(1), "'granules.start_radius' is over 'granules.radius'");
    startFilling = start.pow(3);
    filling =
        unit.add(
            Unknown.state(
                    unit.variable(
                        "granule_filling", "-", "Volume of the granules over their full one"),
                    startFilling,
                    RESOLUTION)
                .within(Range.NON_NEGATIVE));
    unit.report(
        unit.variable("granule_radius", "mm", "Radius of the granules"),
        radius(),
        Result.Rank.HEADLINE);
    unit.report(
        unit.variable("granule_volume", "L", "Volume of the granules"),
        volume(),
        Result.Rank.STANDARD);
  }

  public Expression volume() {
    return fullVolume.times(filling());
  }

  public Expression startVolume() {
    return fullVolume.times(startFilling);
  }

  Expression fullVolume() {
    return fullVolume;
  }

  Expression filling() {
    return filling.value();
  }

  Expression startFilling() {
    return startFilling;
  }

  Expression radius() {
    return fullRadius.times(relativeRadius());
  }

  /**
   * All but a core at the edge of what is resolved. Granules that starve then have a steady state,
   * where they would else shrink for ever towards concentrations of 0/0.
   */
  Expression crumblingShare() {
    return Expression.of(RESOLUTION).over(filling()).complement().max(Expression.ZERO);
  }

  /** Writes the balance of the volume, and returns the volume that is detached per time. */
  Expression grow(Expression growth) {
    Expression detachment = growth.max(Expression.ZERO).times(relativeRadius().pow(STEEPNESS));
    filling.define(growth.minus(detachment).over(fullVolume));
    return detachment;
  }

  private Expression relativeRadius() {
    return filling().pow(1.0 / 3);
  }
}
