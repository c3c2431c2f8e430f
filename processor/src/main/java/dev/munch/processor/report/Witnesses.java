package dev.munch.processor.report;

import dev.munch.processor.analysis.Explanation;
import dev.munch.processor.analysis.Explorer.Example;
import dev.munch.processor.analysis.MatchExplainer;
import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.processor.pipeline.Matches;
import dev.munch.processor.report.Replay.Input;
import dev.munch.processor.report.Replay.Step;
import dev.munch.processor.rules.Action.ModeChange;
import dev.munch.processor.rules.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the whole input that backs each row of the report. The automaton proposes a text for one
 * position. This class puts prefixes before it that lead the scanner into the mode without an
 * error, and keeps an input only if the real scanner, run from offset 0, does what the row says.
 *
 * <p>The search is bounded, so a missing witness proves nothing.
 */
final class Witnesses {
  private static final int MAX_RUNS_PER_MODE = 2000;
  private static final int MAX_RUNS_PER_ROW = 1000;
  private static final int MAX_TEXTS_PER_ROW = 100;

  /** An input after which the scanner is in a mode. */
  private record Prefix(int mode, Input input) {}

  /** All that a match can depend on in the text before it. Only one prefix is kept for each. */
  private record Context(int mode, boolean canPop, int lastClass) {}

  final CompiledLexer lexer;
  final Replay replay;
  final CloserSamples closers;

  private final MatchExplainer explainer;
  private final List<Candidates> candidates;
  private final List<List<Input>> prefixes = new ArrayList<>();
  private final Set<Context> contexts = new HashSet<>();
  private final Set<Integer> startModes = new HashSet<>();

  Witnesses(CompiledLexer lexer) {
    this.lexer = lexer;
    replay = new Replay(lexer);
    closers = new CloserSamples(lexer);
    explainer = new MatchExplainer(lexer.rules(), lexer.subsets());
    int modes = lexer.rules().modes().size();
    candidates = IntStream.range(0, modes).mapToObj(mode -> Candidates.of(lexer, mode)).toList();
    IntStream.range(0, modes).forEach(mode -> prefixes.add(new ArrayList<>()));
    // A mode to which no rule leads is entered by the parser, so its inputs start in it.
    Set<Integer> reached = Set.of();
    for (int mode = 0; mode < modes; mode++) {
      if (!reached.contains(mode)) {
        startModes.add(mode);
        reached = modesReachedBy(Set.of(ModeChange.GO_TO, ModeChange.PUSH));
        collectPrefixes(mode);
      }
    }
  }

  Candidates candidates(int mode) {
    return candidates.get(mode);
  }

  /** Returns the start modes, and the modes to which the given kinds of change lead from them. */
  Set<Integer> modesReachedBy(Set<ModeChange> changes) {
    Set<Integer> reached = new HashSet<>(startModes);
    for (Deque<Integer> pending = new ArrayDeque<>(reached); !pending.isEmpty(); ) {
      int mode = pending.remove();
      for (Rule rule : lexer.rules().rules()) {
        if (rule.modes().contains(mode) && changes.contains(rule.spec().action().modeChange())) {
          int target = lexer.rules().modes().indexOf(rule.spec().action().mode());
          if (reached.add(target)) {
            pending.add(target);
          }
        }
      }
    }
    return reached;
  }

  /** Returns a step of the scanner in a mode that passes a test, on an input with an example. */
  Optional<Step> find(int mode, Stream<Example> examples, Predicate<Step> test) {
    List<String> texts = texts(examples).limit(MAX_TEXTS_PER_ROW).toList();
    return prefixes.get(mode).stream()
        .flatMap(prefix -> texts.stream().map(prefix::append))
        .limit(MAX_RUNS_PER_ROW)
        .flatMap(input -> replay.steps(input).stream())
        .filter(step -> step.mode() == mode && test.test(step))
        .findFirst();
  }

  /** Returns the matches of all rules where a step starts, of which the scanner shows only one. */
  Explanation explain(Step step) {
    return explainer.explain(step.mode(), textAt(step));
  }

  /** Returns the rule that wins where a step starts. The scanner does not name it in an error. */
  int winnerAt(Step step) {
    List<Explanation.Match> matches = explain(step).matches();
    return matches.isEmpty() ? Matches.NONE : matches.get(0).rule();
  }

  /** Returns whether a step is a match of a rule. That of a recover regex is an error. */
  boolean isMatchOf(int rule, Step step) {
    return lexer.rules().rules().get(rule).spec().isRecovery()
        ? step.isError() && winnerAt(step) == rule
        : step.rule() == rule;
  }

  int lengthWithoutContext(Explanation.Match match, Step step) {
    return explainer.lengthWithoutContext(match, textAt(step));
  }

  private MatchExplainer.TextAround textAt(Step step) {
    // No assertion sees a byte-order mark that was skipped.
    String text = step.input().text();
    int first = lexer.rules().skipByteOrderMark() && text.startsWith("\uFEFF") ? 1 : 0;
    return MatchExplainer.TextAround.of(text.substring(first), step.start() - first);
  }

  /** Searches breadth first. It appends a token of each rule, and notes where the scanner stops. */
  private void collectPrefixes(int startMode) {
    int[] runs = new int[prefixes.size()];
    Deque<Prefix> pending = new ArrayDeque<>();
    note(new Step(new Input(startMode, ""), startMode, 0, 0, 0, 0), pending);
    while (!pending.isEmpty()) {
      Prefix prefix = pending.remove();
      if (runs[prefix.mode] < MAX_RUNS_PER_MODE) {
        for (String token : tokens(prefix.mode)) {
          runs[prefix.mode]++;
          // The scanner shows the mode after a token only at the step that follows it.
          for (String next : List.of(" ", "\n", "a")) {
            replay.steps(prefix.input.append(token + next)).forEach(step -> note(step, pending));
          }
        }
      }
    }
  }

  private List<String> tokens(int mode) {
    return candidates(mode).wins().entrySet().stream()
        .flatMap(
            wins ->
                texts(
                    wins.getValue().stream()
                        .limit(4)
                        .flatMap(match -> closers.closed(wins.getKey(), match).limit(20))))
        .distinct()
        .toList();
  }

  private void note(Step step, Deque<Prefix> pending) {
    String before = step.input().text().substring(0, step.start());
    int lastClass =
        before.isEmpty()
            ? -1
            : lexer.minimal().alphabet().classOf(before.codePointBefore(before.length()));
    if (contexts.add(new Context(step.mode(), step.depth() > 0, lastClass))) {
      Input input = new Input(step.input().mode(), before);
      prefixes.get(step.mode()).add(input);
      pending.add(new Prefix(step.mode(), input));
    }
  }

  /**
   * The prefix may or may not end in the character that an example needs before it. An example for
   * the start of the input often fits the start of a line too.
   */
  private static Stream<String> texts(Stream<Example> examples) {
    return examples
        .flatMap(
            each ->
                Stream.of("", each.before().isEmpty() ? "\n" : each.before())
                    .map(gap -> gap + each.text()))
        .distinct();
  }
}
