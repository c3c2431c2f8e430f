package dev.munch.sample.hosts;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.munch.Lexer;
import dev.munch.Token;
import dev.munch.TokenScanner;
import dev.munch.sample.PythonTokenScanner;
import dev.munch.sample.TemplateTokenScanner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import javax.swing.text.Segment;
import org.jetbrains.kotlin.com.intellij.lexer.LexerPosition;
import org.jetbrains.kotlin.com.intellij.psi.tree.IElementType;
import org.junit.jupiter.api.Test;

class IntelliJLexerTest {
  /** A lexer with an empty token, and with look-behind. */
  @Lexer(skip = " ")
  enum Margins {
    @Token("\\b[a-z]")
    INITIAL,
    @Token(literal = ";", push = "FRESH")
    END,
    @Token(value = "-*", in = "FRESH", pop = true)
    MARGIN
  }

  private record Seen(String type, int start, int end, int state) {}

  private final IntelliJLexer.States states = new IntelliJLexer.States();
  private final Map<Object, IElementType> types = new HashMap<>();

  private <K extends Enum<K>> IntelliJLexer<K> lexer(TokenScanner<K> scanner) {
    return new IntelliJLexer<>(
        scanner,
        states,
        kind -> types.computeIfAbsent(kind, k -> new IElementType(kind.name(), null)));
  }

  private static List<Seen> rest(IntelliJLexer<?> lexer) {
    List<Seen> tokens = new ArrayList<>();
    for (; lexer.getTokenType() != null; lexer.advance()) {
      String type = lexer.getTokenType().toString();
      tokens.add(new Seen(type, lexer.getTokenStart(), lexer.getTokenEnd(), lexer.getState()));
    }
    return tokens;
  }

  @Test
  void aRestartAtUnmatchedTextDoesNotReadWhatIsFarBefore() {
    String text = "a b\n".repeat(1000) + "?";
    CharSequence guarded =
        new Segment(text.toCharArray(), 0, text.length()) {
          @Override
          public char charAt(int index) {
            assertThat(index).isGreaterThan(3900);
            return super.charAt(index);
          }
        };
    IntelliJLexer<?> lexer = lexer(IntelliJLexerTest_MarginsScanner.of(""));
    lexer.start(guarded, 4000, 4001, 0);
    assertThat(rest(lexer)).containsExactly(new Seen("BAD_CHARACTER", 4000, 4001, 0));
  }

  @Test
  void skippedAndUnmatchedTextHaveTypes() {
    IntelliJLexer<?> lexer = lexer(PythonTokenScanner.of(""));
    lexer.start("a ?(b");
    assertThat(rest(lexer))
        .containsExactly(
            new Seen("NAME", 0, 1, 0),
            new Seen("WHITE_SPACE", 1, 2, 0),
            new Seen("BAD_CHARACTER", 2, 3, 0),
            new Seen("OPEN", 3, 4, 0),
            new Seen("NAME", 4, 5, 1))
        .inOrder();
  }

  @Test
  void aSavedPositionCanBeRestored() {
    IntelliJLexer<?> lexer = lexer(TemplateTokenScanner.of(""));
    lexer.start("{{ a }}b");
    lexer.advance();
    LexerPosition position = lexer.getCurrentPosition();
    List<Seen> rest = rest(lexer);
    lexer.restore(position);
    assertThat(rest(lexer)).isEqualTo(rest);
    assertThat(rest.get(0).type()).isEqualTo("SPACE");
  }

  @Test
  void templatesKeepTheContract() {
    check(
        () -> lexer(TemplateTokenScanner.of("")),
        "{{|}}|{%|%}|{#|#}|\"|${|}|if|f(| |\n|?|😀|\uFEFF");
  }

  @Test
  void pythonKeepsTheContract() {
    check(() -> lexer(PythonTokenScanner.of("")), "f'|'|'''|{|}|(|)|:|=| |\r|\n|\\|#|a|1|.|\uFEFF");
  }

  @Test
  void emptyTokensAndLookBehindKeepTheContract() {
    check(() -> lexer(IntelliJLexerTest_MarginsScanner.of("")), "a|b|;|-| ");
  }

  private static void check(Supplier<IntelliJLexer<?>> lexers, String fragments) {
    String[] choices = fragments.split("\\|", -1);
    Random random = new Random(14);
    IntelliJLexer<?> whole = lexers.get();
    IntelliJLexer<?> restarted = lexers.get();
    for (int trial = 0; trial < 300; trial++) {
      String text =
          random
              .ints(random.nextInt(16), 0, choices.length)
              .mapToObj(i -> choices[i])
              .collect(joining());
      whole.start(text);
      List<Seen> tokens = rest(whole);
      int covered = 0;
      for (int i = 0; i < tokens.size(); i++) {
        Seen token = tokens.get(i);
        assertWithMessage(text).that(token.start).isEqualTo(covered);
        assertWithMessage(text).that(token.end).isGreaterThan(covered);
        covered = token.end;
        restarted.start(text, token.start, text.length(), token.state);
        assertWithMessage(text).that(rest(restarted)).isEqualTo(tokens.subList(i, tokens.size()));
      }
      assertWithMessage(text).that(covered).isEqualTo(text.length());
    }
  }
}
