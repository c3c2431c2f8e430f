package dev.munch.scanning;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.munch.LexException;
import dev.munch.LexedText;
import dev.munch.ScannerInput;
import dev.munch.ScannerTables;
import dev.munch.TokenScanner;
import dev.munch.testing.Lexers;
import dev.munch.testing.Lexers.Kind;
import dev.munch.testing.RandomLexer;
import dev.munch.testing.RandomRegex;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** After each random edit, a {@link LexedText} must hold the tokens of a fresh scan. */
class RandomEditsTest {
  /** What ends the long tokens and look-aheads of a {@link PooledLexer}. */
  private static final List<String> DELIMITERS = List.of("A", "c", "cA", "😀", "😀a", "É");

  private record Found(Kind kind, int start, int end, String text) {
    Found moved(int by) {
      return new Found(kind, start + by, end + by, text);
    }
  }

  private record Edit(int from, int to, String replacement) {
    int growth() {
      return replacement.length() - (to - from);
    }
  }

  /** Reaches what only generated code may call. */
  private static final class Generated extends TokenScanner<Kind> {
    Generated(ScannerTables<Kind> tables, String text, boolean keepSkipped) {
      super(tables, ScannerInput.of(text));
      setKeepSkipped(keepSkipped);
    }

    static LexedText<Kind> lexedText(ScannerTables<Kind> tables, String text, boolean keepSkipped) {
      return keepSkipped ? lexedWithSkipped(tables, text) : lexed(tables, text);
    }
  }

  @Property(tries = 40, seed = "14")
  void lexersWithTokensOfEveryReach(@ForAll long seed) {
    Random random = new Random(seed);
    PooledLexer lexer = PooledLexer.any(random);
    edit(lexer, lexer.tables(), lexer.hasUnmatchedKind(), random);
  }

  @Property(tries = 15, seed = "15")
  void lexersOfRandomRegexes(@ForAll long seed) {
    Random random = new Random(seed);
    RandomLexer lexer = RandomLexer.of(random, 2);
    boolean hasUnmatchedKind = random.nextInt(4) > 0;
    edit(lexer, Lexers.tables(lexer.compile(), hasUnmatchedKind), hasUnmatchedKind, random);
  }

  /** At some place the token and the text that it looked at are stored apart. */
  @Example
  void anEditInTextThatAShortRollbackHadReadChangesThatToken() {
    ScannerTables<Kind> tables = Lexers.tables("a", "ab{8}c", "[bx]");
    for (int before = 0; before < 600; before++) {
      String text = "x".repeat(before) + "abbbbbbbb" + "x".repeat(600);
      LexedText<Kind> lexed = Generated.lexedText(tables, text, false);
      assertThat(lexed.replace(before + 9, before + 10, "c"))
          .isEqualTo(new LexedText.Change(before, 10, 1));
    }
  }

  private static void edit(
      Object lexer, ScannerTables<Kind> tables, boolean hasUnmatchedKind, Random random) {
    // An exception for each of many unmatched characters would make the fresh scans slow.
    int size =
        RandomRegex.pick(
            random, hasUnmatchedKind ? List.of(8, 60, 2000, 2000, 4000) : List.of(8, 60));
    String text =
        random.nextInt(3) > 0
            ? withRareDelimiters(piece(random, size), random)
            : piece(random, size);
    boolean keepSkipped = random.nextBoolean();
    LexedText<Kind> lexed = Generated.lexedText(tables, text, keepSkipped);
    List<Found> tokens = scan(tables, text, keepSkipped);
    compare(text, tokens, lexed, random);
    for (int round = 0; round < 25; round++) {
      Edit edit =
          random.nextBoolean()
              ? delimiterEdit(text, random)
              : randomEdit(text.length(), size, random);
      String edited =
          text.substring(0, edit.from()) + edit.replacement() + text.substring(edit.to());
      List<Found> fresh = scan(tables, edited, keepSkipped);
      try {
        int length = text.length();
        assertThrows(
            IndexOutOfBoundsException.class, () -> lexed.replace(edit.from(), length + 1, "a"));
        LexedText.Change change = lexed.replace(edit.from(), edit.to(), edit.replacement());
        compare(edited, fresh, lexed, random);
        checkChange(tokens, fresh, edit, change);
      } catch (AssertionError | RuntimeException e) {
        String shown = text.length() < 200 ? "[" + text + "]" : text.length() + " chars";
        throw new AssertionError("%s after %s of %s with %s".formatted(e, edit, shown, lexer), e);
      }
      text = edited;
      tokens = fresh;
    }
  }

