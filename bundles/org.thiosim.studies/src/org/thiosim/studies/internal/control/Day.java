package org.thiosim.studies.internal.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.hipparchus.random.RandomGenerator;
import org.thiosim.flowsheet.PlantModel;
import org.thiosim.solver.Simulation;
import org.thiosim.studies.internal.Job;
import org.thiosim.studies.internal.trial.Response;
import org.thiosim.studies.internal.trial.Tally;

/**
 * A run of the actual plant under a controller, which gets noisy readings and nothing else. Every
 * controller meets the same disturbances and the same noise.
 */
final class Day {
  /** The plant is judged so often a sample, since it also moves in between. */
  private static final int READINGS = 4;

  private final Loop loop;
  private final Twin.Blueprint plant;
  private final List<Response> responses;
  private final Supplier<RandomGenerator> noise;
  private final int samples;
  private final int firstJudged;

  /**
   * How a controller did, by the true values after the run-in.
   *
   * @param course for each sample: the held result, its reading, the moved setting, the watched
   *     inputs, and the result of each response
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Outcome(
      double rmsError,
      double largestError,
      double rmsChange,
      double[] responses,
      List<double[]> course) {
    double cost(Loop loop) {
      return Math.pow(rmsError / loop.held().costly(), 2)
          + Math.pow(rmsChange / loop.moved().costly(), 2);
    }

    double[] packed() {
      return DoubleStream.concat(
              DoubleStream.concat(
                  DoubleStream.of(rmsError, largestError, rmsChange), Arrays.stream(responses)),
              course.stream().flatMapToDouble(Arrays::stream))
          .toArray();
    }
  }

  Day(Loop loop, Twin.Blueprint plant, List<Response> responses, Supplier<RandomGenerator> noise) {
    this.loop = loop;
    this.plant = plant;
    this.responses = responses;
    this.noise = noise;
    samples = samplesIn(plant.model().runSettings().until().orElseThrow().si(), loop);
    firstJudged = samplesIn(loop.judgedFrom(), loop);
  }

  /** The whole samples in a time. */
  static int samplesIn(double seconds, Loop loop) {
    return (int) (seconds / loop.sample() + 1e-9);
  }

  int samples() {
    return samples;
  }

  int judgedSamples() {
    return samples - firstJudged;
  }

  PlantModel model() {
    return plant.model();
  }

  List<Response> responses() {
    return responses;
  }

  /** The true value of each watched input. */
  double[] watchedAt(double time) {
    double[] values = new double[loop.watched().size()];
    Arrays.setAll(
        values,
        i ->
            plant.watched().get(i).planned(model(), time, loop.watched().get(i).variable().unit()));
    return values;
  }

  Outcome run(Controller controller, Consumer<String> warnings) {
    Run run = new Run(controller);
    for (int sample = 0; sample < samples; sample++) {
      run.decide(sample);
      run.follow(sample);
    }
    run.simulation.warnings().forEach(warning -> warnings.accept(Job.inWords(warning)));
    return new Outcome(
        Math.sqrt(run.squaredErrors / READINGS / judgedSamples()),
        run.largestError,
        Math.sqrt(run.squaredChanges / judgedSamples()),
        run.tally.values(),
        run.course);
  }

  /** The opposite of {@link Outcome#packed}. */
  Outcome unpack(double[] packed) {
    int start = 3 + responses.size();
    int width = (packed.length - start) / samples;
    List<double[]> course = new ArrayList<>();
    for (int from = start; from < packed.length; from += width) {
      course.add(Arrays.copyOfRange(packed, from, from + width));
    }
    return new Outcome(
        packed[0], packed[1], packed[2], Arrays.copyOfRange(packed, 3, start), course);
  }

  private final class Run {
    private final Controller controller;
    private final Simulation simulation = model().newSimulation();
    private final RandomGenerator random = noise.get();
    private final Tally tally = new Tally(responses);
    private final double[] results = new double[model().system().results().size()];
    private final List<double[]> course = new ArrayList<>();
    private double output = loop.moved().start();
    private double squaredErrors;
    private double largestError;
    private double squaredChanges;

    Run(Controller controller) {
      this.controller = controller;
      plant.moved().set(simulation, output, loop.moved().variable().unit());
      plant.start(simulation);
      simulation.results(results);
    }

    void decide(int sample) {
      double held = results[plant.held().index()];
      double reading = held + loop.held().noise() * random.nextGaussian();
      double[] watched = watchedAt(sample * loop.sample());
      double[] readings = new double[watched.length];
      Arrays.setAll(
          readings, i -> watched[i] + loop.watched().get(i).noise() * random.nextGaussian());
      double next = controller.move(reading, readings);
      if (sample >= firstJudged) {
        squaredChanges += (next - output) * (next - output);
      }
      output = next;
      DoubleStream.Builder row = DoubleStream.builder().add(held).add(reading).add(output);
      Arrays.stream(watched).forEach(row);
      responses.forEach(response -> row.add(results[response.index()]));
      course.add(row.build().toArray());
    }

    void follow(int sample) {
      if (sample == firstJudged) {
        tally.row(simulation.time(), results);
      }
      plant.moved().set(simulation, output, loop.moved().variable().unit());
      simulation.setStopTime((sample + 1.0) * loop.sample());
      for (int reading = 1; reading <= READINGS; reading++) {
        simulation.advanceTo((sample + (double) reading / READINGS) * loop.sample());
        simulation.results(results);
        if (sample >= firstJudged) {
          double error = results[plant.held().index()] - loop.held().setpoint();
          squaredErrors += error * error;
          largestError = Math.max(largestError, Math.abs(error));
          tally.row(simulation.time(), results);
        }
      }
    }
  }
}
