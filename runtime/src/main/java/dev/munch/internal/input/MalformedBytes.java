package dev.munch.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Locale;

/** The malformed byte sequences within the text that a stream holds, in two longs each. */
final class MalformedBytes {
  /** No decoder refuses more at once, and a message would not need them. */
  private static final int MAX_BYTES = 6;

  private final Charset charset;

  /** Rising, from {@link #first} up to {@link #end}. */
  private long[] offsets = new long[0];

  /** A one, then the bytes, then a bit that says whether the input ends with them. */
  private long[] sequences = offsets;

  private int first;
  private int end;

  MalformedBytes(Charset charset) {
    this.charset = charset;
  }

  /** Takes {@code length} malformed bytes out of a buffer. */
  void add(long offset, ByteBuffer bytes, int length, boolean cutShort) {
    if (end == offsets.length) {
      moveTo(this, 2 * (end - first) + 16);
    }
    long sequence = 1;
    for (int i = 0; i < length; i++) {
      int next = bytes.get() & 0xFF;
      sequence = i < MAX_BYTES ? (sequence << Byte.SIZE) | next : sequence;
    }
    offsets[end] = offset;
    sequences[end++] = (sequence << 1) | (cutShort ? 1 : 0);
  }

  void forgetBefore(long offset) {
    while (first < end && offsets[first] < offset) {
      first++;
    }
  }

  boolean has(long offset) {
    return Arrays.binarySearch(offsets, first, end, offset) >= 0;
  }

  MalformedBytes copy() {
    MalformedBytes copy = new MalformedBytes(charset);
    moveTo(copy, end - first);
    return copy;
  }

  String describe(long offset) {
    long sequence = sequences[Arrays.binarySearch(offsets, first, end, offset)];
    byte[] faulty = new byte[(Long.SIZE - Long.numberOfLeadingZeros(sequence)) / Byte.SIZE];
    for (int i = 0; i < faulty.length; i++) {
      faulty[i] = (byte) (sequence >>> (1 + Byte.SIZE * (faulty.length - 1 - i)));
    }
    return describe(faulty, charset, (sequence & 1) != 0);
  }

  static String describe(byte[] faulty, Charset charset, boolean cutShort) {
    StringBuilder fault = new StringBuilder();
    for (byte unit : faulty) {
      fault.append(String.format(Locale.ROOT, "0x%02X ", unit & 0xFF));
    }
    fault.append("is not valid ").append(charset.name()).append(". ");
    if (!charset.equals(UTF_8)) {
      return fault
          + (cutShort ? "The input is cut short, or" : "The input is damaged, or")
          + " in another encoding: name its real charset.";
    }
    boolean likeUtf16Mark = (faulty[0] & 0xFF) >= 0xFE;
    return fault
        + (cutShort ? "The input is cut short, or" : "The input is probably")
        + (likeUtf16Mark ? " in UTF-16, or" : "")
        + " in a legacy encoding such as windows-1252: name its charset, or save it as UTF-8.";
  }

  private void moveTo(MalformedBytes target, int capacity) {
    target.offsets = Arrays.copyOfRange(offsets, first, first + capacity);
    target.sequences = Arrays.copyOfRange(sequences, first, first + capacity);
    target.end = end - first;
    target.first = 0;
  }
}
