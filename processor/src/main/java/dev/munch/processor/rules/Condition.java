package dev.munch.processor.rules;

import dev.munch.processor.regex.Regex;
import dev.munch.processor.unicode.CodePointSet;

/** A question about a place in the input, which the scanner answers without consuming anything. */
public sealed interface Condition {
  /** Whether a line starts here. */
  record LineStart(boolean unixLines) implements Condition {}

  /** Whether a line, or the input, ends here. */
  record LineEnd(boolean unixLines) implements Condition {}

  /** Whether {@code regex} matches from here. */
  record LookAhead(Regex regex) implements Condition {}

  /** Whether there is a code point before here, and it is one of {@code set}. */
  record LookBehind(CodePointSet set) implements Condition {}
}
