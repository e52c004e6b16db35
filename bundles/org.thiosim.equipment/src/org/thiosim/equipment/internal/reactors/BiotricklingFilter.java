package org.thiosim.equipment.internal.reactors;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.thiosim.equations.Check;
import org.thiosim.equations.Expression;
import org.thiosim.equations.units.Range;
import org.thiosim.equipment.internal.phases.Biofilm;
import org.thiosim.equipment.internal.phases.Conditions;
import org.thiosim.equipment.internal.phases.FilmGrid;
import org.thiosim.flowsheet.equipment.Declaration;
import org.thiosim.flowsheet.equipment.Equipment;
import org.thiosim.flowsheet.equipment.EquipmentType;
import org.thiosim.flowsheet.equipment.GasStream;
import org.thiosim.flowsheet.equipment.NumberSetting;
import org.thiosim.flowsheet.equipment.Port;
import org.thiosim.flowsheet.equipment.Setting;

/**
 * A packed bed with a flat biofilm at each height (Aroca et al., with the terms in time added):
 *
 * <pre>
 * ε ∂c_gas/∂t = W ∂²c_gas/∂z² − v ∂c_gas/∂z − α a J      J: the flux into the biofilm
 * </pre>
 *
 * with ε the porosity, v the superficial velocity, a the specific area, α the share of it that is
 * covered, and Pe = v H/W.
 */
@Component(service = EquipmentType.class)
public final class BiotricklingFilter implements EquipmentType {

  private static final Port GAS_IN = Port.gasIn("gas_in", "Gas to be treated");
  private static final Port GAS_OUT = Port.gasOut("gas_out", "Treated gas");

  private static final NumberSetting VOLUME =
      NumberSetting.of("volume", "m3", "Volume of the bed").positive();
  private static final NumberSetting SPECIFIC_AREA =
      NumberSetting.of("specific_area", "m2/m3", "Surface of the packing, per volume of bed")
          .positive()
          .withDefault(300, Biofilm.AROCA);
  private static final NumberSetting COVERAGE =
      NumberSetting.of("coverage", "-", "Share of that surface that has a biofilm")
          .within(Range.POSITIVE_FRACTION)
          .withDefault(0.4, Biofilm.AROCA);
  private static final NumberSetting POROSITY =
      NumberSetting.of("porosity", "-", "Gas, as a share of the bed")
          .within(Range.POSITIVE_FRACTION)
          .withDefault(0.3, Biofilm.AROCA);
  private static final NumberSetting PECLET =
      NumberSetting.of("peclet", "-", "Péclet number of the gas; without it, plug flow")
          .positive()
          .asOptional();
  private static final Setting.Count SLICES =
      new Setting.Count("slices", 2, 200, 16, "Slices along the bed");
  private static final Setting.Count LAYERS =
      new Setting.Count("layers", 1, 40, 6, "Layers in the biofilm");

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "biotrickling-filter",
            Declaration.Role.PROCESS,
            "Packed bed with a biofilm, and an optional trickling liquid")
        .withDetails(
            """
            Gas moves along the bed with axial dispersion, at the volume flow that it enters with. At each
            height solutes diffuse into a flat biofilm and react. Initial and held concentrations are per
            volume of biofilm. The film keeps its thickness and sheds nothing, so hold its 'biomass'.
            Without a trickling liquid, products that are no gas stay in the film unless they are held.""")
        .withPorts(GAS_IN, GAS_OUT, TricklingLiquid.LIQUID_IN, TricklingLiquid.LIQUID_OUT)
        .withSettings(VOLUME, SPECIFIC_AREA, COVERAGE, POROSITY, PECLET, SLICES, LAYERS)
        .withSettings(Conditions.PRESSURE)
        .withSettings(TricklingLiquid.SETTINGS)
        .withSettings(Biofilm.SETTINGS);
  }

  @Override
  public void build(Equipment unit) {
    int slices = unit.count(SLICES);
    Expression volume = unit.value(VOLUME);
    Expression filmArea = volume.times(unit.value(SPECIFIC_AREA)).times(unit.value(COVERAGE));
    FilmGrid grid = FilmGrid.onSupport(unit.count(LAYERS));
    BedGas gas = new BedGas(unit, volume.times(unit.value(POROSITY)), slices);
    Optional<TricklingLiquid> liquid = tricklingLiquid(unit, volume, slices);

    // Slice 1 is at the gas inlet.
    List<Biofilm> films = new ArrayList<>();
    List<GasStream> uptakes = new ArrayList<>();
    List<List<Expression>> turnovers = new ArrayList<>();
    for (int i = 0; i < slices; i++) {
      int slice = i;
      Biofilm film = new Biofilm(unit, "slice[" + (i + 1) + "].", filmArea.over(slices), grid);
      if (liquid.isPresent()) {
        uptakes.add(liquid.get().exchange(slice, gas, film));
        turnovers.add(liquid.get().reactAndClose(slice));
      } else {
        uptakes.add(film.absorb(Biofilm.Face.SURFACE, each -> gas.partialPressure(slice, each)));
      }
      turnovers.add(film.reactAndClose().stream().map(film.volume()::times).toList());
      films.add(film);
    }
    GasStream treated = gas.pass(unit.gas(GAS_IN), unit.find(PECLET), uptakes);
    unit.send(GAS_OUT, treated);

    Expression filled =
        unit.value(POROSITY)
            .plus(films.get(0).volume().times(slices).over(volume))
            .plus(liquid.map(TricklingLiquid::holdUp).orElse(Expression.ZERO));
    unit.check(
        Check.Severity.ERROR,
        filled.minus(1),
        "its gas, biofilm and liquid take up more than the whole bed");
    FilterReport.gas(unit, gas, volume, unit.gas(GAS_IN), treated);
    FilterReport.biofilm(unit, films);
    FilterReport.performance(unit, volume, turnovers);
  }

  private static Optional<TricklingLiquid> tricklingLiquid(
      Equipment unit, Expression volume, int slices) {
    boolean trickles = unit.isConnected(TricklingLiquid.LIQUID_IN);
    if (trickles != unit.isConnected(TricklingLiquid.LIQUID_OUT)) {
      throw unit.error("connect both 'liquid_in' and 'liquid_out', or neither");
    }
    return trickles ? Optional.of(new TricklingLiquid(unit, volume, slices)) : Optional.empty();
  }
}
