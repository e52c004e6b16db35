package org.thiosim.studies.internal.sensitivity;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.thiosim.tables.report.Plot;

/** The factors from the one that matters most to the one that matters least. */
record Ranking(List<String> paths, List<Integer> order) {
  static Ranking by(List<String> paths, IntToDoubleFunction importance) {
    return new Ranking(
        paths,
        IntStream.range(0, paths.size())
            .boxed()
            .sorted(Comparator.comparingDouble(factor -> -importance.applyAsDouble(factor)))
            .toList());
  }

  Plot addBars(Plot plot, String name, IntFunction<Estimate> ofFactor) {
    List<Estimate> estimates = order.stream().map(ofFactor::apply).toList();
    return plot.bars(
        name,
        order.stream().map(paths::get).toList(),
        estimates.stream().mapToDouble(Estimate::value).toArray(),
        estimates.stream().mapToDouble(Estimate::low).toArray(),
        estimates.stream().mapToDouble(Estimate::high).toArray());
  }
}
