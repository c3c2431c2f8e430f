package dev.munch.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One pass over a workload, by each tool and from each source. */
public class Throughput {
  private static final JsonFactory JACKSON = new JsonFactory();

  /** A workload in memory. */
  @State(Scope.Benchmark)
  public static class Input {
    /** Which workload. */
    @Param public Workload workload = Workload.JAVA;

    String text = "";
    byte[] utf8 = {};

    /** Loads the text. */
    @Setup
    public void load() {
      text = workload.text();
      utf8 = text.getBytes(UTF_8);
    }
  }

  /** The same, in a JVM whose shared interpreter has run the three other lexers on all sources. */
  @State(Scope.Benchmark)
  public static class Shared extends Input {
    private static final int WARM_CHARS = 2_000_000;

    /** Runs the other lexers. */
    @Setup
    public void warmOtherLexers() {
      for (Workload other : Workload.values()) {
        if (other.grammar != workload.grammar && other != Workload.DENSE_JAVA) {
          String sample = other.text();
          for (int chars = 0; chars < WARM_CHARS; chars += sample.length()) {
            Drain.munch(other.grammar.munch(sample));
            Drain.munch(other.grammar.munch(sample.getBytes(UTF_8)));
            Drain.munchWithLines(other.grammar.munch(new StringReader(sample)));
          }
        }
      }
    }
  }

  /** Munch on a {@code String}. */
  @Benchmark
  public long munchString(Shared in) {
    return Drain.munch(in.workload.grammar.munch(in.text));
  }

  /** Munch on UTF-8 bytes. */
  @Benchmark
  public long munchUtf8(Shared in) {
    return Drain.munch(in.workload.grammar.munch(in.utf8));
  }

  /** Munch on a {@code Reader}. */
  @Benchmark
  public long munchReader(Shared in) {
    return Drain.munch(in.workload.grammar.munch(new StringReader(in.text)));
  }

  /** Munch on a {@code Reader}, with the line of every token. */
  @Benchmark
  public long munchLines(Shared in) {
    return Drain.munchWithLines(in.workload.grammar.munch(new StringReader(in.text)));
  }

  /** JFlex on a {@code String}, which it takes only as a {@code Reader}. */
  @Benchmark
  public long jflexString(Input in) throws IOException {
    return Drain.jflex(in.workload.grammar.jflex(new StringReader(in.text), false));
  }

  /** JFlex on UTF-8 bytes, which it needs decoded. */
  @Benchmark
  public long jflexUtf8(Input in) throws IOException {
    Reader reader = new InputStreamReader(new ByteArrayInputStream(in.utf8), UTF_8);
    return Drain.jflex(in.workload.grammar.jflex(reader, false));
  }

  /** JFlex with {@code %line}. */
  @Benchmark
  public long jflexLines(Input in) throws IOException {
    return Drain.jflexWithLines(in.workload.grammar.jflex(new StringReader(in.text), true));
  }

  /** ANTLR on a {@code String}. */
  @Benchmark
  public long antlr(Input in) {
    return Drain.antlr(in.workload.grammar.antlr(in.text));
  }

  /** A loop around {@code java.util.regex}. */
  @Benchmark
  public long regex(Input in) {
    return Drain.regex(new RegexLexer(in.workload.grammar), in.text);
  }

  /** Jackson on a {@code String}; for JSON only. */
  @Benchmark
  public long jacksonString(Input in) throws IOException {
    return Drain.jackson(JACKSON.createParser(in.text));
  }

  /** Jackson on UTF-8 bytes; for JSON only. */
  @Benchmark
  public long jacksonUtf8(Input in) throws IOException {
    return Drain.jackson(JACKSON.createParser(in.utf8));
  }
}
