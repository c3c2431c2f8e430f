package dev.munch.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** UTF-8 in memory as a source. Users see its offsets in bytes. */
public final class Utf8Source extends MemorySource {
  /** A place is a char offset in the high half, and its byte offset in the low one. */
  private static final int CHAR = Integer.SIZE;

  private static final int BYTE = 0;

  private final Utf8Page page = new Utf8Page();
  private final byte[] sequence = new byte[4];
  private ByteBuffer bytes;

  /** The rising places at which pages have started, from which any other can be counted. */
  private long[] landmarks = new long[4];

  private int landmarkCount;

  /** The place that was counted last. */
  private long counted;

  private Utf8Source(ByteBuffer bytes) {
    this.bytes = bytes;
  }

  /**
   * Takes over a buffer whose position is 0. If the source that this is to replace reads UTF-8 too,
   * it is used again with its buffers.
   */
  public static Source of(ByteBuffer bytes, @Nullable Source replaced) {
    Utf8Source source =
        replaced instanceof Utf8Source ? (Utf8Source) replaced : new Utf8Source(bytes);
    source.bytes = bytes;
    return source;
  }

  @Override
  void takeOver(Input input) {
    page.clear();
    input.page = page;
    landmarkCount = 1;
    counted = 0;
  }

  @Override
  protected int length() {
    return bytes.limit();
  }

  @Override
  protected void load(Input input, int from, int count) {
    long place;
    if (page.covers(from)) {
      int first = page.splitsPair(from) ? from - 1 : from;
      place = ((long) first << CHAR) | page.byteAt(first);
    } else {
      place = count(from, CHAR);
    }
    note(place);
    page.decode(bytes, part(place, CHAR), part(place, BYTE), input.chars, count);
    loaded(input, page.firstChar, page.length, toUnits(page.firstChar + page.length) == length());
  }

  @Override
  public long toUnits(long offset) {
    return page.covers(offset) ? page.byteAt(offset) : part(count(offset, CHAR), BYTE);
  }

  @Override
  public long fromUnits(long units) {
    return part(count(Math.max(0, units), BYTE), CHAR);
  }

  @Override
  boolean isMalformed(long offset) {
    loadSequence((int) toUnits(offset));
    return Utf8.decode(sequence, 0, Utf8.width(sequence, 0)) == Utf8.MALFORMED;
  }

  @Override
  public String describeMalformed(long offset) {
    int start = (int) toUnits(offset);
    loadSequence(start);
    int width = Utf8.width(sequence, 0);
    boolean cutShort = start + width == length() && width < Utf8.announcedWidth(sequence[0] & 0xFF);
    return MalformedBytes.describe(Arrays.copyOf(sequence, width), UTF_8, cutShort);
  }

  /** Returns the last place between code points whose char or byte offset is at most a target. */
  private long count(long target, int unit) {
    int low = 0;
    for (int high = landmarkCount; high - low > 1; ) {
      int middle = (low + high) >>> 1;
      boolean before = part(landmarks[middle], unit) <= target;
      low = before ? middle : low;
      high = before ? high : middle;
    }
    long place = landmarks[low];
    long stretch = landmarks[Math.min(low + 1, landmarkCount - 1)] - place;
    if (stretch != 0 && part(stretch, CHAR) == part(stretch, BYTE)) {
      // Up to the next landmark each char is one byte.
      return place + (target - part(place, unit)) * ((1L << CHAR) + 1);
    }
    place = part(counted, unit) <= target ? Math.max(place, counted) : place;
    while (part(place, BYTE) < length()) {
      loadSequence(part(place, BYTE));
      int width = Utf8.width(sequence, 0);
      long next = place + ((width == 4 ? 2L : 1L) << CHAR) + width;
      if (part(next, unit) > target) {
        break;
      }
      place = next;
      note(place);
    }
    counted = place;
    return place;
  }

  /** Keeps a place as a landmark if it lies well beyond the last one. */
  private void note(long place) {
    int count = landmarkCount;
    if (part(place, CHAR) - part(landmarks[count - 1], CHAR) >= FULL_SIZE / 4) {
      if (count == landmarks.length) {
        landmarks = Arrays.copyOf(landmarks, 2 * count);
      }
      landmarks[landmarkCount++] = place;
    }
  }

  private void loadSequence(int start) {
    for (int i = 0; i < sequence.length; i++) {
      sequence[i] = i < length() - start ? bytes.get(start + i) : 0;
    }
  }

  private static int part(long place, int unit) {
    return (int) (place >>> unit);
  }
}
