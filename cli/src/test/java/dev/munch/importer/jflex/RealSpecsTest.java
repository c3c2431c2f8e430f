package dev.munch.importer.jflex;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.Comparator.comparingInt;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.munch.importer.model.ImportedLexer;
import dev.munch.importer.model.ImportedLexer.Kind;
import dev.munch.importer.model.ImportedRule;
import dev.munch.io.BadInput;
import dev.munch.io.Location;
import dev.munch.io.SourceFiles;
import dev.munch.processor.rules.Action.Outcome;
import dev.munch.processor.unicode.Notation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import jflex.exceptions.GeneratorException;
import jflex.exceptions.MacroException;
import jflex.scanner.ScannerException;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds every specification below {@code -Djflex.specs=DIRECTORY} to JFlex. Their code cannot run
 * here, so each scanner is held in one state at a time, and asked which rule wins.
 */
@EnabledIfSystemProperty(named = "jflex.specs", matches = ".+")
class RealSpecsTest {
  static List<Path> specs() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(System.getProperty("jflex.specs")))) {
      return files.filter(file -> file.toString().matches(".*\\.j?flex")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("specs")
  void inEveryStateTheSameRuleWinsTheSameText(Path file) throws Exception {
    RealJFlex real;
    try {
      real = RealJFlex.numbered(file, "Real");
    } catch (GeneratorException | ScannerException | MacroException | IOException refused) {
      assertThrows(BadInput.class, () -> JFlexReader.read(file, new SourceFiles(null, List.of())));
      abort("Both tools refuse it.");
      return;
    }
    ImportedLexer imported = JFlexReader.read(file, new SourceFiles(null, List.of()));
    Scanners scanners = new Scanners();
    scanners.add("Real", real.source());
    scanners.add("Imported", imported);
    scanners.add("ByRule", byRule(imported));
    scanners.compile();
    Random random = new Random(0);
    int tokens = 0;
    for (String state : real.states()) {
      for (String text : real.texts(state, 3, random)) {
        Scanners.Run expected = scanners.jflex("Real", real.states(), text);
        Scanners.Run actual = scanners.munch("ByRule", text);
        String where = Notation.quote(text) + " in " + state;
        for (int at = 0; at < text.length(); at += expected.text().length(), tokens++) {
          expected.begin(state);
          actual.begin(state);
          String action = expected.next();
          String kind = actual.next();
          if (action.equals(Scanners.UNMATCHED)) {
            assertWithMessage(where).that(kind).isEqualTo(action);
            break;
          }
          Location location = real.actions.get(Integer.parseInt(action));
          if (expected.text().isEmpty() && kind.equals(Scanners.UNMATCHED)) {
            assertThat(imported.notes().toString()).contains("for ever");
            break;
          }
          assertWithMessage(where).that(rulesOf(location, real, imported)).contains(kind);
          assertWithMessage(where).that(actual.text()).isEqualTo(expected.text());
          at = expected.text().isEmpty() ? text.length() : at;
        }
      }
    }
    assertThat(tokens).isGreaterThan(0);
  }

  /** Gives each rule a kind of its own, and skips nothing. */
  private static ImportedLexer byRule(ImportedLexer lexer) {
    List<ImportedRule> rules =
        lexer.rules().stream()
            .map(
                rule -> {
                  var effect =
                      new ImportedRule.Effect(
                          Outcome.TOKEN, rule.effect().change(), rule.effect().mode());
                  return new ImportedRule(
                      name(rule), rule.patterns(), effect, rule.modes(), "", rule.location());
                })
            .toList();
    List<Kind> kinds = rules.stream().map(rule -> Kind.of(rule.kind(), "")).distinct().toList();
    return new ImportedLexer(
        "",
        "",
        lexer.definitions(),
        lexer.inherits(),
        kinds,
        rules,
        List.of(),
        lexer.inexactKinds());
  }

  /** Returns the kinds of the rules that share an action: those since the action before it. */
  private static List<String> rulesOf(Location action, RealJFlex real, ImportedLexer lexer) {
    int previous =
        real.actions.stream()
            .filter(other -> other.file().equals(action.file()) && other.line() < action.line())
            .max(comparingInt(Location::line))
            .map(Location::line)
            .orElse(0);
    return lexer.rules().stream()
        .filter(rule -> rule.location().file().equals(action.file()))
        .filter(
            rule -> rule.location().line() > previous && rule.location().line() <= action.line())
        .map(RealSpecsTest::name)
        .toList();
  }

  private static String name(ImportedRule rule) {
    return "R"
        + Integer.toHexString(rule.location().file().hashCode())
        + "_"
        + rule.location().line();
  }
}
