package org.thiosim.tests;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.flowsheet.equipment.Declaration;
import org.thiosim.flowsheet.equipment.EquipmentType;
import org.thiosim.flowsheet.equipment.NumberSetting;
import org.thiosim.flowsheet.equipment.Setting;
import org.thiosim.fmi.FmuFile;
import org.thiosim.fmi.ModelDescription;
import org.thiosim.kinetics.Kinetics;
import org.thiosim.testing.Baseline;

/** The names that other tools, and users' plant files, hold on to. */
class NamesBaselineTest {
  private static final Catalog CATALOG = ShippedFmus.CATALOG;

  private final Baseline baseline = new Baseline();

  @Test
  void shippedFmusKeepTheirVariables() throws IOException {
    for (String name : ShippedFmus.names()) {
      for (ModelDescription.Variable variable :
          FmuFile.open(ShippedFmus.fmu(name)).description().variables()) {
        baseline.add(
            name + ".fmu, " + variable.causality(), variable.name() + " [" + variable.unit() + "]");
      }
    }
    baseline.check("fmus.txt");
  }

  @Test
  void equipmentAndKineticsKeepTheirNames() throws IOException {
    CATALOG.types().stream().map(EquipmentType::declaration).forEach(this::add);
    CATALOG.kineticsNames().forEach(name -> add(CATALOG.kinetics(name, Path.of(""))));
    baseline.check("catalog.txt");
  }

  private void add(Declaration type) {
    String group = "type " + type.name();
    type.ports().forEach(port -> baseline.add(group, "port " + port.name()));
    for (Setting setting : type.settings()) {
      baseline.add(group, "setting " + setting.name());
      if (setting instanceof Setting.Choice choice) {
        choice
            .choices()
            .forEach(each -> baseline.add(group, "setting " + choice.name() + ": " + each));
      } else if (setting instanceof NumberSetting number) {
        number
            .units()
            .forEach(unit -> baseline.add(group, "setting " + number.name() + " [" + unit + "]"));
      }
    }
  }

  private void add(Kinetics kinetics) {
    String group = "kinetics " + kinetics.name();
    kinetics
        .components()
        .forEach(
            each -> baseline.add(group, "component " + each.name() + " [" + each.unit() + "]"));
    kinetics.parameters().forEach(each -> baseline.add(group, "parameter " + each.name()));
  }
}
