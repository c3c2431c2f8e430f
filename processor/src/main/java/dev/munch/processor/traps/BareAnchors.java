package dev.munch.processor.traps;

import dev.munch.processor.regex.Regex;
import dev.munch.processor.rules.Finding.Warning;
import dev.munch.processor.unicode.CodePointSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds an anchor that can never hold, as in {@code $[a-z]+}, where the sign was meant. */
final class BareAnchors {
  private BareAnchors() {}

  static @Nullable Trap find(List<Leaf> leaves) {
    for (Leaf leaf : leaves) {
      if (!(leaf.node() instanceof Regex.Anchor anchor)) {
        continue;
      }
      String sign = anchor.span().text();
      if (anchor.span().source().startsWith(sign + sign, anchor.span().start())) {
        return new Trap(
            Warning.BARE_ANCHOR,
            anchor.span(),
            "this %1$s%1$s is one anchor twice, and matches no character.".formatted(sign),
            "Write \\%1$s\\%1$s for the characters themselves.".formatted(sign));
      }
      if (neverHolds(anchor, leaf)) {
        return new Trap(
            Warning.BARE_ANCHOR,
            anchor.span(),
            "this %s is the %s of a line, which cannot be here, so this branch never matches."
                .formatted(sign, anchor.lineStart() ? "start" : "end"),
            "Write \\" + sign + " for the character itself.");
      }
    }
    return null;
  }

  private static boolean neverHolds(Regex.Anchor anchor, Leaf leaf) {
    Regex neighbour = anchor.lineStart() ? leaf.before() : leaf.after();
    if (neighbour == null || neighbour.matchesEmpty()) {
      return false;
    }
    // In (^|,), or in a definition, an anchor that cannot hold here may be there for other uses.
    boolean adjoins =
        neighbour.span().source().equals(anchor.span().source())
            && (neighbour.span().end() == anchor.span().start()
                || neighbour.span().start() <= anchor.span().end() + 1);
    CodePointSet chars = anchor.lineStart() ? leaf.charsBefore() : leaf.charsAfter();
    return adjoins && !chars.contains('\n') && !chars.contains('\r');
  }
}
