package dev.munch.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** UTF-8 in memory as a source. Users see its offsets in bytes. */
public final class Utf8Source extends MemorySource {
  /** A place is a char offset in the high half, and its byte offset in the low one. */
  private static final int CHAR = Integer.SIZE;

  private static final int BYTE = 0;

  /** What outlives one text, when a scanner is reused. */
  private static final class Buffers {
    final Utf8Page page = new Utf8Page();
    final byte[] sequence = new byte[4];

    /** The rising places at which pages have started, from which any other can be counted. */
    long[] landmarks = new long[4];

    int landmarkCount;

    /** The place that was counted last. */
    long counted;
  }

  private final ByteBuffer bytes;
  private @Nullable Buffers buffers;

  private Utf8Source(ByteBuffer bytes) {
    this.bytes = bytes;
  }

  /** Takes over a buffer whose position is 0. */
  public static Source of(ByteBuffer bytes) {
    return new Utf8Source(bytes);
  }

  @Override
  void takeOver(Input input) {
    Buffers used = input.source instanceof Utf8Source other ? other.buffers : null;
    buffers = used == null ? new Buffers() : used;
    buffers.page.clear();
    input.page = buffers.page;
    buffers.landmarkCount = 1;
    buffers.counted = 0;
  }

  @Override
  protected int length() {
    return bytes.limit();
  }

  @Override
  protected void load(Input input, int from, int count) {
    Buffers buffers = requireNonNull(this.buffers);
    Utf8Page page = buffers.page;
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
    Utf8Page page = requireNonNull(buffers).page;
    return page.covers(offset) ? page.byteAt(offset) : part(count(offset, CHAR), BYTE);
  }

  @Override
  public long fromUnits(long units) {
    return part(count(Math.max(0, units), BYTE), CHAR);
  }

  @Override
  boolean isMalformed(long offset) {
    byte[] sequence = sequenceAt((int) toUnits(offset));
    return Utf8.decode(sequence, 0, Utf8.width(sequence, 0)) == Input.MALFORMED;
  }

  @Override
  public String describeMalformed(long offset) {
    int start = (int) toUnits(offset);
    byte[] sequence = sequenceAt(start);
    int width = Utf8.width(sequence, 0);
    boolean cutShort = start + width == length() && width < Utf8.announcedWidth(sequence[0] & 0xFF);
    return Damage.describe(Arrays.copyOf(sequence, width), UTF_8, cutShort);
  }

  /** Returns the last place between code points whose char or byte offset is at most a target. */
  private long count(long target, int unit) {
    Buffers buffers = requireNonNull(this.buffers);
    int low = 0;
    for (int high = buffers.landmarkCount; high - low > 1; ) {
      int middle = (low + high) >>> 1;
      boolean before = part(buffers.landmarks[middle], unit) <= target;
      low = before ? middle : low;
      high = before ? high : middle;
    }
    long place = buffers.landmarks[low];
    place = part(buffers.counted, unit) <= target ? Math.max(place, buffers.counted) : place;
    while (part(place, BYTE) < length()) {
      byte[] sequence = sequenceAt(part(place, BYTE));
      int width = Utf8.width(sequence, 0);
      long next = place + ((width == 4 ? 2L : 1L) << CHAR) + width;
      if (part(next, unit) > target) {
        break;
      }
      place = next;
      note(place);
    }
    buffers.counted = place;
    return place;
  }

  /** Keeps a place as a landmark if it lies well beyond the last one. */
  private void note(long place) {
    Buffers buffers = requireNonNull(this.buffers);
    int count = buffers.landmarkCount;
    if (part(place, CHAR) - part(buffers.landmarks[count - 1], CHAR) >= FULL_SIZE / 4) {
      if (count == buffers.landmarks.length) {
        buffers.landmarks = Arrays.copyOf(buffers.landmarks, 2 * count);
      }
      buffers.landmarks[buffers.landmarkCount++] = place;
    }
  }

  private byte[] sequenceAt(int start) {
    byte[] sequence = requireNonNull(buffers).sequence;
    for (int i = 0; i < sequence.length; i++) {
      sequence[i] = i < length() - start ? bytes.get(start + i) : 0;
    }
    return sequence;
  }

  private static int part(long place, int unit) {
    return (int) (place >>> unit);
  }
}
