package dev.munch.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one benchmark method under JMH. */
final class Jmh {
  static final int FORKS = 2;

  /** The median time of one call over all iterations, and the bytes that one call allocates. */
  record Score(double nanos, double bytes) {}

  private Jmh() {}

  static Score run(Class<?> type, String method, Map<String, String> parameters, int forks) {
    OptionsBuilder options = new OptionsBuilder();
    parameters.forEach(options::param);
    options
        .include(Pattern.quote(type.getName() + "." + method) + "$")
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .forks(forks)
        // Else a tool that allocates much would be timed while the heap is first touched.
        .jvmArgs("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch")
        // After the other lexers, the JIT takes some seconds to compile the interpreter anew.
        .warmupIterations(method.startsWith("munch") ? 10 : 6)
        .warmupTime(TimeValue.milliseconds(400))
        .measurementIterations(4)
        .measurementTime(TimeValue.milliseconds(300))
        .addProfiler(GCProfiler.class)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    try {
      RunResult result = new Runner(options.build()).runSingle();
      return new Score(
          result.getPrimaryResult().getStatistics().getPercentile(50),
          requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore());
    } catch (RunnerException e) {
      throw new IllegalStateException(e);
    }
  }
}
