package org.thiosim.equipment.internal.reactors;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.thiosim.equations.Check;
import org.thiosim.equations.Expression;
import org.thiosim.equations.Result;
import org.thiosim.equipment.internal.granules.GranuleSettings;
import org.thiosim.equipment.internal.granules.GranuleSize;
import org.thiosim.equipment.internal.granules.Granules;
import org.thiosim.equipment.internal.phases.Conditions;
import org.thiosim.equipment.internal.phases.LiquidVolume;
import org.thiosim.equipment.internal.phases.OperatorReport;
import org.thiosim.equipment.internal.phases.ReactorReport;
import org.thiosim.flowsheet.equipment.Declaration;
import org.thiosim.flowsheet.equipment.Equipment;
import org.thiosim.flowsheet.equipment.EquipmentType;
import org.thiosim.flowsheet.equipment.KineticsSettings;
import org.thiosim.flowsheet.equipment.LiquidStream;
import org.thiosim.flowsheet.equipment.NumberSetting;
import org.thiosim.flowsheet.equipment.Port;
import org.thiosim.kinetics.Gas;
import org.thiosim.kinetics.Solution;

/** An upflow anaerobic sludge blanket reactor (Pokorna-Krayzelova 2017, section 3.4.2). */
@Component(service = EquipmentType.class)
public final class Uasb implements EquipmentType {
  private static final Port LIQUID_IN = Port.liquidIn("liquid_in", "Feed");
  private static final Port LIQUID_OUT =
      Port.liquidOut("liquid_out", "Effluent, with the solids that are not in granules");
  private static final NumberSetting VOLUME =
      NumberSetting.of("volume", "m3", "Volume of the liquid and the granules together").positive();

  /** The densest packing of equal spheres. */
  private static final double PACKED = 0.74;

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "uasb", Declaration.Role.PROCESS, "Anaerobic reactor with growing granular sludge")
        .withDetails(
            """
            A mixed bulk under the head space of the digester, with equal spherical granules that stay in
            the reactor. Components with a diffusivity diffuse into them. Their solids grow, push each other
            outward and detach (Wanner and Gujer 1986), and then leave with the water. The results
            granule[1] and up run from the centre to the surface.""")
        .withPorts(
            LIQUID_IN, LIQUID_OUT, DigesterGas.GAS_IN, DigesterGas.SPARGER, DigesterGas.GAS_OUT)
        .withSettings(VOLUME)
        .withSettings(GranuleSettings.ALL)
        .withSettings(DigesterGas.SETTINGS)
        .withSettings(
            Conditions.TEMPERATURE,
            Conditions.FIXED_PH,
            KineticsSettings.INITIAL,
            KineticsSettings.PARAMETERS);
  }

  @Override
  public void build(Equipment unit) {
    Expression volume = unit.value(VOLUME);
    unit.check(
        Check.Severity.ERROR,
        unit.value(GranuleSettings.VOLUME).over(volume).minus(PACKED),
        "'granules.volume' is over 74 % of 'volume', which is all that spheres can fill");
    GranuleSize size = new GranuleSize(unit);

    // What the granules gain in volume, the bulk loses.
    Expression bulkAtStart = volume.minus(size.startVolume());
    LiquidVolume bulk =
        new LiquidVolume(unit, "", bulkAtStart, volume.minus(size.volume()).over(bulkAtStart));
    LiquidStream feed = unit.liquid(LIQUID_IN);
    unit.send(LIQUID_OUT, bulk.passThrough(feed));
    Solution solution = bulk.solution();
    List<Expression> bulkRates = bulk.react(solution);
    Granules granules = new Granules(unit, size, bulk, solution);
    Expression kLaOfBulk = unit.value(DigesterGas.KLA).times(volume).over(bulk.volume());
    DigesterGas gas = new DigesterGas(unit, bulk, solution, species -> kLaOfBulk);
    bulk.close();

    ReactorReport.ofSample(unit, solution);
    OperatorReport.of(unit, feed, bulk.concentrations(), solution);
    List<Expression> meanRates = new ArrayList<>();
    for (int i = 0; i < bulkRates.size(); i++) {
      meanRates.add(bulkRates.get(i).times(bulk.volume()).plus(granules.turnover(i)).over(volume));
    }
    ReactorReport.performance(unit, volume, meanRates);
    gas.reportWetFlow("biogas", "L/d");
    gas.reportDry("dry_biogas", "h2s_ppm");
    if (gas.holds(Gas.H2S)) {
      unit.report(
          unit.variable("h2s_out", "g/m3", "H2S in the wet biogas, as it is in the head space"),
          gas.headspace().concentration(Gas.H2S).times(Gas.H2S.molarMass()),
          Result.Rank.HEADLINE);
    }
  }
}
