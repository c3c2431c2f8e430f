package dev.munch.internal.scan;

import static dev.munch.internal.fused.FusedTable.NO_RULE;

import dev.munch.internal.input.Input;
import dev.munch.internal.tables.Automaton;

/**
 * Keeps a {@link Block} of matches ahead of a scanner. They are guesses, which hold from wherever a
 * true token ends at the start of one, in its mode.
 *
 * <p>While the queue <em>follows</em> the scanner's token, {@link Block#take} is all that a plain
 * token costs. Anything else goes to the {@link Tokenizer}, which asks {@link #rule} before it
 * matches by itself. So the queue can be wrong or empty at no more than a loss of time.
 */
final class MatchQueue {
  // The length of a block. It is twice as much as was of use in the last.
  private static final int MIN_REACH = 1 << 6;
  private static final int FIRST_REACH = 1 << 13;

  /** How many matches are left to the tokenizer when not even a short block is of use. */
  private static final int PAUSE = 256;

  /** After so many matches in a row that were not foreseen, the rest of a block is given up. */
  private static final int MAX_MISSES = 4;

  /** How many entries are checked at once for a mode that they were not matched in. */
  private static final int MAX_CHECKED = 1 << 7;

  private final Block block;
  private final Lexicon lexicon;
  private final Automaton automaton;
  private final Input input;

  /** The entry at which a search starts. */
  private int position;

  // A run of entries that were matched in one mode, and hold in another too.
  private int runMode;
  private int otherMode;
  private int runFrom;
  private int runTo;

  private int reach = FIRST_REACH;

  /** How many chars were read to fill the block, and how many of them the tokenizer read again. */
  private int read;

  private long missedChars;
  private int misses;
  private int pause;

  /** A match has read on to here, and not ended. To read that again could be quadratic. */
  private long overrun;

  MatchQueue(Block block, Lexicon lexicon, Input input) {
    this.block = block;
    this.lexicon = lexicon;
    this.automaton = lexicon.automaton;
    this.input = input;
  }

  /** Follows a token if the entries hold from its end, and none starts beyond the horizon. */
  void follow(Cursor token, long horizon) {
    park();
    if (covers(token.end, horizon)
        && comesAfter(seek(token.end), token)
        && holds(position, token.mode)) {
      block.next = position;
      misses = 0;
    }
  }

  /** Returns whether the queue follows a token, and can go on doing so if that changes its mode. */
  boolean followsIn(int mode) {
    return block.next != 0 && holds(block.next, mode);
  }

  /** Advances the token that the queue follows if the next one needs only a change of mode. */
  boolean takeWithModeChange(Cursor token, int level, Tokenizer tokenizer) {
    int index = block.next;
    int rule = index == 0 || level != block.level ? NO_RULE : block.rule(index);
    if (rule == NO_RULE
        || block.mode(index) != token.mode
        || automaton.outcomes[rule] != Automaton.TOKEN
        || automaton.modeChanges[rule] == Automaton.STAY
        || !tokenizer.changeMode(token, rule)) {
      return false;
    }
    block.takeSpecial(token);
    if (block.mode(index + 1) != token.mode) {
      park();
    }
    return true;
  }

  /** Advances a token if the next is the input's first and plain, or its end. Short inputs gain. */
  boolean takeAtEdge(Cursor token, int level, Tokenizer tokenizer) {
    if (token.end == 0 && token.status == Cursor.NONE && level < Tokenizer.LEVELS) {
      block.next = input.contentStart() == 0 && fill(token, level, tokenizer) ? 1 : 0;
      return block.take(token, level) >= 0;
    }
    if (!block.isUsedUp(level)
        || !input.endsAt(block.limit)
        || automaton.mayAccept(automaton.modeStarts[token.mode])) {
      return false;
    }
    token.start = token.end = block.limit;
    token.status = Cursor.END;
    token.kind = automaton.endKind;
    return true;
  }

  /** Stops following the token. */
  void park() {
    position = block.next == 0 ? position : block.next;
    block.next = 0;
  }

  /** Forgets the block. */
  void clear() {
    block.next = 0;
    block.limit = block.base;
    read = 0;
    pause = 0;
    overrun = 0;
  }

