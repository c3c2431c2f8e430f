package dev.munch.internal.match;

import static dev.munch.internal.match.LongestMatch.NO_MATCH;
import static dev.munch.internal.tables.Automaton.DEAD;

import dev.munch.internal.input.Input;
import dev.munch.internal.tables.Automaton;
import dev.munch.internal.tables.Ending;

/**
 * Finds the closer of a rule with {@code until}.
 *
 * <p>Where the closer repeats the opener, its middle is plain text by the time that the opener has
 * won. Knuth, Morris and Pratt's search finds each place of that text. The automaton for what comes
 * before it follows at that text's distance, and the one for what comes after it runs from there.
 */
final class Closers {
  private static final long NO_SEARCH = -1;

  private final Automaton automaton;
  private final Input input;
  private final Walk walk;
  private final Groups groups;

  // The search in progress, which outlasts a wait for more text.
  private long openerStart = NO_SEARCH;
  private int openerRule;
  private long offset;
  private long firstEnd;

  private final StringBuilder middle = new StringBuilder();

  /** By length of a prefix of the middle, the length of its longest proper border. */
  private int[] borders = new int[0];

  /** How much of the middle ends at {@link #offset}. */
  private int matched;

  private int beforeState;
  private long beforeOffset;

  Closers(Automaton automaton, Input input, Walk walk, Groups groups) {
    this.automaton = automaton;
    this.input = input;
    this.walk = walk;
    this.groups = groups;
  }

  void forget() {
    openerStart = NO_SEARCH;
  }

  /**
   * Returns the end of the closer that ends first; or a negative code, and where the walk stopped.
   */
  long tokenEnd(int rule, Ending ending, long from, long openerEnd) {
    if (!(ending instanceof Ending.UntilEcho echo)) {
      int code = walk.run(((Ending.Until) ending).start(), openerEnd, /* givenBack= */ false);
      return code >= 0 ? walk.end : code == NO_MATCH ? passRest(walk.stop) : code;
    }
    if (openerStart != from || openerRule != rule) {
      beginSearch(rule, echo, from, openerEnd);
    }
    long end = walk.refusal != 0 ? walk.refusal : search(echo);
    openerStart = end == Input.WAITING ? openerStart : NO_SEARCH;
    return end;
  }

  private void beginSearch(int rule, Ending.UntilEcho echo, long from, long openerEnd) {
    beforeState = echo.before();
    middle.setLength(0);
    for (int piece = 0; piece < echo.groups().size(); piece++) {
      int group = echo.groups().get(piece);
      if (group < 0) {
        middle.append(echo.literals().get(piece));
      } else if (groups.find(rule, group, from, openerEnd)) {
        for (long unit = groups.start; unit < groups.end; unit++) {
          middle.append((char) input.unitAt(unit));
        }
      } else {
        beforeState = DEAD;
      }
    }
    borders = borders.length > middle.length() ? borders : new int[2 * middle.length() + 1];
    for (int length = 2; length <= middle.length(); length++) {
      borders[length] = extend(borders[length - 1], middle.charAt(length - 1));
    }
    openerStart = walk.refusal == 0 ? from : NO_SEARCH;
    openerRule = rule;
    offset = openerEnd;
    beforeOffset = openerEnd;
    matched = 0;
    firstEnd = Input.NEVER;
  }

  private long search(Ending.UntilEcho echo) {
    while (true) {
      if (matched == 0
          && firstEnd == Input.NEVER
          && !canStartAt(offset)
          && beforeOffset == offset) {
        passText();
      }
      if (matched == middle.length()
          && canStartAt(offset - matched)
          && walk.run(echo.after(), offset, /* givenBack= */ true) >= 0) {
        firstEnd = Math.min(firstEnd, walk.end);
      }
      if (walk.refusal != 0) {
        return walk.refusal;
      }
      int codePoint = offset < firstEnd ? walk.read(offset) : Input.END;
      if (codePoint < 0) {
        return firstEnd < Input.NEVER && walk.refusal == 0 ? firstEnd : codePoint;
      }
      for (long next = offset + Character.charCount(codePoint); offset < next; offset++) {
        matched = extend(matched, input.unitAt(offset));
      }
    }
  }

  /**
   * Moves on within the window while the part of the closer before its middle surely has not come.
   */
  private void passText() {
    long first = offset - input.base;
    long stop = Math.min(input.limit, input.tokenStart() + input.maxLength - input.base);
    if (first < 0 || first >= stop || walk.refusal != 0) {
      return;
    }
    char[] chars = input.chars;
    char[] columns = automaton.columns;
    int[] rows = automaton.rows;
    int state = beforeState;
    int index = (int) first;
    int cell = rows[state + columns[chars[index]]];
    while (cell > DEAD && index < stop) {
      state = cell;
      boolean mayEnd = automaton.mayAccept(state);
      do {
        cell = mayEnd ? DEAD : rows[state + columns[chars[index + 1]]];
        index++;
      } while (cell == state && index < stop);
    }
    beforeState = state;
    beforeOffset = input.base + index;
    offset = beforeOffset;
  }

  /** Returns how much of the middle has matched after one more char. */
  private int extend(int length, int unit) {
    int border = length;
    while (border == middle.length() || middle.charAt(border) != unit) {
      if (border == 0) {
        return 0;
      }
      border = borders[border];
    }
    return border + 1;
  }

  /** Returns whether the part of the closer before its middle ends at an offset. */
  private boolean canStartAt(long start) {
    while (beforeOffset <= start) {
      int state = walk.settle(beforeState, beforeOffset);
      if (state == DEAD || beforeOffset == start) {
        return automaton.accepts(state);
      }
      int codePoint = input.codePointAt(beforeOffset);
      beforeState = walk.step(state, codePoint);
      beforeOffset += Character.charCount(codePoint);
    }
    return false;
  }

  /** For a closer that can no longer come, such as one that needs the start of the input. */
  private int passRest(long from) {
    int codePoint;
    for (long rest = from; (codePoint = walk.read(rest)) >= 0; ) {
      rest += Character.charCount(codePoint);
    }
    return codePoint;
  }
}
