package dev.munch;

import dev.munch.ChunkTree.Spot;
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

  /** The fast loop reads beyond a token only what the token's action gives back. */
  private static final int CUT = 2 * ScannerTables.MAX_CUT;

  private final ScannerInput input = ScannerInput.of("");
  private final Cursor token;
  private final int filter;

  // The chunk that is being filled.
  private int[] tokens = new int[2 * CHUNK];
  private int size;
  private int start;
  private ScannerState state;
  private int extent;

  Relexer(ScannerTables<?> tables, int filter) {
    this.filter = filter;
    token = input.attach(tables);
    state = token.state();
  }

  /** Returns the new chunks from the start of {@code first} on, or from the start of all. */
  List<Chunk> relex(Edit edit, @Nullable Spot first) {
    if (first != null) {
      token.moveTo(first.offset, first.chunk.state.mode, first.chunk.state.saved);
    }
    input.open(edit, (int) token.end, edit.length());
    begin((int) token.end, token.state());
    List<Chunk> chunks = scan(edit, first);
    token.moveTo(0, 0, null);
    input.open("", 0, 0);
    return chunks;
  }

  private List<Chunk> scan(Edit edit, @Nullable Spot first) {
    List<Chunk> chunks = new ArrayList<>();
    Matcher matcher = input.tokenizer().matcher;
    Spot old = first;
    boolean farSighted = false;
    while (true) {
      int from = (int) token.end;
      int modeBefore = token.mode;
      ScannerState savedBefore = token.saved;
      while (old != null && old.offset < Math.max(edit.to + SIGHT, from - edit.shift)) {
        old = old.end() < edit.old.length() ? edit.old.find(ChunkTree.CHARS, old.end()) : null;
      }
      int toOld = old == null ? Integer.MAX_VALUE : old.offset + edit.shift - from;
      if (old != null && toOld == 0 && rejoins(old.chunk, from)) {
        chunks.add(finish(edit, from));
        return chunks;
      }

      matcher.furthest = 0;
      token.advance(Cursor.EVERY_MATCH);
      int matchExtent = (int) Math.max(token.end + CUT, matcher.furthest) + SIGHT;
      // A match that reads far stays apart, so that an edit beside it does not read all that again.
      boolean far = matchExtent - from > CHUNK;
      boolean full = from - start >= CHUNK && toOld > CHUNK / 2;
      if (from > start
          && token.end > from
          && (full || far != farSighted || token.end - from > CHUNK)) {
        chunks.add(finish(edit, from));
        begin(from, new ScannerState(token.tables, modeBefore, savedBefore));
      }
      farSighted = far;
      extent = Math.max(extent, matchExtent);
      if (token.isEnd()) {
        chunks.add(finish(edit, (int) token.end));
        return chunks;
      }
      if (token.isStopOf(filter)) {
        addToken();
      }
    }
  }

  /** A chunk that has become small takes in the next, if that is cheap, so that none dwindle. */
  private boolean rejoins(Chunk old, int offset) {
    return old.state.equals(token.state())
        && (offset - start >= CHUNK / 4 || extent - start > CHUNK || old.extent > 2 * CHUNK);
  }

  private void begin(int offset, ScannerState first) {
    start = offset;
    state = first;
    size = 0;
    extent = offset;
  }

  private void addToken() {
    if (size + Chunk.FIELDS > tokens.length) {
      tokens = Arrays.copyOf(tokens, 2 * size);
    }
    // Text in memory can have one other fault than being unmatched: nesting beyond the limit.
    tokens[size + Chunk.KIND] =
        token.status <= Cursor.MATCHED ? token.kind : token.tables.unmatchedKind;
    tokens[size + Chunk.START] = (int) token.start - start;
    tokens[size + Chunk.END] = (int) token.end - start;
    size += Chunk.FIELDS;
  }

  private Chunk finish(Edit edit, int end) {
    return new Chunk(
        edit.subSequence(start, end),
        Arrays.copyOf(tokens, size),
        state,
        extent - start,
        end < edit.length() && edit.charAt(end) == '\n');
  }
}
