package org.thiosim.studies.internal.fit.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.thiosim.equations.units.Quantity;
import org.thiosim.files.InputException;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.Plant;
import org.thiosim.flowsheet.PlantModel;
import org.thiosim.flowsheet.SensitivityModel;
import org.thiosim.studies.internal.StudyFile;

/** The plant under each set of changes. Those that differ only in numbers share one compilation. */
final class Models {
  /** A plant with its derivatives by the estimated paths. Only the latter has the run's numbers. */
  record Model(PlantModel plain, SensitivityModel derived) {}

  private record Compiled(Yaml.Mapping changes, List<String> results, Model model) {}

  private final StudyFile study;
  private final Yaml.Mapping estimated;
  private final List<Compiled> compiled = new ArrayList<>();
  private final Set<Path> files = new LinkedHashSet<>();

  Models(StudyFile study, Yaml.Mapping estimated) {
    this.study = study;
    this.estimated = estimated;
  }

  /** A model that has the given results, if the plant has them at all. */
  Model with(Yaml.Mapping changes, List<String> results) {
    for (Compiled known : compiled) {
      if (known.changes().names().equals(changes.names()) && known.results().equals(results)) {
        Optional<SensitivityModel> shared =
            differences(known.changes(), changes).flatMap(known.model().derived()::withValues);
        if (shared.isPresent()) {
          return new Model(known.model().plain(), shared.get());
        }
      }
    }
    Model model = compile(changes, results);
    compiled.add(new Compiled(changes, results, model));
    return model;
  }

  Set<Path> files() {
    return files;
  }

  private Model compile(Yaml.Mapping changes, List<String> results) {
    Plant plant = study.changed(study.plant(), changes);
    PlantModel usual = plant.model();
    boolean enough =
        usual.results().stream().map(each -> each.variable().path()).toList().containsAll(results);
    PlantModel model = enough ? usual : plant.detailedModel();
    files.addAll(plant.files());
    files.addAll(model.tableFiles());
    try {
      return new Model(model, model.sensitivities(estimated.names()));
    } catch (InputException mistake) {
      throw mistake.at(
          estimated.entries().stream()
              .filter(entry -> mistake.problem().startsWith("'" + entry.name() + "'"))
              .map(entry -> entry.key().location())
              .findFirst()
              .orElse(estimated.location()));
    }
  }

  /** Empty if one of them is no number. */
  private static Optional<Map<String, Quantity>> differences(Yaml.Mapping old, Yaml.Mapping next) {
    Map<String, Quantity> values = new HashMap<>();
    for (String path : next.names()) {
      if (!next.text(path).equals(old.text(path))) {
        try {
          values.put(path, Quantity.parse(next.text(path)));
        } catch (InputException noNumber) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(values);
  }
}
