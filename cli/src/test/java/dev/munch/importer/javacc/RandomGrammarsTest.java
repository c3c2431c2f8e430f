package dev.munch.importer.javacc;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.munch.cli.Run;
import dev.munch.importer.model.DropIn;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds both imports to JavaCC's own class, on seeded random grammars and damaged texts. */
class RandomGrammarsTest {
  /** A token that is not special, in a trace of the driver. */
  private static final Pattern TOKEN =
      Pattern.compile("(?ms)^([1-9]\\d*) '(.*?)' (\\d+):(\\d+)-.*?read \\d+$");

  @TempDir Path directory;

  @Test
  void aDropInGivesJavaCcsTokensPlacesActionsAndErrorsAndReadsNoFurther() throws Exception {
    Both both = new Both(directory);
    Map<String, RandomGrammar> grammars = new LinkedHashMap<>();
    for (int seed = 0; seed < 60; seed++) {
      String name = "P" + seed;
      RandomGrammar grammar = new RandomGrammar(name, seed, /* hasCode= */ true);
      DropIn dropIn = both.add(name, grammar.source());
      if (dropIn != null) {
        both.delete(name);
        if (dropIn.notes().isEmpty()) {
          grammars.put(name, grammar);
        }
      }
    }
    both.writeDriver();
    Both.Drivers drivers = both.compile();
    grammars.keySet().removeIf(name -> !both.has(name + "TokenManager"));
    List<String> traces = new ArrayList<>();
    grammars.forEach(
        (name, grammar) ->
            Stream.generate(grammar::text)
                .limit(200)
                // For a few grammars, JavaCC's class overruns its array of NFA states.
                .filter(text -> !drivers.theirs().apply(name, text).contains("OutOfBounds"))
                .forEach(text -> traces.add(drivers.trace(name, text))));

    assertThat(grammars.size()).isAtLeast(50);
    for (String sign : List.of("Lexical error", "after prefix", "Bailing out", "+ ", "]", "0 ''")) {
      assertWithMessage(sign)
          .that(traces.stream().filter(trace -> trace.contains(sign)).count())
          .isGreaterThan(100);
    }
  }

  @Test
  void thePlainImportGivesJavaCcsTokensOnValidText() throws Exception {
    Both both = new Both(directory);
    Map<String, RandomGrammar> grammars = new LinkedHashMap<>();
    for (int seed = 100; grammars.size() < 15; seed++) {
      String name = "P" + seed;
      RandomGrammar grammar = new RandomGrammar(name, seed, /* hasCode= */ false);
      Path file = Files.writeString(directory.resolve(name + ".jj"), grammar.source());
      if (Run.of("import", file.toString()).exitCode() == 0) {
        both.add(name, grammar.source());
        both.delete(name);
        grammars.put(name, grammar);
      }
    }
    both.writeDriver();
    Both.Drivers drivers = both.compile();
    int compared = 0;
    for (String name : grammars.keySet()) {
      List<String> command = new ArrayList<>(List.of("tokens", directory + "/" + name + ".jj"));
      List<String> expected = new ArrayList<>();
      for (int i = 0; i < 100; i++) {
        String text = grammars.get(name).text();
        String trace = drivers.theirs().apply(name, text);
        if (!trace.contains("Lexical error") && !trace.contains("Bailing out")) {
          Path input = Files.writeString(directory.resolve(i + ".txt"), text);
          command.add(input.toString());
          TOKEN
              .matcher(trace)
              .results()
              .map(
                  token ->
                      "%s:%s:%s\tT%d\t%s"
                          .formatted(
                              input,
                              token.group(3),
                              token.group(4),
                              Integer.parseInt(token.group(1)) - 1,
                              token.group(2).replace("\n", "\\n")))
              .forEach(expected::add);
        }
      }
      // A literal in a production has no label, and so the name of its text.
      String inline = "T" + grammars.get(name).labels();
      List<String> actual =
          Run.of(command.toArray(String[]::new))
              .out()
              .lines()
              .map(line -> line.replaceFirst("\t(?!T\\d+\t)\\w+\t", "\t" + inline + "\t"))
              .toList();
      assertWithMessage(grammars.get(name).source()).that(actual).isEqualTo(expected);
      compared += expected.size();
    }
    assertThat(compared).isGreaterThan(300);
  }
}
