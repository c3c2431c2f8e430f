package dev.munch.benchmarks;

import dev.munch.sample.JavaTokenScanner;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A new scanner for each input: for a line of 40 chars, and for each Java file. */
@State(Scope.Benchmark)
public class ShortInputs {
  private static final int LINE_LENGTH = 40;

  private List<String> files = List.of();
  private List<String> lines = List.of();
  private int turn;

  /** Picks real lines, and many of them, so that the branch predictor cannot learn the answer. */
  @Setup
  public void load() {
    files = Corpus.javaFiles();
    lines = Corpus.denseJava().lines().filter(line -> line.length() == LINE_LENGTH).toList();
    Throughput.Shared others = new Throughput.Shared();
    others.warmOtherLexers();
  }

  /** Munch on one line. */
  @Benchmark
  public long munchLine() {
    return Drain.munch(JavaTokenScanner.of(nextLine()));
  }

  /** JFlex on one line. */
  @Benchmark
  public long jflexLine() throws IOException {
    return Drain.jflex(new JavaFlex(new StringReader(nextLine())));
  }

  /** Munch on each file. */
  @Benchmark
  public long munchFiles() {
    long sum = 0;
    for (String file : files) {
      sum += Drain.munch(JavaTokenScanner.of(file));
    }
    return sum;
  }

  /** JFlex on each file. */
  @Benchmark
  public long jflexFiles() throws IOException {
    long sum = 0;
    for (String file : files) {
      sum += Drain.jflex(new JavaFlex(new StringReader(file)));
    }
    return sum;
  }

  private String nextLine() {
    turn = turn + 1 == lines.size() ? 0 : turn + 1;
    return lines.get(turn);
  }
}
