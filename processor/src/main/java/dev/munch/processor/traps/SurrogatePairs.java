package dev.munch.processor.traps;

import static dev.munch.processor.unicode.CodePointSet.HIGH_SURROGATES;
import static dev.munch.processor.unicode.CodePointSet.LOW_SURROGATES;

import dev.munch.processor.regex.Regex;
import dev.munch.processor.rules.Finding.Warning;
import dev.munch.processor.unicode.CodePointSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds high surrogates followed by low ones, as lexers over UTF-16 units write them. */
final class SurrogatePairs {

  private SurrogatePairs() {}

  static @Nullable Trap find(List<Leaf> leaves) {
    for (Leaf leaf : leaves) {
      if (leaf.node() instanceof Regex.Chars high
          && !high.set().isEmpty()
          && HIGH_SURROGATES.contains(high.set().first(0))
          && high.set().isWithin(HIGH_SURROGATES)
          && leaf.charsAfter().isWithin(LOW_SURROGATES)) {
        CodePointSet meant = CodePointSet.ofPairs(high.set(), leaf.charsAfter());
        // Beside a class that holds them all, as [^\x00-\x7F] does, the pair is only redundant.
        if (leaves.stream().anyMatch(other -> holds(other, meant))) {
          return null;
        }
        return new Trap(
            Warning.SURROGATE_PAIR,
            high.span(),
            "rules read whole code points, so this surrogate and the next never match %s."
                .formatted("U+%X".formatted(meant.first(0))),
            "Write %s in place of the two.".formatted(asClass(meant)));
      }
    }
    return null;
  }

  private static boolean holds(Leaf leaf, CodePointSet set) {
    return leaf.node() instanceof Regex.Chars chars && set.isWithin(chars.set());
  }

  /** In numbers, which survive any console and any source encoding. */
  private static String asClass(CodePointSet set) {
    if (set.rangeCount() > 8) {
      return "a class of code points, such as [\\x{%X}...],".formatted(set.first(0));
    }
    StringBuilder members = new StringBuilder();
    for (int range = 0; range < set.rangeCount(); range++) {
      members.append("\\x{%X}".formatted(set.first(range)));
      if (set.last(range) > set.first(range)) {
        members.append("-\\x{%X}".formatted(set.last(range)));
      }
    }
    return "[" + members + "]";
  }
}
