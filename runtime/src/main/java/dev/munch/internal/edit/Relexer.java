package dev.munch.internal.edit;

import dev.munch.internal.edit.ChunkTree.Spot;
import dev.munch.internal.input.Input;
import dev.munch.internal.input.TextSource;
import dev.munch.internal.scan.Cursor;
import dev.munch.internal.scan.Lexicon;
import dev.munch.internal.scan.ModeStack;
import dev.munch.internal.scan.Tokenizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Scans an edited text from the first chunk that had read into the edit, until it comes to the
 * start of an old chunk in that chunk's modes. From there on, the old tokens are right.
 */
final class Relexer {
  /** The chars of a usual chunk. Fewer make an edit faster, and the tokens take more memory. */
  private static final int CHUNK = 256;

  /** The chars of one code point: how far a match sees behind its start, and past its last read. */
  static final int SIGHT = 2;

  private final Input input;
  private final Tokenizer tokenizer;
  private final Cursor token;
  private final int unmatchedKind;
  private final int level;

  // The chunk that is being filled.
  private int[] tokens = new int[2 * CHUNK];
  private int size;
  private int start;
  private int mode;
  private ModeStack saved;
  private int reach;

  Relexer(Lexicon lexicon, boolean keepSkipped) {
    input = new Input(TextSource.of("", 0), lexicon.automaton.skipsByteOrderMark);
    level = keepSkipped ? Tokenizer.KINDS : Tokenizer.TOKENS;
    tokenizer = new Tokenizer(lexicon, input);
    token = new Cursor(lexicon, input);
    unmatchedKind = lexicon.automaton.unmatchedKind;
    saved = lexicon.noModes;
  }

  /** Returns the new chunks from the start of {@code first} on, or from the start of all. */
  List<Chunk> relex(Edit edit, @Nullable Spot first) {
    input.open(edit);
    try {
      if (first != null) {
        token.moveTo(first.offset, first.chunk.mode, first.chunk.saved);
      }
      begin((int) token.end(), token.mode(), token.saved());
      return scan(edit, first);
    } finally {
      input.open(TextSource.of("", 0));
      tokenizer.matcher.forget();
    }
  }

  private List<Chunk> scan(Edit edit, @Nullable Spot first) {
    List<Chunk> chunks = new ArrayList<>();
    Spot old = first;
    boolean farSighted = false;
    while (true) {
      int from = (int) token.end();
      int modeBefore = token.mode();
      ModeStack savedBefore = token.saved();
      while (old != null && old.offset < Math.max(edit.to + SIGHT, from - edit.shift)) {
        old = old.end() < edit.old.length() ? edit.old.find(ChunkTree.OFFSET, old.end()) : null;
      }
      int toOld = old == null ? Integer.MAX_VALUE : old.offset + edit.shift - from;
      if (old != null && toOld == 0 && rejoins(old.chunk, from)) {
        chunks.add(finish(from));
        return chunks;
      }

      tokenizer.advance(token, Tokenizer.EVERYTHING);
      int matchReach = (int) Math.max(token.end(), tokenizer.matcher.takeReach()) + SIGHT;
      // A match that reads far stays apart, so that an edit beside it does not read all that again.
      boolean far = matchReach - from > CHUNK;
      boolean full = from - start >= CHUNK && toOld > CHUNK / 2;
      if (from > start
          && token.end() > from
          && (full || far != farSighted || token.end() - from > CHUNK)) {
        chunks.add(finish(from));
        begin(from, modeBefore, savedBefore);
      }
      farSighted = far;
      reach = Math.max(reach, matchReach);
      if (token.isEnd()) {
        chunks.add(finish((int) token.end()));
        return chunks;
      }
      if (tokenizer.shows(level, token)) {
        addToken();
      }
    }
  }

  /** A chunk that has become small takes in the next, if that is cheap, so that none dwindle. */
  private boolean rejoins(Chunk old, int offset) {
    return old.mode == token.mode()
        && old.saved.equals(token.saved())
        && (offset - start >= CHUNK / 4 || reach - start > CHUNK || old.reach > 2 * CHUNK);
  }

  private void begin(int offset, int firstMode, ModeStack firstSaved) {
    start = offset;
    mode = firstMode;
    saved = firstSaved;
    size = 0;
    reach = offset;
  }

  private void addToken() {
    if (size + Chunk.FIELDS > tokens.length) {
      tokens = Arrays.copyOf(tokens, 2 * size);
    }
    // Text in memory can have one other fault than being unmatched: nesting beyond the limit.
    tokens[size + Chunk.KIND] = token.isMatched() ? token.kind() : unmatchedKind;
    tokens[size + Chunk.START] = (int) token.start() - start;
    tokens[size + Chunk.END] = (int) token.end() - start;
    size += Chunk.FIELDS;
  }

  private Chunk finish(int end) {
    return new Chunk(
        input.text(start, end),
        Arrays.copyOf(tokens, size),
        mode,
        saved,
        reach - start,
        input.unitAt(end) == '\n');
  }
}
