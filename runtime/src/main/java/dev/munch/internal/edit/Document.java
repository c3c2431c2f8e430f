package dev.munch.internal.edit;

import dev.munch.internal.edit.ChunkTree.Spot;
import dev.munch.internal.scan.Lexicon;
import java.util.List;

/** A text and its tokens. Reading changes nothing, so any number of threads may read at once. */
public final class Document {
  /** Leaves room for a match to see past the end. */
  private static final int MAX_LENGTH = Integer.MAX_VALUE - 4 * Relexer.SIGHT;

  private final ChunkTree chunks = new ChunkTree();
  private final Relexer relexer;
  private final boolean skipsByteOrderMark;

  /** Scans a text. */
  public Document(Lexicon lexicon, String text, boolean keepSkipped) {
    relexer = new Relexer(lexicon, keepSkipped);
    skipsByteOrderMark = lexicon.automaton.skipsByteOrderMark;
    chunks.replace(0, 0, relexer.relex(new Edit(chunks, 0, 0, text), null));
  }

  /** Replaces a range of the text. */
  public Difference replace(int from, int to, String replacement) {
    if (from < 0 || from > to || to > chunks.length()) {
      throw new IndexOutOfBoundsException(
          "From "
              + from
              + " to "
              + to
              + " is no range in a text of "
              + chunks.length()
              + " chars.");
    }
    Edit edit = new Edit(chunks, from, to, replacement);
    if (edit.shift > MAX_LENGTH - chunks.length()) {
      throw new IllegalArgumentException("The text would be too long for offsets that are ints.");
    }
    Spot first = chunks.find(ChunkTree.REACH, from);
    List<Chunk> fresh = relexer.relex(edit, first);
    int oldEnd = first.offset - edit.shift;
    for (Chunk chunk : fresh) {
      oldEnd += chunk.text.length();
    }
    Difference difference = Difference.of(edit, first, oldEnd, fresh);
    chunks.replace(first.offset, oldEnd, fresh);
    return difference;
  }

  /** Returns the number of tokens. */
  public int size() {
    return chunks.size();
  }

  /** Returns the ordinal of a token's kind. */
  public int kind(int index) {
    return field(spot(index), index, Chunk.KIND);
  }

  /** Returns where a token starts. */
  public int start(int index) {
    Spot spot = spot(index);
    return spot.offset + field(spot, index, Chunk.START);
  }

  /** Returns where a token ends. */
  public int end(int index) {
    Spot spot = spot(index);
    return spot.offset + field(spot, index, Chunk.END);
  }

  /** Returns the text of a token. */
  public String text(int index) {
    Spot spot = spot(index);
    return spot.chunk.text.substring(
        field(spot, index, Chunk.START), field(spot, index, Chunk.END));
  }

  /** Returns the line of a token. */
  public int line(int index) {
    Spot spot = spot(index);
    return 1 + spot.lines + spot.chunk.linesBefore(field(spot, index, Chunk.START));
  }

  /** Returns the column of a token. */
  public int column(int index) {
    Spot spot = spot(index);
    int start = field(spot, index, Chunk.START);
    int columns = 1 + spot.chunk.columnsBefore(start);
    if (spot.chunk.linesBefore(start) > 0) {
      return columns;
    }
    return columns + spot.columns - (spot.lines == 0 ? lineStart(1) : 0);
  }

  /** Returns the number of lines. */
  public int lineCount() {
    return 1 + chunks.lines();
  }

  /** Returns the offset of a line's first column. */
  public int lineStart(int line) {
    if (line < 1 || line > lineCount()) {
      throw new IndexOutOfBoundsException(
          "There is no line " + line + " among " + lineCount() + ".");
    }
    if (line == 1) {
      String start = chunks.find(ChunkTree.REACH, 0).chunk.text;
      return skipsByteOrderMark && start.startsWith("\uFEFF") ? 1 : 0;
    }
    Spot spot = chunks.find(ChunkTree.LINE, line - 2);
    return spot.offset + spot.chunk.afterLines(line - 1 - spot.lines);
  }

  /** Returns the index of the first token that ends after an offset, or else the size. */
  public int indexAt(int offset) {
    if (offset < 0 || offset > chunks.length()) {
      throw new IndexOutOfBoundsException(
          "There is no offset " + offset + " in a text of " + chunks.length() + " chars.");
    }
    if (offset == chunks.length()) {
      return size();
    }
    Spot spot = chunks.find(ChunkTree.OFFSET, offset);
    int token = 0;
    while (token < spot.chunk.size() && spot.offset + spot.chunk.get(token, Chunk.END) <= offset) {
      token++;
    }
    return spot.index + token;
  }

  /** Returns the whole text. */
  @Override
  public String toString() {
    char[] text = new char[chunks.length()];
    chunks.getChars(0, text.length, text, 0);
    return new String(text);
  }

  private Spot spot(int index) {
    if (index < 0 || index >= size()) {
      throw new IndexOutOfBoundsException("There is no token " + index + " among " + size() + ".");
    }
    return chunks.find(ChunkTree.INDEX, index);
  }

  private static int field(Spot spot, int index, int field) {
    return spot.chunk.get(index - spot.index, field);
  }
}
