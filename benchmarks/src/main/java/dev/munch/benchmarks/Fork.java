package dev.munch.benchmarks;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What JMH runs in each fork: the passes of one {@link Job}. */
@State(Scope.Benchmark)
public class Fork {
  private static final long OTHER_LEXERS_NANOS = 500_000_000;

  /** The name of the job. */
  @Param("java/munch")
  public String job = "";

  private Job.Pass pass = () -> 0;

  /** Loads the inputs. */
  @Setup
  public void prepare() {
    Job chosen = Job.named(job);
    pass = chosen.prepare();
    if (chosen.effort() == Job.Effort.MUNCH) {
      runOtherLexers();
    }
  }

  /** Scans the inputs once. */
  @Benchmark
  public long run() throws IOException {
    return pass.run();
  }

  /** All lexers share one interpreter, which would be flattered by a profile of only one. */
  private static void runOtherLexers() {
    List<Workload> others = List.of(Workload.JSON, Workload.JAPANESE, Workload.TEMPLATE);
    for (long start = System.nanoTime(); System.nanoTime() - start < OTHER_LEXERS_NANOS; ) {
      for (Workload other : others) {
        Drain.munch(other.grammar.munch(other.text()));
        Drain.munch(other.grammar.munch(Source.utf8(other.text())));
        Drain.munchWithPlaces(other.grammar.munch(new StringReader(other.text())));
      }
    }
  }
}
