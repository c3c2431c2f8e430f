package dev.munch.processor.report;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import com.google.testing.compile.Compiler;
import dev.munch.processor.LexerReader;
import dev.munch.processor.analysis.Samples;
import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.processor.rules.Action;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.testing.Javac;
import dev.munch.testing.Lexers;
import dev.munch.testing.RandomLexer;
import dev.munch.testing.RandomRegex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;

/** The lexers of the samples and of the manual, and random ones. */
final class ExampleLexers {
  private ExampleLexers() {}

  /** Returns the lexers of the samples and of the manual. */
  static List<CompiledLexer> real() throws IOException {
    List<JavaFileObject> sources = new ArrayList<>();
    for (Path file : filesIn("../sample-app/src/main/java", ".java")) {
      sources.add(Javac.file(stem(file), Files.readString(file)));
    }
    for (Path page : filesIn("../docs", ".md")) {
      addExamples(page, sources);
    }
    LexerReader reader = new LexerReader();
    var unused = Compiler.javac().withProcessors(reader).withOptions("-proc:only").compile(sources);
    assertThat(reader.found().size()).isAtLeast(20);
    return reader.found().stream().map(LexerReader.Found::lexer).toList();
  }

  /** Returns lexers without errors that use every feature. Some of their rules have a recover. */
  static List<RandomLexer> random(int count) {
    Random random = new Random(Long.getLong("report.seed", 27));
    return Stream.generate(() -> RandomLexer.of(random, 2).rules())
        .map(rules -> new RandomLexer(rules.stream().map(rule -> vary(rule, random)).toList()))
        .filter(lexer -> Lexers.isValid(lexer.compile()))
        .limit(count)
        .toList();
  }

  /** Returns random texts that reach many of a lexer's states. */
  static List<String> texts(CompiledLexer lexer, int count) {
    Samples samples =
        new Samples(lexer.minimal(), lexer.rules().startOfSearches(lexer.rules().rules().size()));
    List<String> pieces = samples.states().mapToObj(samples::of).toList();
    Random random = new Random(pieces.size());
    return Stream.generate(
            () ->
                random
                    .ints(1 + random.nextInt(5), 0, pieces.size())
                    .mapToObj(
                        i -> random.nextInt(4) > 0 ? pieces.get(i) : RandomRegex.text(random, 1, 1))
                    .collect(joining()))
        .filter(text -> text.codePoints().noneMatch(c -> c >= 0xD800 && c <= 0xDFFF))
        .limit(count)
        .toList();
  }

  private static RuleSpec vary(RuleSpec rule, Random random) {
    if (rule.action().outcome() != Action.Outcome.TOKEN || random.nextInt(6) > 0) {
      return rule;
    }
    return new RuleSpec(
        rule.name(),
        rule.text(),
        rule.literal(),
        rule.except(),
        rule.followedBy(),
        rule.until(),
        RandomRegex.rich(random, 2, false),
        "",
        false,
        rule.priority(),
        rule.modes(),
        rule.action(),
        rule.site());
  }

  private static void addExamples(Path page, List<JavaFileObject> sources) throws IOException {
    String folder = stem(page).replace('-', '_');
    Matcher block = Pattern.compile("(?s)```java\n(.*?)```").matcher(Files.readString(page));
    while (block.find()) {
      Matcher name = Pattern.compile("(?m)^public \\w+ (\\w+)").matcher(block.group(1));
      // A page that shows errors has lexers that must not compile.
      if (name.find() && !folder.equals("diagnostics")) {
        sources.add(
            Javac.file(folder + "." + name.group(1), "package " + folder + ";" + block.group(1)));
      }
    }
  }

  private static List<Path> filesIn(String directory, String suffix) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(directory))) {
      return files
          .filter(file -> file.toString().endsWith(suffix) && !stem(file).endsWith("-info"))
          .sorted()
          .toList();
    }
  }

  private static String stem(Path file) {
    return file.getFileName().toString().replaceFirst("\\.\\w+$", "");
  }
}
