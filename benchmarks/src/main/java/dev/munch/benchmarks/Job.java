package dev.munch.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One tool's work on some inputs, which is what one fork measures.
 *
 * @param name how the fork finds the job
 */
record Job(String name, Effort effort, Supplier<List<String>> inputs, Tool tool) {
  /** Does all that is not to be timed, and returns what is. */
  interface Tool extends Function<List<String>, Pass> {}

  /** Scans all inputs once, and returns a checksum of the tokens. */
  interface Pass {
    long run() throws IOException;
  }

  /** How many milliseconds a fork warms up, and then measures. */
  enum Effort {
    /** Munch starts its lanes only after 100 M chars. */
    MUNCH(1500, 500),
    PEER(700, 400),
    /** For figures that are an order of magnitude from what they are compared with. */
    BRIEF(400, 200);

    final int warmUp;
    final int measurement;

    Effort(int warmUp, int measurement) {
      this.warmUp = warmUp;
      this.measurement = measurement;
    }
  }

  static Job named(String name) {
    return Stream.concat(Uses.jobs(), HostileInputs.jobs())
        .filter(job -> job.name.equals(name))
        .findFirst()
        .orElseThrow();
  }

  Pass prepare() {
    return tool.apply(inputs.get());
  }

  long chars() {
    return inputs.get().stream().mapToLong(String::length).sum();
  }
}