  /** Returns an edit that may cut a CRLF or a surrogate pair, and often is at an end. */
  private static Edit randomEdit(int length, int size, Random random) {
    int from =
        random.nextInt(6) > 0 ? random.nextInt(length + 1) : random.nextBoolean() ? 0 : length;
    int removed = random.nextInt(random.nextInt(8) == 0 ? length + 1 : 3);
    String replacement =
        random.nextInt(30) == 0
            ? "😀".substring(random.nextInt(2)).substring(0, 1)
            : piece(random, random.nextInt(8) == 0 ? size : 3);
    return new Edit(from, Math.min(length, from + removed), replacement);
  }

  /** Leaves out nearly all of some delimiters, so that a token may look far beyond its end. */
  private static String withRareDelimiters(String text, Random random) {
    return Pattern.compile(RandomRegex.pick(random, List.of("[Ac😀É]", "[A😀]", "[c😀]")))
        .matcher(text)
        .replaceAll(match -> random.nextInt(text.length()) < 8 ? match.group() : "");
  }

  /** Puts in a delimiter, or takes out its last occurrence. */
  private static Edit delimiterEdit(String text, Random random) {
    String delimiter = RandomRegex.pick(random, DELIMITERS);
    int last = text.lastIndexOf(delimiter);
    int at = random.nextInt(text.length() + 1);
    return last >= 0 && random.nextBoolean()
        ? new Edit(last, last + delimiter.length(), "")
        : new Edit(at, at, delimiter);
  }

  private static String piece(Random random, int size) {
    String mark = random.nextInt(20) == 0 ? "\uFEFF" : "";
    return mark
        + RandomRegex.text(random, random.nextInt(size), random.nextInt(4) == 0 ? size / 8 + 1 : 3);
  }

  private static List<Found> scan(ScannerTables<Kind> tables, String text, boolean keepSkipped) {
    TokenScanner<Kind> scanner = new Generated(tables, text, keepSkipped);
    List<Found> tokens = new ArrayList<>();
    while (true) {
      try {
        if (scanner.next() == null) {
          return tokens;
        }
      } catch (LexException e) {
        // The faulty text is a token without a kind.
      }
      tokens.add(
          new Found(scanner.kind(), (int) scanner.start(), (int) scanner.end(), scanner.text()));
    }
  }

  private static void compare(
      String text, List<Found> expected, LexedText<Kind> lexed, Random random) {
    assertEquals(text, lexed.toString());
    List<Found> actual = new ArrayList<>();
    for (int i = 0; i < lexed.size(); i++) {
      actual.add(new Found(lexed.kind(i), lexed.start(i), lexed.end(i), lexed.text(i)));
    }
    assertIterableEquals(expected, actual);
    Positions positions = new Positions(text);
    for (int i = 0; i < lexed.size(); i += 1 + random.nextInt(1 + lexed.size() / 50)) {
      assertEquals(positions.place(lexed.start(i)), lexed.line(i) + ":" + lexed.column(i));
      if (lexed.start(i) > 0) {
        assertEquals(positions.lineStarts[lexed.start(i)], lexed.lineStart(lexed.line(i)));
      }
    }
    assertEquals(positions.lines[text.length()], lexed.lineCount());
    assertEquals(positions.lineStarts[text.length()], lexed.lineStart(lexed.lineCount()));
    assertThrows(IndexOutOfBoundsException.class, () -> lexed.lineStart(lexed.lineCount() + 1));
    int index = 0;
    for (int at = 0; at <= text.length(); at += 1 + random.nextInt(1 + text.length() / 100)) {
      while (index < expected.size() && expected.get(index).end() <= at) {
        index++;
      }
      assertEquals(index, lexed.indexAt(at), "the index at " + at);
    }
  }

  private static void checkChange(
      List<Found> old, List<Found> fresh, Edit edit, LexedText.Change change) {
    int first = change.first();
    int oldEnd = first + change.removed();
    int freshEnd = first + change.inserted();
    assertIterableEquals(old.subList(0, first), fresh.subList(0, first), "before " + change);
    assertIterableEquals(
        old.subList(oldEnd, old.size()).stream().map(token -> token.moved(edit.growth())).toList(),
        fresh.subList(freshEnd, fresh.size()),
        "after " + change);
    if (change.removed() > 0 && change.inserted() > 0) {
      Found head = old.get(first);
      Found tail = old.get(oldEnd - 1);
      assertFalse(
          head.end() <= edit.from() && head.equals(fresh.get(first)), change + " starts early");
      assertFalse(
          tail.start() >= edit.to() && tail.moved(edit.growth()).equals(fresh.get(freshEnd - 1)),
          change + " ends late");
    }
  }
}
