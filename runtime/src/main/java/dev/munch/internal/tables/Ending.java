package dev.munch.internal.tables;

/** How the token of a rule that has won comes to end elsewhere than its match. */
public abstract class Ending {
  // Packed types. The only other is a plain UntilRepeat.
  private static final int FOLLOWED_BY = 1;
  private static final int UNTIL = 2;
  private static final int UNTIL_REPEAT_OR_END = 5;

  private Ending() {}

  static Ending read(int type, PackedText packed, int rowLength) {
    if (type == FOLLOWED_BY) {
      return new FollowedBy(packed.number() * rowLength, packed.number() * rowLength);
    }
    return type == UNTIL
        ? new Until(packed.number() * rowLength)
        : new UntilRepeat(packed, rowLength, type == UNTIL_REPEAT_OR_END);
  }

  /** The match is a head and then a context, which is given back. */
  public static final class FollowedBy extends Ending {
    /** The start state of the head's automaton. */
    public final int head;

    /** The start state of the context's. */
    public final int context;

    FollowedBy(int head, int context) {
      this.head = head;
      this.context = context;
    }
  }

  /** The token runs on through a closer. */
  public static final class Until extends Ending {
    /** The start state of the automaton that accepts any text and then the closer. */
    public final int start;

    Until(int start) {
      this.start = start;
    }
  }

  /** The token runs on through a closer whose middle has back-references to the opener. */
  public static final class UntilRepeat extends Ending {
    /** The start state of the automaton for any text and then the closer's start. */
    public final int before;

    /** The start state of the automaton for the rest of the closer. */
    public final int after;

    /** By piece of the middle, the index of the opener's group that it repeats, or -1. */
    public final int[] groups;

    /** By piece, its text if it repeats no group. */
    public final String[] literals;

    /** Whether the end of input closes the token too. */
    public final boolean orInputEnd;

    UntilRepeat(PackedText packed, int rowLength, boolean orInputEnd) {
      this.orInputEnd = orInputEnd;
      before = packed.number() * rowLength;
      after = packed.number() * rowLength;
      groups = new int[packed.number()];
      literals = new String[groups.length];
      for (int piece = 0; piece < groups.length; piece++) {
        groups[piece] = packed.number() - 1;
        literals[piece] = groups[piece] < 0 ? packed.text() : "";
      }
    }
  }
}
