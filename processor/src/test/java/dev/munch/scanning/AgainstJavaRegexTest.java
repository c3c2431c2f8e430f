package dev.munch.scanning;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.munch.ScannerInput;
import dev.munch.ScannerTables;
import dev.munch.processor.unicode.Notation;
import dev.munch.testing.Lexers;
import dev.munch.testing.NaiveLexer;
import dev.munch.testing.RandomLexer;
import dev.munch.testing.RandomRegex;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random lexers must do what a naive lexer on {@code java.util.regex} does. */
class AgainstJavaRegexTest {
  @Property(tries = 2500, seed = "1")
  void everyFeatureTogether(@ForAll long seed) {
    Random random = new Random(seed);
    RandomLexer lexer = RandomLexer.of(random, 3);
    ScannerTables<Lexers.Kind> tables = Lexers.tables(lexer.compile(), true);
    for (int i = 0; i < 4; i++) {
      String text = RandomRegex.text(random, random.nextInt(12), 3);
      assertWithMessage("%s on %s", lexer, Notation.quote(text))
          .that(Lexers.scan(tables, ScannerInput.of(text)))
          .isEqualTo(NaiveLexer.scan(lexer, text));
    }
  }

  /** Few letters and deep nesting, to reach the loops whose bodies can match nothing. */
  @Property(tries = 4000, seed = "2")
  void aLazyRuleMatchesWhatLookingAtDoes(@ForAll long seed) {
    Random random = new Random(seed);
    String inner =
        Pattern.compile("(?<=[*+?}])")
            .matcher(RandomRegex.plain(random, 4).replace("c)", "c|)").replace("(a)", "(|a)"))
            .replaceAll(unused -> random.nextBoolean() ? "?" : "");
    String regex = "x" + inner + RandomRegex.pick(random, List.of("c??", "b+?", "c*?a"));
    ScannerTables<Lexers.Kind> tables = Lexers.tables(regex);
    for (int i = 0; i < 10; i++) {
      String text =
          "x"
              + random
                  .ints(random.nextInt(8), 'a', 'd')
                  .mapToObj(Character::toString)
                  .collect(joining());
      Matcher expected = Pattern.compile(regex).matcher(text);
      Lexers.Scanner scanner = new Lexers.Scanner(tables, ScannerInput.of(text));
      assertWithMessage("%s on %s", regex, text)
          .that(scanner.find() == null ? null : scanner.text())
          .isEqualTo(expected.lookingAt() ? expected.group() : null);
    }
  }
}
