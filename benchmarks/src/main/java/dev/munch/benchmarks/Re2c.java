package dev.munch.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The native mark: re2c's C at -O3, on UTF-8. */
final class Re2c {
  private static final Path SOURCES = Path.of("src", "main", "re2c");

  private Re2c() {}

  /** Returns the nanoseconds of one pass, or NaN if re2c or a C compiler is not installed. */
  static double nanos(Workload workload) throws IOException {
    if (!Processes.isInstalled("re2c") || !Processes.isInstalled("cc")) {
      return Double.NaN;
    }
    Grammar grammar = workload.grammar;
    Path work = Files.createDirectories(Path.of("target", "re2c"));
    byte[] text = workload.text().getBytes(UTF_8);
    String input = Files.write(work.resolve("input"), text).toString();
    String kinds = grammar.kinds().stream().map(kind -> "KIND_" + kind).collect(joining(", "));
    Files.writeString(work.resolve("kinds.h"), "enum { " + kinds + " };\n");

    String rules = SOURCES.resolve(grammar.name().toLowerCase(Locale.ROOT) + ".re").toString();
    String code = work.resolve("lexer.c").toString();
    String program = work.resolve("lexer").toString();
    // -b tests classes by bitmap, which is re2c's own advice for speed.
    Processes.run("re2c", grammar == Grammar.TEMPLATE ? "-8bc" : "-8b", rules, "-o", code);
    Processes.run("cc", "-O3", "-I" + SOURCES, "-I" + work, code, "-o", program);
    String[] output = Processes.run(program, input).split(" ", -1);
    Agreement.compare(
        "re2c", List.of(Drain.munch(grammar.munch(text))), List.of(Long.parseLong(output[0])));
    return Double.parseDouble(output[1]);
  }
}
