package dev.munch.processor.regex;

import dev.munch.processor.unicode.CodePointSet;
import dev.munch.processor.unicode.NamedClasses;
import java.util.List;
import java.util.regex.Pattern;

/** Rewrites {@code \b}, {@code \R} and their like as look-arounds, for all later stages. */
final class Shorthands {
  private static final CodePointSet CR = CodePointSet.of('\r');
  private static final CodePointSet LF = CodePointSet.of('\n');

  private final Flags flags;
  private final Span span;

  Shorthands(Flags flags, Span span) {
    this.flags = flags;
    this.span = span;
  }

  /** {@code \R}, which leaves no LF behind its CR. */
  Regex lineBreak() {
    return choice(
        sequence(chars(CR), chars(LF)),
        sequence(chars(CR), ahead(chars(LF), false)),
        chars(NamedClasses.VERTICAL_SPACE.minus(CR)));
  }

  /** {@code \b}, or {@code \B}. */
  Regex wordBoundary(boolean expected) {
    CodePointSet word = flags.classes().word();
    return choice(
        sequence(behind(word, true), ahead(chars(word), !expected)),
        sequence(behind(word, false), ahead(chars(word), expected)));
  }

  /** Extends {@code $} to hold before U+0085, U+2028 and U+2029, where the dot stops too. */
  Regex orWhereDotStops(Regex lineEnd) {
    return choice(lineEnd, ahead(chars(NamedClasses.DOT.complement().minus(CR).minus(LF)), true));
  }

  /** {@code \A}. */
  Regex inputStart() {
    return behind(CodePointSet.ALL, false);
  }

  /** {@code \z}. */
  Regex inputEnd() {
    return ahead(chars(CodePointSet.ALL), false);
  }

  /** {@code \Z}: the end of the input, or the start of a line terminator that ends it. */
  Regex lastLineEnd() {
    Regex terminator =
        flags.has(Pattern.UNIX_LINES)
            ? chars(LF)
            : choice(
                sequence(chars(CR), chars(LF)),
                sequence(behind(CR, false), chars(LF)),
                chars(NamedClasses.DOT.complement().minus(LF)));
    return ahead(sequence(choice(terminator, sequence()), inputEnd()), true);
  }

  private Regex ahead(Regex body, boolean expected) {
    return new Regex.LookAhead(body, !expected, span);
  }

  private Regex behind(CodePointSet set, boolean expected) {
    return new Regex.LookBehind(chars(set), !expected, span);
  }

  private Regex chars(CodePointSet set) {
    return new Regex.Chars(set, span);
  }

  private Regex sequence(Regex... items) {
    return new Regex.Sequence(List.of(items), span);
  }

  private Regex choice(Regex... options) {
    return new Regex.Choice(List.of(options), span);
  }
}
