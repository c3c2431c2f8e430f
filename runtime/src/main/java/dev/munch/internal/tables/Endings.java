package dev.munch.internal.tables;

import java.util.ArrayList;
import java.util.List;

/** Unpacks an {@link Ending}. */
final class Endings {
  private static final int FOLLOWED_BY = 1;
  private static final int UNTIL = 2;

  private Endings() {}

  static Ending read(int type, PackedText packed, int rowLength) {
    int first = packed.number() * rowLength;
    if (type == UNTIL) {
      return new Ending.Until(first);
    }
    int second = packed.number() * rowLength;
    if (type == FOLLOWED_BY) {
      return new Ending.FollowedBy(first, second);
    }
    List<Ending.Part> parts = new ArrayList<>();
    for (int count = packed.number(); count > 0; count--) {
      int group = packed.number() - 1;
      parts.add(new Ending.Part(group < 0 ? packed.text() : "", group));
    }
    return new Ending.UntilEcho(first, parts, second);
  }
}
