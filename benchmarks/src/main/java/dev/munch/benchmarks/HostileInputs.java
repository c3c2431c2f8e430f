package dev.munch.benchmarks;

import dev.munch.sample.JavaTokenScanner;
import dev.munch.sample.JsonTokenScanner;
import java.io.IOException;
import java.io.StringReader;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Inputs that take a naive scanner quadratic time, at two sizes. */
@State(Scope.Benchmark)
public class HostileInputs {
  /** The length of the input in chars. */
  @Param({"100000", "1000000"})
  public int length;

  private String as = "";
  private String xs = "";
  private String openers = "";
  private String quotes = "";

  /** Builds the inputs. */
  @Setup
  public void build() {
    as = "a".repeat(length);
    xs = "x".repeat(length - 1) + "y";
    openers = "/* ".repeat(length / 3);
    quotes = "\"\\".repeat(length / 2);
  }

  /** The rules {@code a} and {@code a*b} on a's. */
  @Benchmark
  public long munchRollback() {
    return Drain.munch(RollbackTokenScanner.of(as));
  }

  /** The same in JFlex. */
  @Benchmark
  public long jflexRollback() throws IOException {
    return Drain.jflex(new RollbackFlex(new StringReader(as)));
  }

  /** Java with comments that are never closed. */
  @Benchmark
  public long munchOpeners() {
    return Drain.munch(JavaTokenScanner.of(openers));
  }

  /** The same in JFlex. */
  @Benchmark
  public long jflexOpeners() throws IOException {
    return Drain.jflex(new JavaFlex(new StringReader(openers)));
  }

  /** A search among strings that are never closed. */
  @Benchmark
  public boolean munchFind() {
    return JsonTokenScanner.of(quotes).find() != null;
  }

  /** A look-ahead that reaches to the end of the input from every token. */
  @Benchmark
  public int munchLookAhead() {
    RollbackTokenScanner scanner = RollbackTokenScanner.of(xs);
    int count = 0;
    while (scanner.find() != null) {
      count++;
    }
    return count;
  }

  /** The column of every token of one line. */
  @Benchmark
  public long munchColumns() {
    JavaTokenScanner scanner = JavaTokenScanner.of(openers.replace('/', '+'));
    long sum = 0;
    while (scanner.next() != null) {
      sum += scanner.line() + scanner.column();
    }
    return sum;
  }
}
