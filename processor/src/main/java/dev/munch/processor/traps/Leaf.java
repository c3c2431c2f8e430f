package dev.munch.processor.traps;

import dev.munch.processor.regex.Regex;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A set or an assertion of a tree, with what is written on either side of it.
 *
 * @param node the leaf
 * @param before the item before it, or before the group that it starts; null at the rule's start
 * @param after the same on the other side
 * @param repeated whether it is the whole body of a loop, as in {@code .*} and {@code (.|\n)*}
 */
record Leaf(Regex node, @Nullable Regex before, @Nullable Regex after, boolean repeated) {
  static List<Leaf> allOf(Regex tree) {
    List<Leaf> leaves = new ArrayList<>();
    collect(new Leaf(tree, null, null, false), leaves);
    return leaves;
  }

  /** Returns whether this is a set that is written as {@code text}. */
  boolean isWritten(String text) {
    return node instanceof Regex.Chars
        && node.span().end() - node.span().start() == text.length()
        && node.span().source().startsWith(text, node.span().start());
  }

  /** Returns the characters with which the item before it can end. */
  CodePointSet charsBefore() {
    return before == null ? CodePointSet.EMPTY : before.edge(/* first= */ false);
  }

  /** Returns the characters with which the item after it can start. */
  CodePointSet charsAfter() {
    return after == null ? CodePointSet.EMPTY : after.edge(/* first= */ true);
  }

  /** Returns whether a tree has a dot or a negated class. Hardly any other class holds U+0001. */
  static boolean matchesAnyCharacter(Regex tree) {
    return tree.all(Regex.Chars.class).stream().anyMatch(chars -> chars.set().contains('\1'));
  }

  private static void collect(Leaf parent, List<Leaf> leaves) {
    Regex node = parent.node;
    if (node instanceof Regex.Chars || node instanceof Regex.Assertion) {
      leaves.add(parent);
      return;
    }
    List<Regex> children = node.consumedChildren();
    boolean inSequence = node instanceof Regex.Sequence;
    boolean repeats =
        node instanceof Regex.Repeat repeat ? repeat.max() != 1 : !inSequence && parent.repeated;
    for (int i = 0; i < children.size(); i++) {
      Regex before = inSequence && i > 0 ? children.get(i - 1) : parent.before;
      Regex after = inSequence && i + 1 < children.size() ? children.get(i + 1) : parent.after;
      collect(new Leaf(children.get(i), before, after, repeats), leaves);
    }
  }
}
