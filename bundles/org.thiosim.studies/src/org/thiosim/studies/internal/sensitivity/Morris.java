package org.thiosim.studies.internal.sensitivity;

import static org.thiosim.files.Form.optional;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.thiosim.files.Form;
import org.thiosim.files.Shape;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.report.TextTable;
import org.thiosim.studies.internal.Analysis;
import org.thiosim.studies.internal.Outline;
import org.thiosim.studies.internal.Output;
import org.thiosim.studies.internal.Sheet;
import org.thiosim.studies.internal.StudyFile;
import org.thiosim.studies.internal.Tasks;
import org.thiosim.studies.internal.trial.Response;
import org.thiosim.studies.internal.trial.RunTable;
import org.thiosim.studies.internal.trial.Subject;
import org.thiosim.tables.CsvWriter;
import org.thiosim.tables.report.Plot;

/** Screening by elementary effects (Morris 1991), ranked by mu* (Campolongo et al. 2007). */
final class Morris implements Analysis {
  private static final int USUAL_TRAJECTORIES = 20;
  private static final int USUAL_LEVELS = 8;

  static final Form FORM =
      UncertainPlant.FORM.with(
          optional(
              "trajectories",
              new Shape.Whole(2, 10_000_000),
              "Each takes one run more than there are factors; " + USUAL_TRAJECTORIES),
          optional("levels", new Shape.Whole(2, 1000), "Of the grid, even; " + USUAL_LEVELS));

  private final StudyFile study;
  private final UncertainPlant plant;
  private final int trajectories;
  private final int levels;

  /** The effects of one factor on one response. */
  private record Effects(Moments signed, Moments absolute) {}

  Morris(StudyFile study, Yaml.Mapping section) {
    this.study = study;
    plant = UncertainPlant.read(Subject.read(study.plant(), section), section);
    trajectories = section.findInt("trajectories").orElse(USUAL_TRAJECTORIES);
    levels = section.findInt("levels").orElse(USUAL_LEVELS);
    if (levels % 2 != 0) {
      throw section
          .require("levels", "")
          .error("'levels' must be even, since a step is half of them");
    }
  }

  @Override
  public Outline outline() {
    return plant.outline(List.of(plant.job()));
  }

  @Override
  public void run(Tasks tasks, Output output) {
    RunTable runs = plant.runTable(output);
    List<List<Effects>> effects = collect(tasks, runs);
    runs.reportDoubts(output.summary(), "the effects that need them are left out");
    Sheet sheet =
        output.sheet(
            "effects",
            List.of("response", "factor", "mu*", "mu* low", "mu* high", "mu", "sigma", "unit"));
    List<Plot> plots = new ArrayList<>();
    for (int i = 0; i < effects.size(); i++) {
      report(plant.subject().responses().get(i), effects.get(i), sheet, plots);
    }
    output
        .summary()
        .paragraph(
            ("Morris screening with %s trajectories, in %s runs. An effect is the change over the"
                    + " whole range of a factor, at the slope found in one step. mu* is their mean"
                    + " size, with its 95 %% interval; a sigma near mu* means that the effect is"
                    + " curved, or depends on other factors.")
                .formatted(trajectories, runs.runs()))
        .table(sheet);
    output.details().plots(plots).heading("Factors").table(plant.described());
  }

  /** By response, and then by factor. */
  private List<List<Effects>> collect(Tasks tasks, RunTable runs) {
    int count = plant.factorCount();
    List<List<Effects>> effects =
        plant.subject().responses().stream()
            .map(
                response ->
                    Stream.generate(() -> new Effects(new Moments(), new Moments()))
                        .limit(count)
                        .toList())
            .toList();
    // The runs are asked for ahead of their answers, so each side walks the design by itself.
    Trajectories asked = new Trajectories(count, levels, study.random(0));
    Trajectories answered = new Trajectories(count, levels, study.random(0));
    double[] before = new double[effects.size()];
    tasks.run(
        plant.job(),
        "Morris",
        trajectories * (count + 1L),
        () -> plant.valuesAt(asked.get()),
        answer -> {
          double[] responses = runs.add(answer);
          answered.get();
          for (int i = 0; i < responses.length && !answered.isAtStart(); i++) {
            double effect = (responses[i] - before[i]) / answered.move();
            effects.get(i).get(answered.moved()).signed().add(effect);
            effects.get(i).get(answered.moved()).absolute().add(Math.abs(effect));
          }
          System.arraycopy(responses, 0, before, 0, before.length);
        });
    return effects;
  }

  private void report(Response response, List<Effects> effects, Sheet sheet, List<Plot> plots) {
    Ranking ranking = Ranking.by(plant.paths(), factor -> effects.get(factor).absolute().mean());
    String size = CsvWriter.heading("mu*", response.unit());
    Plot spread = new Plot(response.name(), size, CsvWriter.heading("sigma", response.unit()));
    for (int factor : ranking.order()) {
      Moments signed = effects.get(factor).signed();
      Estimate mean = effects.get(factor).absolute().estimateOfMean();
      sheet
          .text(response.name())
          .text(plant.paths().get(factor))
          .numbers(mean.numbers())
          .numbers(signed.mean(), signed.standardDeviation())
          .text(TextTable.cell(response.unit()))
          .endRow();
      spread.labelledPoint(plant.paths().get(factor), mean.value(), signed.standardDeviation());
    }
    plots.add(
        ranking.addBars(
            new Plot(response.name(), size, ""),
            "mu*",
            factor -> effects.get(factor).absolute().estimateOfMean()));
    plots.add(spread);
  }
}
