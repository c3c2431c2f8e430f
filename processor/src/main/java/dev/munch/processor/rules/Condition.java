package dev.munch.processor.rules;

import dev.munch.processor.regex.Regex;
import dev.munch.processor.unicode.CodePointSet;

/** What an assertion tests at a position of the input. The test consumes nothing. */
public sealed interface Condition {
  /** Stands for the missing code point before the start of the input, or after its end. */
  int EDGE = -1;

  /** A condition that depends only on the code points on either side of the position. */
  sealed interface Local extends Condition {
    /** Returns whether this holds between two code points, each of which may be {@link #EDGE}. */
    boolean holds(int before, int after);
  }

  /** {@code ^}. LF, CRLF and CR each end a line; with {@code unixLines}, only LF does. */
  record LineStart(boolean unixLines) implements Local {
    @Override
    public boolean holds(int before, int after) {
      return before == EDGE || before == '\n' || (!unixLines && before == '\r' && after != '\n');
    }
  }

  /** {@code $}, for the line terminators of {@link LineStart} and the end of the input. */
  record LineEnd(boolean unixLines) implements Local {
    @Override
    public boolean holds(int before, int after) {
      return after == EDGE
          || (unixLines ? after == '\n' : after == '\r' || (after == '\n' && before != '\r'));
    }
  }

  /** Holds if there is a code point before the position, and it is in {@code set}. */
  record LookBehind(CodePointSet set) implements Local {
    @Override
    public boolean holds(int before, int after) {
      return before != EDGE && set.contains(before);
    }
  }

  /** Holds if {@code regex} matches from the position on. */
  record LookAhead(Regex regex) implements Condition {}
}
