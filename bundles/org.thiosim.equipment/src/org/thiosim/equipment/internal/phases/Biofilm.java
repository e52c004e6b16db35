package org.thiosim.equipment.internal.phases;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thiosim.equations.Expression;
import org.thiosim.equations.units.Range;
import org.thiosim.flowsheet.equipment.Equipment;
import org.thiosim.flowsheet.equipment.GasStream;
import org.thiosim.flowsheet.equipment.KineticsSettings;
import org.thiosim.flowsheet.equipment.LiquidStream;
import org.thiosim.flowsheet.equipment.NumberSetting;
import org.thiosim.flowsheet.equipment.Setting;
import org.thiosim.kinetics.Component;
import org.thiosim.kinetics.Gas;
import org.thiosim.kinetics.Medium;
import org.thiosim.kinetics.Solution;
import org.thiosim.kinetics.Solution.DissolvedGas;

/**
 * A flat biofilm of constant thickness, in which solutes diffuse and the kinetics runs:
 *
 * <pre>
 * ∂c/∂t = ε D ∂²c/∂x² + r(c)
 * </pre>
 *
 * with ε its porosity, D the diffusivity in water, and c per volume of film. Its owner brings its
 * faces into contact with gas or liquid, and then closes it. Nothing crosses a face that is left
 * alone. A component that is held is the same at every depth, and crosses no face.
 */
public final class Biofilm {
  public static final String AROCA = "published: Aroca et al., table 1";

  private static final NumberSetting THICKNESS =
      NumberSetting.of("biofilm_thickness", "um", "Thickness of the biofilm")
          .positive()
          .withDefault(30, AROCA);
  private static final NumberSetting POROSITY =
      NumberSetting.of(
              "biofilm_porosity",
              "-",
              "Porosity of the biofilm, which multiplies the diffusivities")
          .within(Range.POSITIVE_FRACTION)
          .withDefault(0.8, AROCA);
  private static final NumberSetting DIFFUSIVITY =
      NumberSetting.of("diffusivity", "m2/s", "Diffusivity in water, where the kinetics gives none")
          .positive()
          .assumed(1.5e-9);

  /** Those that a type with a biofilm declares. The number of layers is its own. */
  public static final List<Setting> SETTINGS =
      Stream.concat(
              Stream.of(
                  THICKNESS,
                  POROSITY,
                  DIFFUSIVITY,
                  Conditions.TEMPERATURE,
                  Conditions.FIXED_PH,
                  KineticsSettings.INITIAL,
                  KineticsSettings.PARAMETERS),
              Held.SETTINGS.stream())
          .toList();

  /** A side of the film. */
  public enum Face {
    SURFACE,
    BASE
  }

  private final Equipment unit;
  private final Expression area;
  private final Expression thickness;
  private final FilmGrid grid;
  private final List<LiquidVolume> layers = new ArrayList<>();
  private final List<Solution> solutions = new ArrayList<>();

  /** The prefix goes before the names of its variables, as in {@code slice[3].layer[1].O2}. */
  public Biofilm(Equipment unit, String prefix, Expression area, FilmGrid grid) {
    this.unit = unit;
    this.area = area;
    this.thickness = unit.value(THICKNESS);
    this.grid = grid;
    for (double width : grid.widths()) {
      LiquidVolume layer =
          LiquidVolume.withHeld(
              unit,
              prefix + "layer[" + (layers.size() + 1) + "].",
              volume().times(width),
              Expression.ONE);
      layers.add(layer);
      solutions.add(layer.solution());
    }
    for (int i = 1; i < layers.size(); i++) {
      diffuse(layers.get(i - 1), layers.get(i), grid.distances().get(i));
    }
  }

  /**
   * Whether a component is dissolved, and not part of a film's matrix. In a kinetics that gives no
   * diffusivity at all, every component is that is neither biomass nor settles.
   */
  public static boolean isSolute(Medium medium, int index) {
    Component component = medium.components().get(index);
    if (component.diffuses() || component.gas().isPresent()) {
      return true;
    }
    return medium.components().stream().noneMatch(Component::diffuses)
        && !component.isBiomass()
        && !component.settles();
  }

  public Expression volume() {
    return area.times(thickness);
  }

  /** The chemistry of each layer, from the surface to the base. */
  public List<Solution> solutions() {
    return List.copyOf(solutions);
  }

