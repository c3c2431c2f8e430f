package dev.munch.importer.model;

import static java.util.stream.Collectors.joining;

import dev.munch.processor.unicode.Notation;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** Hands out names that are legal and distinct, and as near as may be to the ones wanted. */
public final class NameScope {
  private static final String SYMBOLS = " \t\n\r!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";
  private static final List<String> SYMBOL_NAMES =
      List.of(
          ("SPACE TAB LF CR BANG QUOTE HASH DOLLAR PERCENT AMP APOSTROPHE LPAREN RPAREN STAR PLUS"
                  + " COMMA MINUS DOT SLASH COLON SEMICOLON LESS EQUAL GREATER QUESTION AT LBRACKET"
                  + " BACKSLASH RBRACKET CARET UNDERSCORE BACKTICK LBRACE BAR RBRACE TILDE")
              .split(" "));

  /** A word, whose parts a hyphen, space or underscore may join; or else any one character. */
  private static final Pattern PART =
      Pattern.compile("(?s)([\\p{L}\\p{Nd}]+)(?:[-_ ](?=[\\p{L}\\p{Nd}]))?|.");

  private static final int MAX_PARTS = 6;

  private final Set<String> taken = new HashSet<>();
  private final boolean java;

  private NameScope(boolean java) {
    this.java = java;
  }

  /** Returns an empty scope for kinds, or for modes. */
  public static NameScope ofConstants() {
    return new NameScope(true);
  }

  /** Returns an empty scope for definitions, whose names are ASCII. */
  public static NameScope ofDefinitions() {
    return new NameScope(false);
  }

  /**
   * Returns a name to claim for a literal: {@code PLUS_EQUAL} for +=, {@code END_IF} for end-if.
   */
  public static String forLiteral(String text) {
    String name =
        PART.matcher(Notation.abbreviate(text, 60))
            .results()
            .limit(MAX_PARTS)
            .map(
                part -> part.group(1) != null ? part.group(1) : symbol(part.group().codePointAt(0)))
            .collect(joining("_"))
            .toUpperCase(Locale.ROOT);
    return name.isEmpty() || Character.isDigit(name.codePointAt(0)) ? "T_" + name : name;
  }

  private static String symbol(int codePoint) {
    int index = SYMBOLS.indexOf(codePoint);
    return index >= 0 ? SYMBOL_NAMES.get(index) : "U%04X".formatted(codePoint);
  }

  /** Returns whether no call has given out this name. */
  public boolean isFree(String name) {
    return !taken.contains(name);
  }

  /** Returns {@code wanted} if it is legal and free, or else a name like it. Each call is new. */
  public String claim(String wanted) {
    IntPredicate legal =
        java
            ? c -> Character.isJavaIdentifierPart(c) && !Character.isIdentifierIgnorable(c)
            : c -> c < 0x80 && Character.isLetterOrDigit(c);
    StringBuilder cleaned = new StringBuilder();
    wanted.codePoints().forEach(c -> cleaned.appendCodePoint(legal.test(c) ? c : '_'));
    if (cleaned.isEmpty() || !Character.isJavaIdentifierStart(cleaned.codePointAt(0))) {
      cleaned.insert(0, '_');
    }
    String base = cleaned + (java && SourceVersion.isKeyword(cleaned) ? "_" : "");
    String name = base;
    for (int copy = 2; !taken.add(name); copy++) {
      name = base + "_" + copy;
    }
    return name;
  }
}
