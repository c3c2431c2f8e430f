package dev.munch.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Measures jobs under JMH, each at most once. */
final class Jmh {
  private static final int ITERATIONS = 3;

  /** From JDK 24 on, each fork would warn that JMH uses Unsafe. */
  private static final String[] QUIET =
      Runtime.version().feature() >= 24
          ? new String[] {"--sun-misc-unsafe-memory-access=allow"}
          : new String[0];

  /** The median time of one pass, and the bytes that one pass allocates. */
  record Score(double nanos, double bytes) {}

  private final int forks;
  private final int warmUpFactor;
  private final Map<String, List<Score>> scores = new HashMap<>();

  Jmh(int forks, int warmUpFactor) {
    this.forks = forks;
    this.warmUpFactor = warmUpFactor;
  }

  /** Forks the jobs in turns, so that a slow spell hits all alike, and gives their medians. */
  List<Score> run(Job... jobs) {
    for (int round = 0; round < forks; round++) {
      for (Job job : jobs) {
        if (scoresOf(job).size() < forks) {
          scoresOf(job).add(fork(job));
        }
      }
    }
    return Stream.of(jobs)
        .map(this::scoresOf)
        .map(all -> new Score(Median.of(all, Score::nanos), Median.of(all, Score::bytes)))
        .toList();
  }

  private List<Score> scoresOf(Job job) {
    return scores.computeIfAbsent(job.name(), name -> new ArrayList<>());
  }

  private Score fork(Job job) {
    Options options =
        new OptionsBuilder()
            .include(Fork.class.getName())
            .param("job", job.name())
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(1)
            // Else a tool that allocates much would be timed while the heap is first touched, and
            // JFlex's switch over 1,000 kinds would never be compiled.
            .jvmArgs("-Xms400m", "-Xmx400m", "-XX:+AlwaysPreTouch", "-XX:-DontCompileHugeMethods")
            .jvmArgsAppend(QUIET)
            .warmupIterations(2 * warmUpFactor)
            .warmupTime(TimeValue.milliseconds(job.effort().warmUp / 2))
            .measurementIterations(ITERATIONS)
            .measurementTime(TimeValue.milliseconds(job.effort().measurement / ITERATIONS))
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    try {
      RunResult result = new Runner(options).runSingle();
      return new Score(
          result.getPrimaryResult().getStatistics().getPercentile(50),
          requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore());
    } catch (RunnerException e) {
      throw new IllegalStateException(job.name() + " failed", e);
    }
  }
}