  /** Puts a face in equilibrium with a gas, and returns what the film takes up. */
  public GasStream absorb(Face face, Function<Gas, Expression> partialPressure) {
    return absorb(face, partialPressure, (gas, film) -> film);
  }

  /**
   * The same behind a resistance, such as a membrane.
   *
   * @param overall gives for a gas, from the conductance of the film, that of the whole path: the
   *     molar flow over the difference in partial pressure. See {@link GasContact#inSeries}.
   */
  public GasStream absorb(
      Face face,
      Function<Gas, Expression> partialPressure,
      BiFunction<Gas, Expression, Expression> overall) {
    LiquidVolume layer = layers.get(layerAt(face));
    Map<Gas, Expression> takenUp = new EnumMap<>(Gas.class);
    for (DissolvedGas gas : solutions.get(layerAt(face)).gases()) {
      if (!layer.isHeld(gas.component())) {
        // Every form of an acid diffuses, not only the one that is a gas.
        Expression film =
            conductance(gas.component(), distanceTo(face))
                .times(gas.solubility())
                .over(gas.freeShare());
        Expression excess =
            partialPressure.apply(gas.gas()).minus(gas.free().over(gas.solubility()));
        Expression moles = overall.apply(gas.gas(), film).times(excess);
        layer.dissolve(gas, moles);
        takenUp.put(gas.gas(), moles);
      }
    }
    return new GasStream(takenUp);
  }

  /** Gives a face the concentrations of a liquid, with which it then exchanges solutes. */
  public void wet(Face face, LiquidVolume liquid) {
    diffuse(liquid, layers.get(layerAt(face)), distanceTo(face));
  }

  /** Lets its water drip off at a rate, with all that is in it but the biomass. */
  public LiquidStream shed(Expression rate) {
    LiquidStream shed = LiquidStream.none(unit.medium());
    for (LiquidVolume layer : layers) {
      List<Expression> leaving = new ArrayList<>(layer.concentrations());
      for (int i = 0; i < leaving.size(); i++) {
        if (unit.medium().components().get(i).isBiomass()) {
          leaving.set(i, Expression.ZERO);
        }
      }
      Expression flow = rate.times(layer.volume());
      shed = shed.plus(layer.discharge(LiquidStream.of(unit.medium(), flow, leaving)));
    }
    return shed;
  }

  /** The mean over the depth. */
  public Expression meanConcentration(int component) {
    return mean(layers.stream().map(layer -> layer.concentrations().get(component)).toList());
  }

  /** Lets the processes run, writes the balances, and returns the mean rate of each process. */
  public List<Expression> reactAndClose() {
    List<List<Expression>> rates = new ArrayList<>();
    for (int i = 0; i < layers.size(); i++) {
      rates.add(layers.get(i).react(solutions.get(i)));
      layers.get(i).close();
      layers.get(i).reportAsProfile(solutions.get(i));
    }
    return IntStream.range(0, unit.medium().kinetics().processes().size())
        .mapToObj(process -> mean(rates.stream().map(layer -> layer.get(process)).toList()))
        .toList();
  }

  private void diffuse(LiquidVolume from, LiquidVolume to, double distance) {
    for (int i = 0; i < from.concentrations().size(); i++) {
      if (isSolute(unit.medium(), i) && !to.isHeld(i)) {
        Expression difference = from.concentrations().get(i).minus(to.concentrations().get(i));
        Expression rate = conductance(i, distance).times(difference);
        from.gain(i, rate.negated());
        to.gain(i, rate);
      }
    }
  }

  /** ε D A/Δx, with the distance as a share of the thickness. */
  private Expression conductance(int component, double distance) {
    Expression inWater =
        unit.medium().diffusivity(component).orElseGet(() -> unit.value(DIFFUSIVITY));
    return unit.value(POROSITY).times(inWater).times(area).over(thickness.times(distance));
  }

  private int layerAt(Face face) {
    return face == Face.SURFACE ? 0 : layers.size() - 1;
  }

  private double distanceTo(Face face) {
    return grid.distances().get(face == Face.SURFACE ? 0 : layers.size());
  }

  private Expression mean(List<Expression> byLayer) {
    return Expression.dot(grid.widths().stream().map(Expression::of).toList(), byLayer);
  }
}
