package dev.munch.internal.match;

import static dev.munch.internal.tables.Automaton.DEAD;

import dev.munch.internal.input.Input;
import dev.munch.internal.tables.Automaton;
import dev.munch.internal.tables.Ending;
import java.util.IdentityHashMap;

/** Splits the match of a rule with {@code followedBy} into its token and its context. */
final class Contexts {
  private final Automaton automaton;
  private final Input input;
  private final Walk walk;

  /**
   * By rule, for states of its head: an offset that no context reaches from there on. Without this,
   * a head that reads far in vain would do so for each token.
   */
  private final IdentityHashMap<Ending, Memo> memos = new IdentityHashMap<>();

  Contexts(Automaton automaton, Input input, Walk walk) {
    this.automaton = automaton;
    this.input = input;
    this.walk = walk;
  }

  /** Returns the end of the longest head whose context ends the match, or a negative code. */
  long headEnd(Ending.FollowedBy ending, long from, long matchEnd) {
    Memo memo = memos.get(ending);
    long headEnd = matchEnd;
    int endState = DEAD;
    long offset = from;
    int state = walk.settle(ending.head, from);
    while (state != DEAD) {
      if (automaton.accepts(state)
          && walk.run(ending.context, offset, /* givenBack= */ true) >= 0
          && walk.end == matchEnd) {
        headEnd = offset;
        endState = state;
      }
      if (offset == matchEnd || walk.refusal != 0) {
        break;
      }
      int codePoint = input.codePointAt(offset);
      long next = offset + Character.charCount(codePoint);
      state = walk.settle(walk.step(state, codePoint), next);
      int known = memo == null ? Memo.UNKNOWN : memo.find(state, offset, next);
      if (memo != null && known != Memo.UNKNOWN && memo.offset(known) <= matchEnd) {
        break;
      }
      offset = next;
    }
    if (offset - headEnd > Memo.SMALLEST_BLOCK) {
      remember(
          memos.computeIfAbsent(ending, key -> new Memo(input)),
          endState,
          headEnd,
          offset,
          matchEnd);
    }
    return walk.refusal != 0 ? walk.refusal : headEnd;
  }

  private void remember(Memo memo, int start, long from, long to, long matchEnd) {
    int state = start;
    for (long offset = from; offset < to && walk.refusal == 0; ) {
      int codePoint = input.codePointAt(offset);
      long previous = offset;
      offset += Character.charCount(codePoint);
      state = walk.settle(walk.step(state, codePoint), offset);
      if (memo.entersBlock(previous, offset)) {
        memo.put(state, offset, 0, matchEnd);
      }
    }
  }
}
