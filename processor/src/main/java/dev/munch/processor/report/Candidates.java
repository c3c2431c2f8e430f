package dev.munch.processor.report;

import dev.munch.processor.analysis.Explorer;
import dev.munch.processor.analysis.Explorer.Example;
import dev.munch.processor.analysis.Explorer.Side;
import dev.munch.processor.analysis.ProductState.Winner;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What can happen at a single position in one mode, according to the automaton. A scan need not
 * ever reach such a position, so each example is only a candidate for {@link Witnesses} to confirm.
 *
 * @param wins for each rule that can win, texts in which it does, the shortest first
 * @param gaps the characters at which it can happen that no rule matches
 * @param isComplete whether the search was finished, so that nothing else can happen
 */
record Candidates(Map<Integer, List<Example>> wins, List<Gap> gaps, boolean isComplete) {
  /**
   * Texts that start with one of some characters, and that no rule matches.
   *
   * @param always whether no rule matches at these characters, whatever surrounds them
   */
  record Gap(CodePointSet first, boolean always, List<Example> examples) {}

  static Candidates of(CompiledLexer lexer, int mode) {
    Explorer explorer = new Explorer(new Side(lexer.rules(), lexer.minimal(), mode));
    Map<Integer, List<Example>> wins = new TreeMap<>();
    List<Gap> gaps = new ArrayList<>();
    CodePointSet.Builder neverMatched = new CodePointSet.Builder();
    List<Example> neverMatchedExamples = new ArrayList<>();
    boolean isComplete = true;
    try {
      for (CodePointSet first : explorer.startClasses()) {
        // The mark of a ProductState is for comparing two lengths, and there is only one here.
        Map<List<Winner>, List<Example>> found =
            explorer.exploreEachLeftContext(first, state -> !state.isMarked());
        found.forEach(
            (winners, examples) -> {
              int rule = winners.get(0).rule();
              if (rule != Dfa.NONE) {
                wins.computeIfAbsent(rule, unused -> new ArrayList<>()).addAll(examples);
              } else if (found.size() > 1) {
                gaps.add(new Gap(first, false, examples));
              } else {
                neverMatched.add(first);
                neverMatchedExamples.addAll(examples);
              }
            });
      }
    } catch (Explorer.TooLarge e) {
      isComplete = false;
    }
    if (!neverMatchedExamples.isEmpty()) {
      gaps.add(0, new Gap(neverMatched.build(), true, neverMatchedExamples));
    }
    wins.replaceAll((rule, examples) -> shortestFirst(examples));
    return new Candidates(wins, gaps, isComplete);
  }

  static List<Example> shortestFirst(List<Example> examples) {
    return examples.stream()
        .distinct()
        .sorted(Comparator.comparingInt(each -> each.text().length()))
        .toList();
  }
}
