package dev.munch.internal.scan;

import dev.munch.internal.input.Input;
import org.jspecify.annotations.Nullable;

/** The marks in one input. It keeps track of those for which a stream must hold text. */
public final class Marks {
  private final Scan scan;

  /** Whether {@code next} has thrown for the oldest mark, so that it may now give that up. */
  boolean overdue;

  private @Nullable Mark oldest;

  /** Where the latest change was. Parsers mark and close near the same place, so this is close. */
  private @Nullable Mark recent;

  Marks(Scan scan) {
    this.scan = scan;
  }

  /** Marks the current token. */
  public Mark mark() {
    Cursor token = scan.token;
    Cursor copy = new Cursor(scan.lexicon, token.input);
    copy.copyFrom(token);
    token.input.lines().at(token.start);
    Mark mark = new Mark(this, copy, token.input.lines().save());
    mark.lost = token.input != scan.input;
    if (scan.source().isStream() && !mark.lost) {
      insert(mark);
      scan.holdForMarks();
      scan.resume();
    }
    return mark;
  }

  /** Goes back, or on, to a marked token. */
  public void rewind(Mark mark) {
    if (mark.owner.scan != scan) {
      throw new IllegalArgumentException("This mark belongs to another scanner.");
    }
    if (mark.closed || mark.owner != this) {
      throw new IllegalStateException(
          mark.closed ? "This mark is closed." : "This mark is from before a reset.");
    }
    if (mark.lost) {
      throw scan.fail(Messages.lost("the mark", scan.input.maxLength()));
    }
    overdue = false;
    scan.token.copyFrom(mark.token);
    scan.clearLookahead();
    scan.resume();
    scan.input.lines().restore(mark.place);
  }

  /** Returns where the oldest mark's token starts, or never. */
  long hold() {
    return oldest == null ? Input.NEVER : oldest.token.start;
  }

  private void insert(Mark mark) {
    Mark earlier = recent;
    while (earlier != null && earlier.token.start > mark.token.start) {
      earlier = earlier.earlier;
    }
    Mark later = earlier == null ? oldest : earlier.later;
    while (later != null && later.token.start < mark.token.start) {
      earlier = later;
      later = later.later;
    }
    link(earlier, mark);
    link(mark, later);
    recent = mark;
  }

  void release(Mark mark) {
    if (mark == oldest || mark.earlier != null) {
      overdue &= mark != oldest;
      link(mark.earlier, mark.later);
      recent = mark.earlier != null ? mark.earlier : mark.later;
      mark.earlier = null;
      mark.later = null;
    }
  }

  /** Gives up the marks that start before an offset. */
  void loseBefore(long offset) {
    while (oldest != null && oldest.token.start < offset) {
      oldest.lost = true;
      release(oldest);
    }
  }

  private void link(@Nullable Mark earlier, @Nullable Mark later) {
    if (earlier == null) {
      oldest = later;
    } else {
      earlier.later = later;
    }
    if (later != null) {
      later.earlier = earlier;
    }
  }
}
