package dev.munch.importer;

import dev.munch.processor.analysis.Ties;
import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.processor.rules.RuleSpec;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Keeps the source's order of precedence with few priorities. Munch prefers a literal to a regex,
 * and an enum groups the rules by kind; neither matters unless two rules match the same text.
 */
final class Priorities {
  private Priorities() {}

  /** Takes the lexer compiled with its rules in order, and returns a priority for each. */
  static List<Integer> of(CompiledLexer compiled) {
    int count = compiled.rules().rules().size();
    Ties all = new Ties(compiled.subsets(), compiled.rules().modes().size());
    List<Ties.Tie> ties =
        IntStream.range(0, count).mapToObj(all::lostBy).flatMap(List::stream).toList();
    int[] lowered = new int[count];
    int[] raised = new int[count];
    // The ties are in order of their losers, and a winner comes before its loser.
    for (Ties.Tie tie : ties) {
      lowered[tie.loser()] =
          Math.min(lowered[tie.loser()], lowered[tie.winner()] - gap(tie, compiled));
    }
    for (int i = ties.size() - 1; i >= 0; i--) {
      Ties.Tie tie = ties.get(i);
      raised[tie.winner()] =
          Math.max(raised[tie.winner()], raised[tie.loser()] + gap(tie, compiled));
    }
    return Arrays.stream(changes(raised) <= changes(lowered) ? raised : lowered).boxed().toList();
  }

  /** Returns 0 if the winner would win at the loser's priority, or else 1. */
  private static int gap(Ties.Tie tie, CompiledLexer compiled) {
    RuleSpec winner = compiled.rules().rules().get(tie.winner()).spec();
    RuleSpec loser = compiled.rules().rules().get(tie.loser()).spec();
    boolean winsAnyway =
        winner.literal() != loser.literal()
            ? winner.literal()
            : winner.action().kind() <= loser.action().kind();
    return winsAnyway ? 0 : 1;
  }

  private static long changes(int[] priorities) {
    return Arrays.stream(priorities).filter(priority -> priority != 0).count();
  }
}
