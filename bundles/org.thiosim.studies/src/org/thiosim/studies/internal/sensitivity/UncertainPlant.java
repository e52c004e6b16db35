package org.thiosim.studies.internal.sensitivity;

import static org.thiosim.files.Form.required;

import java.util.List;
import java.util.stream.IntStream;
import org.thiosim.files.Form;
import org.thiosim.files.Shape;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.report.TextTable;
import org.thiosim.studies.internal.Job;
import org.thiosim.studies.internal.Outline;
import org.thiosim.studies.internal.Output;
import org.thiosim.studies.internal.trial.Factor;
import org.thiosim.studies.internal.trial.RunTable;
import org.thiosim.studies.internal.trial.Subject;

/** A plant whose factors have distributions, as the global methods sample it. */
record UncertainPlant(Subject subject, List<Distribution> distributions) {
  static final Shape FACTORS = new Shape.Named(Distribution.FORM);

  static final Form FORM =
      Form.of(
          required("factors", FACTORS, "The distribution of each path"),
          Subject.RESPONSES,
          Subject.STEADY);

  static UncertainPlant read(Subject subject, Yaml.Mapping section) {
    return new UncertainPlant(
        subject,
        Factor.entriesOf(section).stream()
            .map(entry -> Distribution.read(entry, subject))
            .toList());
  }

  int factorCount() {
    return distributions.size();
  }

  List<Factor> factors() {
    return distributions.stream().map(Distribution::factor).toList();
  }

  List<String> paths() {
    return factors().stream().map(Factor::path).toList();
  }

  /** The values of the factors at a point of the unit cube. */
  double[] valuesAt(double[] shares) {
    return IntStream.range(0, factorCount())
        .mapToDouble(i -> distributions.get(i).at(shares[i]))
        .toArray();
  }

  Job job() {
    return subject.job(factors());
  }

  Outline outline(List<Job> jobs) {
    return subject.outline(
        jobs,
        distributions.stream()
            .filter(each -> !each.aroundPlant())
            .map(Distribution::factor)
            .toList());
  }

  RunTable runTable(Output output) {
    return new RunTable(output, subject, factors());
  }

  TextTable described() {
    return new TextTable(
        List.of("Factor", "Distribution"),
        distributions.stream().map(each -> List.of(each.factor().path(), each.inWords())).toList());
  }
}
