package org.thiosim.studies.internal.sensitivity;

import static org.thiosim.files.Form.optional;

import java.util.ArrayList;
import java.util.List;
import org.thiosim.files.Form;
import org.thiosim.files.Shape;
import org.thiosim.files.Yaml;
import org.thiosim.studies.internal.Analysis;
import org.thiosim.studies.internal.Outline;
import org.thiosim.studies.internal.Output;
import org.thiosim.studies.internal.Sheet;
import org.thiosim.studies.internal.StudyFile;
import org.thiosim.studies.internal.Tasks;
import org.thiosim.studies.internal.trial.RunTable;
import org.thiosim.studies.internal.trial.Subject;
import org.thiosim.tables.report.Plot;

/** The share of each response's variance that each factor causes, alone and with others. */
final class Sobol implements Analysis {
  private static final int REPLICATES = 8;
  private static final int USUAL_SAMPLES = 1024;

  static final Form FORM =
      UncertainPlant.FORM.with(
          optional(
              "samples",
              new Shape.Whole(2 * REPLICATES, 1 << 30),
              "A power of 2. Each takes two runs more than there are factors; " + USUAL_SAMPLES));

  private final StudyFile study;
  private final UncertainPlant plant;
  private final int samples;

  Sobol(StudyFile study, Yaml.Mapping section) {
    this.study = study;
    plant = UncertainPlant.read(Subject.read(study.plant(), section), section);
    samples = section.findInt("samples").orElse(USUAL_SAMPLES);
    int lower = Integer.highestOneBit(samples);
    if (samples != lower) {
      throw section
          .require("samples", "")
          .error(
              "Sobol's sequence is even only for a power of 2; take %s or %s samples"
                  .formatted(lower, 2 * lower));
    }
  }

  @Override
  public Outline outline() {
    return plant.outline(List.of(plant.job()));
  }

  @Override
  public void run(Tasks tasks, Output output) {
    RunTable runs = plant.runTable(output);
    List<SobolIndices> indices = collect(tasks, runs);
    runs.reportDoubts(output.summary(), "their samples are left out, which can bias the indices");
    Sheet sheet =
        output.sheet(
            "indices",
            List.of(
                "response",
                "factor",
                "first order",
                "first low",
                "first high",
                "total",
                "total low",
                "total high"));
    List<Plot> plots = new ArrayList<>();
    for (int i = 0; i < indices.size(); i++) {
      String name = plant.subject().responses().get(i).name();
      if (indices.get(i).varies()) {
        plots.add(report(name, indices.get(i), sheet));
        if (indices.get(i).relativeSpread() < plant.subject().model().runSettings().tolerance()) {
          output
              .summary()
              .warning(
                  name
                      + " varies by less than the solver's tolerance, so its indices may be noise");
        }
      } else {
        output
            .summary()
            .warning(name + " does not vary in the whole samples, so it has no indices");
      }
    }
    output
        .summary()
        .paragraph(
            ("Sobol indices from %s samples, in %s runs, with 95 %% intervals. The first order is"
                    + " the share of the variance that a factor causes alone; the total adds what"
                    + " it causes together with others.")
                .formatted(samples, runs.runs()))
        .table(sheet);
    output.details().plots(plots).heading("Factors").table(plant.described());
  }

  private List<SobolIndices> collect(Tasks tasks, RunTable runs) {
    int factors = plant.factorCount();
    List<SobolIndices> indices =
        plant.subject().responses().stream()
            .map(response -> new SobolIndices(factors, REPLICATES))
            .toList();
    int perReplicate = samples / REPLICATES;
    int perSample = factors + 2;
    SaltelliDesign design = new SaltelliDesign(factors, perReplicate, study.random(0));
    double[][] sample = new double[indices.size()][perSample];
    tasks.run(
        plant.job(),
        "Sobol",
        (long) samples * perSample,
        () -> plant.valuesAt(design.get()),
        answer -> {
          int place = (int) (runs.runs() % perSample);
          int replicate = (int) (runs.runs() / perSample / perReplicate);
          double[] responses = runs.add(answer);
          for (int i = 0; i < responses.length; i++) {
            sample[i][place] = responses[i];
            if (place == perSample - 1) {
              indices.get(i).add(replicate, sample[i]);
            }
          }
        });
    return indices;
  }

  private Plot report(String response, SobolIndices indices, Sheet sheet) {
    Ranking ranking = Ranking.by(plant.paths(), factor -> indices.total(factor).value());
    for (int factor : ranking.order()) {
      sheet
          .text(response)
          .text(plant.paths().get(factor))
          .numbers(indices.firstOrder(factor).numbers())
          .numbers(indices.total(factor).numbers())
          .endRow();
    }
    Plot plot = new Plot(response, "share of the variance", "");
    ranking.addBars(plot, "first order", indices::firstOrder);
    return ranking.addBars(plot, "total", indices::total);
  }
}
