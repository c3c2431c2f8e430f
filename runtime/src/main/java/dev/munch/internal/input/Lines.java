package dev.munch.internal.input;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Counts lines and columns, only when asked and only forward, so that all the questions about one
 * input take linear time together.
 */
public final class Lines {
  private static final Place START = new Place();

  /** Places this far ahead are worth keeping: many faults may point at the same one. */
  private static final int FAR = 1 << 10;

  private final Input input;

  /** Never beyond the start of the current token. */
  private final Place current = new Place();

  private final Place ahead = new Place();
  private @Nullable TreeMap<Long, Place> far;

  Lines(Input input) {
    this.input = input;
  }

  /** Returns the place of the current token's start. It holds until the next question. */
  public Place at(long start) {
    if (start > current.until) {
      move(current, start);
    }
    return current;
  }

  /** As {@link #at}, but reads nothing, and so takes a last CR not to have ended its line yet. */
  public Place soFar(long start) {
    current.moveTo(input, start);
    return current;
  }

  /** Returns the place of an offset at or after the current token's start, likewise. */
  public Place ahead(long start, long offset) {
    if (offset <= at(start).until) {
      return current;
    }
    if (ahead.from > offset || ahead.until < current.until) {
      ahead.copyFrom(current);
    }
    if (offset - ahead.until < FAR) {
      move(ahead, offset);
      return ahead;
    }
    far = far == null ? new TreeMap<>() : far;
    far.headMap(start).clear();
    Map.Entry<Long, Place> nearest = far.floorEntry(offset);
    if (nearest != null && nearest.getValue().until > ahead.until) {
      ahead.copyFrom(nearest.getValue());
    }
    move(ahead, offset);
    far.put(offset, new Place().copyFrom(ahead));
    return ahead;
  }

  /** Returns what {@link #restore} needs to come back to the place that was asked about last. */
  public Place save() {
    return new Place().copyFrom(current);
  }

  /** Goes back, or on, to a place that was saved. */
  public void restore(Place saved) {
    current.copyFrom(saved);
  }

  void restart() {
    current.copyFrom(START);
    ahead.copyFrom(START);
    far = null;
  }

  private void move(Place place, long offset) {
    place.moveTo(input, offset);
    if (place.until < offset) {
      if (input.unitAt(offset) == Input.WAITING) {
        throw Input.notFed();
      }
      place.moveTo(input, offset);
    }
  }
}
