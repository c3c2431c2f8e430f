package dev.munch.processor.analysis;

import dev.munch.processor.analysis.Explanation.Attempt;
import dev.munch.processor.analysis.Explanation.Match;
import dev.munch.processor.analysis.Explanation.Reason;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.dfa.Subsets;
import dev.munch.processor.nfa.IntList;
import dev.munch.processor.rules.Condition;
import dev.munch.processor.rules.Ending;
import dev.munch.processor.rules.RuleSet;
import dev.munch.processor.rules.RuleSpec;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Finds the match of every rule at one position of a text, to explain why one of them wins. The
 * scanner cannot tell this, because its minimal DFA knows only the winners. This class runs the
 * subset DFA, whose states still hold the NFA states of the rules that lose.
 */
public final class MatchExplainer {
  /** The text around a position. */
  public interface TextAround {
    /** Returns a char by its distance from the position, from -2 on, or -1 outside the input. */
    int charAt(int index);

    /** Returns the text around an offset of a string. */
    static TextAround of(String input, int offset) {
      return new InString(input, offset);
    }
  }

  private record InString(String input, int offset) implements TextAround {
    @Override
    public int charAt(int index) {
      int at = offset + index;
      return at >= 0 && at < input.length() ? input.charAt(at) : Condition.EDGE;
    }
  }

  private final RuleSet lexer;
  private final Subsets subsets;
  private final Dfa dfa;

  /** Prepares to explain the matches of a lexer. */
  public MatchExplainer(RuleSet lexer, Subsets subsets) {
    this.lexer = lexer;
    this.subsets = subsets;
    this.dfa = subsets.dfa();
  }

  /** Returns how far each rule of a mode matches at a position. */
  public Explanation explain(int mode, TextAround text) {
    Map<Integer, Integer> matched = new TreeMap<>();
    List<Attempt> stops = new ArrayList<>();
    BitSet reading = new BitSet();
    for (int state = dfa.start(mode), at = 0; state != Dfa.DEAD; ) {
      int here = at;
      state = passAssertions(state, text, at);
      if (dfa.accepts(state)) {
        for (int rule : subsets.matching(state, condition -> holds(condition, text, here))) {
          matched.put(rule, at);
        }
      }
      int next = codePointAt(text, at);
      state = next == Condition.EDGE ? Dfa.DEAD : dfa.read(state, next);
      at += Character.charCount(next);
      BitSet stopped = reading;
      reading = state == Dfa.DEAD ? new BitSet() : subsets.reading(state);
      stopped.andNot(reading);
      stopped.stream().forEach(rule -> stops.add(new Attempt(rule, here)));
    }
    stops.removeIf(stop -> matched.containsKey(stop.rule()));
    stops.sort(Comparator.comparingInt(stop -> -stop.length()));
    return new Explanation(ranked(matched), List.copyOf(stops));
  }

  /** Returns the length of a match without its trailing context. */
  public int lengthWithoutContext(Match match, TextAround text) {
    if (!(lexer.rules().get(match.rule()).ending() instanceof Ending.TrailingContext)) {
      return match.length();
    }
    int searches = lexer.startOfSearches(match.rule());
    for (IntList heads = ends(searches, text, 0); ; ) {
      int head = heads.removeLast();
      IntList contexts = ends(searches + 1, text, head);
      if (!contexts.isEmpty() && contexts.removeLast() == match.length()) {
        return head;
      }
    }
  }

  private List<Match> ranked(Map<Integer, Integer> lengths) {
    List<Map.Entry<Integer, Integer>> order = new ArrayList<>(lengths.entrySet());
    order.sort(Map.Entry.comparingByValue(Comparator.reverseOrder()));
    List<Match> matches = new ArrayList<>();
    for (Map.Entry<Integer, Integer> match : order) {
      Map.Entry<Integer, Integer> best = order.get(0);
      Reason reason =
          match.getValue() < best.getValue()
              ? Reason.LENGTH
              : tieBreak(best.getKey(), match.getKey());
      matches.add(new Match(match.getKey(), match.getValue(), reason));
    }
    return List.copyOf(matches);
  }

  private Reason tieBreak(int winner, int loser) {
    RuleSpec first = lexer.rules().get(winner).spec();
    RuleSpec second = lexer.rules().get(loser).spec();
    if (winner == loser) {
      return Reason.WON;
    }
    if (second.isRecovery() && !first.isRecovery()) {
      return Reason.RECOVER;
    }
    if (first.priority() != second.priority()) {
      return Reason.PRIORITY;
    }
    return first.literal() == second.literal() ? Reason.ORDER : Reason.LITERAL;
  }

  /** Returns the ends of the matches of the automaton with a start index, in rising order. */
  public IntList ends(int start, TextAround text, int from) {
    IntList ends = new IntList();
    for (int state = dfa.start(start), at = from; state != Dfa.DEAD; ) {
      state = passAssertions(state, text, at);
      if (dfa.accepts(state)) {
        ends.add(at);
      }
      int next = codePointAt(text, at);
      state = next == Condition.EDGE ? Dfa.DEAD : dfa.read(state, next);
      at += Character.charCount(next);
    }
    return ends;
  }

  private boolean holds(int index, TextAround text, int at) {
    Condition condition = lexer.conditions().get(index);
    return condition instanceof Condition.Local local
        ? local.holds(codePointBefore(text, at), codePointAt(text, at))
        : !ends(lexer.startOfCondition(index), text, at).isEmpty();
  }

  private int passAssertions(int from, TextAround text, int at) {
    int state = from;
    while (state != Dfa.DEAD && dfa.condition(state) != Dfa.NONE) {
      state = dfa.next(state, dfa.answer(holds(dfa.condition(state), text, at)));
    }
    return state;
  }

  private static int codePointAt(TextAround text, int at) {
    int unit = text.charAt(at);
    return Character.isHighSurrogate((char) unit) ? joined(unit, text.charAt(at + 1), unit) : unit;
  }

  private static int codePointBefore(TextAround text, int at) {
    int unit = text.charAt(at - 1);
    return Character.isLowSurrogate((char) unit) ? joined(text.charAt(at - 2), unit, unit) : unit;
  }

  private static int joined(int high, int low, int otherwise) {
    return Character.isSurrogatePair((char) high, (char) low)
        ? Character.toCodePoint((char) high, (char) low)
        : otherwise;
  }
}
