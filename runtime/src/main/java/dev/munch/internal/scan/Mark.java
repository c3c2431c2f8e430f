package dev.munch.internal.scan;

import dev.munch.internal.input.Place;
import org.jspecify.annotations.Nullable;

/** A token to come back to, with its place. */
public final class Mark {
  final Marks owner;
  final Cursor token;
  final Place place;

  /** Whether the stream has let go of the text after the token. */
  boolean lost;

  boolean closed;

  // The neighbours among the marks for which a stream holds text, in the order of their starts.
  @Nullable Mark earlier;
  @Nullable Mark later;

  Mark(Marks owner, Cursor token, Place place) {
    this.owner = owner;
    this.token = token;
    this.place = place;
  }

  /** Gives the mark up. */
  public void close() {
    closed = true;
    owner.release(this);
  }
}
