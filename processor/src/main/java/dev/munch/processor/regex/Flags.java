package dev.munch.processor.regex;

import dev.munch.processor.unicode.CaseFolding;
import dev.munch.processor.unicode.CodePointSet;
import dev.munch.processor.unicode.NamedClasses;
import java.util.regex.Pattern;

/**
 * The flags in force at some position in a regex.
 *
 * @param bits the flags, as the constants of {@link Pattern}
 * @param simpleFolding whether case is ignored, when it is, as {@code ignoreCase = true} asks
 */
public record Flags(int bits, boolean simpleFolding) {
  /** The flags at the start of a rule. Anchors are about lines, so {@code m} is on. */
  public static Flags initial(boolean ignoreCase) {
    int caseBits = ignoreCase ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0;
    return new Flags(Pattern.MULTILINE | caseBits, ignoreCase);
  }

  /** Returns the bits that a flag's letter stands for, or 0 if it is no flag. */
  static int bitsOf(int letter) {
    return switch (letter) {
      case 'i' -> Pattern.CASE_INSENSITIVE;
      case 'u' -> Pattern.UNICODE_CASE;
      case 'U' -> Pattern.UNICODE_CHARACTER_CLASS | Pattern.UNICODE_CASE;
      case 's' -> Pattern.DOTALL;
      case 'x' -> Pattern.COMMENTS;
      case 'd' -> Pattern.UNIX_LINES;
      case 'm' -> Pattern.MULTILINE;
      default -> 0;
    };
  }

  boolean has(int flag) {
    return (bits & flag) != 0;
  }

  Flags with(int flags, boolean on) {
    return new Flags(on ? bits | flags : bits & ~flags, simpleFolding);
  }

  /** A definition keeps its own spaces and hashes, however the rule that uses it is laid out. */
  Flags forDefinition() {
    return with(Pattern.COMMENTS, false);
  }

  CaseFolding folding() {
    if (!has(Pattern.CASE_INSENSITIVE)) {
      return CaseFolding.NONE;
    }
    if (!has(Pattern.UNICODE_CASE)) {
      return CaseFolding.ASCII;
    }
    return simpleFolding ? CaseFolding.SIMPLE : CaseFolding.JAVA;
  }

  NamedClasses classes() {
    return new NamedClasses(has(Pattern.CASE_INSENSITIVE), has(Pattern.UNICODE_CHARACTER_CLASS));
  }

  CodePointSet dot() {
    if (has(Pattern.DOTALL)) {
      return CodePointSet.ALL;
    }
    return has(Pattern.UNIX_LINES) ? CodePointSet.of('\n').complement() : NamedClasses.DOT;
  }
}