  /**
   * Returns the rule that matches at the end of a token, if that is known, or else a negative
   * number. A token that has no text yet may first move on past matches that the level hides.
   */
  int rule(Cursor token, int level, Tokenizer tokenizer) {
    if (pause > 0) {
      pause--;
      return NO_RULE;
    }
    do {
      if ((!covers(token.end, tokenizer.horizon) || misses > MAX_MISSES)
          && !fill(token, level, tokenizer)) {
        return NO_RULE;
      }
      if (comesAfter(seek(token.end), token)
          && block.level >= level
          && holds(position, token.mode)) {
        token.start = token.end = block.start(position);
      }
    } while (token.end == block.limit);

    boolean foreseen = block.start(position) == token.end && holds(position, token.mode);
    misses = foreseen ? 0 : misses + 1;
    // The limit counts what a rollback has read too, and that may be all of the window.
    boolean withinLimit = input.base() + input.limit() - token.start <= input.maxLength();
    return foreseen && withinLimit ? block.rule(position) : NO_RULE;
  }

  /** Returns where the match ends that {@link #rule} has given. */
  long end() {
    return block.end(position);
  }

  /** Notes that the tokenizer had to read some text itself. */
  void missed(long from, long to) {
    missedChars += Math.max(0, Math.min(to, block.limit) - from);
  }

  private boolean covers(long offset, long horizon) {
    return offset >= block.base && offset < block.limit && block.limit <= horizon;
  }

  /** Finds the first entry that starts at or after an offset in the block. */
  private int seek(long offset) {
    int index = position;
    while (block.start(index) < offset) {
      index++;
    }
    while (index > 1 && block.start(index - 1) >= offset) {
      index--;
    }
    position = index;
    return index;
  }

  /** Returns whether an entry, or the hidden matches before it, come right after a whole token. */
  private boolean comesAfter(int index, Cursor token) {
    return token.status != Cursor.JOINING
        && (block.end(index - 1) == token.end || block.start(index) == token.end);
  }

  /** Returns whether an entry holds in a mode, and then so do those that are taken after it. */
  private boolean holds(int index, int mode) {
    // Which of the two modes it is cannot be foreseen, so that must not decide a branch.
    boolean known =
        (index >= runFrom && index < runTo)
            ? Math.min(mode ^ runMode, mode ^ otherMode) == 0
            : block.mode(index) == mode;
    return known || check(index, mode);
  }

  private boolean check(int first, int mode) {
    boolean[] inDoubt = lexicon.rulesInDoubt(block.mode(first), mode, block.level);
    if (inDoubt == null || (block.rule(first) != NO_RULE && inDoubt[block.rule(first)])) {
      return false;
    }
    int index = first;
    while (index < first + MAX_CHECKED && block.isPlain(index) && !inDoubt[block.rule(index)]) {
      index++;
    }
    block.stopAt(index);
    runMode = block.mode(first);
    otherMode = mode;
    runFrom = first;
    runTo = Math.max(index, first + 1);
    return true;
  }

  /** Fills the block from the end of a token on. Returns whether it has any match then. */
  private boolean fill(Cursor token, int level, Tokenizer tokenizer) {
    long from = token.end;
    adaptReach(Math.min(from - block.base, read) - missedChars);
    long allowed =
        Math.min(Math.min(input.maxLength(), tokenizer.horizon - from), Block.MAX_LENGTH);
    int most = (int) Math.min(allowed, input.available(from, reach));
    block.limit = block.base;
    boolean fills = most > 0 && pause == 0 && from >= overrun && token.mode < Block.MAX_MODES;
    read = fills ? block.fill(token, Math.min(reach, most), most, level, tokenizer) : 0;
    boolean found = block.limit > block.base;
    if (read >= (found ? 2 * Block.MAX_LENGTH : most)) {
      overrun = Math.max(overrun, from + read);
      read = 0;
    }
    position = 1;
    runTo = 0;
    misses = 0;
    missedChars = 0;
    return found;
  }

  /** So no more chars are read in vain than a multiple of those that were of use. */
  private void adaptReach(long used) {
    if (read > 0) {
      // A block that ends early by itself, as at the window's end, is no reason for a shorter one.
      long least = 4 * used >= 3L * read ? reach : reach / 8;
      reach = (int) Math.min(Math.max(2 * used, least), Block.MAX_LENGTH);
    }
    if (reach < MIN_REACH) {
      reach = MIN_REACH;
      pause = PAUSE;
    }
  }
}
