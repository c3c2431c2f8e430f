package dev.munch.benchmarks;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** The one statistic that the benchmarks report. */
final class Median {
  private Median() {}

  static <T> double of(List<T> samples, ToDoubleFunction<T> figure) {
    double[] sorted = samples.stream().mapToDouble(figure).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
