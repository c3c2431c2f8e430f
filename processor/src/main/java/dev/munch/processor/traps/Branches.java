package dev.munch.processor.traps;

import dev.munch.processor.regex.Regex;
import java.util.ArrayList;
import java.util.List;

/** Takes an alternation apart. */
final class Branches {
  private Branches() {}

  /** Returns the branches, through any groups around them. Any other tree is its one branch. */
  static List<Regex> of(Regex tree) {
    if (!(tree instanceof Regex.Choice)) {
      return List.of(tree);
    }
    List<Regex> branches = new ArrayList<>();
    for (Regex option : tree.children()) {
      branches.addAll(of(option));
    }
    return branches;
  }
}
