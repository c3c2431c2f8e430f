package dev.munch.processor.report;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compiler;
import dev.munch.internal.scan.Lexicon;
import dev.munch.processor.LexerReader;
import dev.munch.processor.LexerReader.Found;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.processor.rules.RuleSet;
import dev.munch.processor.tables.TableWriter;
import dev.munch.testing.Javac;
import dev.munch.testing.Lexers;
import dev.munch.testing.RandomLexer;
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
  private static final int RANDOM = Integer.getInteger("report.random", 60);
  private static final List<Found> ALL = new ArrayList<>();

  private ExampleLexers() {}

  static synchronized List<Found> all() throws IOException {
    if (ALL.isEmpty()) {
      List<JavaFileObject> sources = new ArrayList<>();
      for (Path file : filesIn("../sample-app/src/main/java", ".java")) {
        sources.add(Javac.file(stem(file), Files.readString(file)));
      }
      for (Path page : filesIn("../docs", ".md")) {
        addExamples(page, sources);
      }
      LexerReader reader = new LexerReader();
      var unused =
          Compiler.javac().withProcessors(reader).withOptions("-proc:only").compile(sources);
      ALL.addAll(reader.found());
      assertThat(ALL.size()).isAtLeast(35);
      addRandom();
    }
    return ALL;
  }

  static String tables(RuleSet rules, Dfa minimal) {
    return TableWriter.pack(rules, minimal, List.of(), TableWriter.NO_KIND, TableWriter.NO_KIND);
  }

  static Lexicon lexicon(Found found, RuleSet rules, Dfa minimal) {
    return new Lexicon(TableWriter.FORMAT, tables(rules, minimal), found.kinds().toArray());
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

  private static void addRandom() {
    List<String> kinds = Stream.of(Lexers.Kind.values()).map(Enum::name).toList();
    Random random = new Random(27);
    for (int count = 0; count < RANDOM; ) {
      RandomLexer rules = RandomLexer.of(random, 2);
      CompiledLexer lexer = rules.compile();
      if (!lexer.hasErrors()) {
        ALL.add(new Found("random " + count++, kinds, TableWriter.NO_KIND, lexer));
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
