package dev.munch.benchmarks;

import dev.munch.Accelerate;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Lexer;

/** The subclasses of {@code @Accelerate}, each against the class that it extends. */
final class AntlrUses {
  @Accelerate(JavaAntlr.class)
  interface Java {}

  @Accelerate(ProseAntlr.class)
  interface Prose {}

  @Accelerate(PredicateAntlr.class)
  interface Predicate {}

  static final List<Use> USES =
      List.of(
          use("java", "Java", Corpus.JAVA::whole, FastJavaAntlr::new, JavaAntlr::new),
          use("dense", "Dense Java", Corpus.DENSE_JAVA::whole, FastJavaAntlr::new, JavaAntlr::new),
          use("japanese", "Japanese", Corpus.JAPANESE::whole, FastProseAntlr::new, ProseAntlr::new),
          use(
              "predicate",
              "Java with a predicate before one keyword",
              () -> List.of(Corpus.javaPrefix(50_000)),
              FastPredicateAntlr::new,
              PredicateAntlr::new));

  private static final int ROUNDS = 11;

  private AntlrUses() {}

  static void report(Jmh jmh, int forks) throws IOException {
    Use.report(USES, jmh);
    List<Double> fast = new ArrayList<>();
    List<Double> antlr = new ArrayList<>();
    for (int round = 0; round < ROUNDS * forks; round++) {
      fast.add(coldMillis("fast"));
      antlr.add(coldMillis("antlr"));
    }
    double ours = Median.of(fast, millis -> millis);
    double theirs = Median.of(antlr, millis -> millis);
    Table table = new Table("Fresh JVM", "Munch over ANTLR", "Munch, ms", "ANTLR, ms");
    table.row(
        "One line of Java", Table.ratio(theirs / ours), Table.ratio(ours), Table.ratio(theirs));
    table.end();
  }

  private static Use use(
      String name,
      String title,
      Supplier<List<String>> inputs,
      Function<CharStream, Lexer> fast,
      Function<CharStream, Lexer> antlr) {
    return new Use("antlr-" + name, title + ", `@Accelerate`", inputs, tool(fast), tool(antlr));
  }

  private static Job.Tool tool(Function<CharStream, Lexer> factory) {
    return Tools.on(
        CharStreams::fromString,
        stream -> {
          stream.seek(0);
          return Drain.antlr(factory.apply(stream));
        });
  }

  private static double coldMillis(String tool) {
    String path =
        String.join(
            File.pathSeparator,
            "target/benchmarks.jar",
            "target/lib/antlr4-runtime.jar",
            "target/lib/munch-runtime.jar");
    String nanos = Processes.run(Processes.jdk("java"), "-cp", path, Cold.class.getName(), tool);
    return Long.parseLong(nanos) / 1e6;
  }

  /** Scans one line in a fresh JVM. */
  public static final class Cold {
    private Cold() {}

    /** Takes "fast" or "antlr", and prints the nanoseconds. */
    public static void main(String[] args) throws ReflectiveOperationException {
      // By name, since verifying this method would otherwise load both lexers.
      String name = "dev.munch.benchmarks." + (args[0].equals("fast") ? "Fast" : "") + "JavaAntlr";
      long start = System.nanoTime();
      Class.forName(name)
          .asSubclass(Lexer.class)
          .getConstructor(CharStream.class)
          .newInstance(CharStreams.fromString("if (total > 10) { return name.length() + 1; }"))
          .getAllTokens();
      System.out.println(System.nanoTime() - start);
    }
  }
}
