package dev.munch.antlr;

import dev.munch.antlr.Stepper.State;
import dev.munch.processor.dfa.Alphabet;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.dfa.Hopcroft;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNDeserializer;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.LexerATNConfig;
import org.antlr.v4.runtime.atn.LexerAction;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.misc.Interval;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/**
 * Builds ahead of time, and for all of Unicode, the DFA that ANTLR builds as it runs. The search is
 * breadth first, so the states that a limit leaves to ANTLR are those furthest from a token's
 * start.
 */
final class SubsetConstruction {
  /**
   * How many more states the DFA may have than the ATN. Keywords need fewer, however many they are,
   * and unpacking the table then adds little to the time that ANTLR takes to load the ATN.
   */
  private static final int MAX_EXTRA_STATES = 2_000;

  /** Bounds the table's memory at run time. */
  private static final int MAX_CELLS = 4_000_000;

  /** Bounds the compiler's time and memory, by the configurations that all steps reach together. */
  private static final int MAX_CONFIGS = 1_000_000;

  /** Keeps the code that lists the actions within the 64 KB of a method. */
  private static final int MAX_ACTIONS = 3_000;

  /** The state that has no edges, and leaves the token to ANTLR. */
  private static final int GIVE_UP = 0;

  private final ATN atn;
  private final List<Stepper> steppers;

  /** One member of each class of the alphabet. */
  private final int[] samples;

  private final int maxStates;
  private final Dfa.Builder dfa;
  private final Map<State, Integer> numbers = new HashMap<>();
  private final Queue<Runnable> pending = new ArrayDeque<>();
  private final Map<ATNState, int[]> classesRead = new HashMap<>();
  private final Map<List<LexerAction>, Integer> actionLists = new LinkedHashMap<>();
  private int configCount;
  private int actionCount;

  private SubsetConstruction(ATN atn) {
    this.atn = atn;
    steppers =
        IntStream.range(0, atn.modeToStartState.size()).mapToObj(m -> new Stepper(atn, m)).toList();
    Alphabet alphabet = new Alphabet(labels(atn));
    samples = alphabet.classes().stream().mapToInt(members -> members.first(0)).toArray();
    maxStates = Math.min(atn.states.size() + MAX_EXTRA_STATES, MAX_CELLS / samples.length);
    dfa = new Dfa.Builder(alphabet);
    dfa.addState(Tables.UNDECIDED, Dfa.NONE);
    actionLists.put(List.of(), 0);
  }

  static Tables run(String serializedAtn) {
    ATN atn = new ATNDeserializer().deserialize(serializedAtn.toCharArray());
    return new SubsetConstruction(atn).tables();
  }

  private Tables tables() {
    int[] starts = steppers.stream().mapToInt(stepper -> number(stepper::start)).toArray();
    while (!pending.isEmpty()) {
      pending.remove().run();
    }
    List<LexerAction> all = List.of(atn.lexerActions);
    List<List<Integer>> actions =
        actionLists.keySet().stream()
            .map(list -> list.stream().map(all::indexOf).toList())
            .toList();
    return new Tables(Hopcroft.minimize(dfa.build(starts)), starts.length, actions);
  }

  /** Classes that the same configurations read lead to the same state, so they share one step. */
  private void fill(State from, int[] row) {
    Map<Integer, BitSet> readers = new LinkedHashMap<>();
    for (int i = 0; i < from.configs().size(); i++) {
      for (int symbol : classesRead(from.configs().get(i).state)) {
        readers.computeIfAbsent(symbol, unused -> new BitSet()).set(i);
      }
    }
    Stepper stepper = steppers.get(from.mode());
    Map<BitSet, Integer> targets = new HashMap<>();
    readers.forEach(
        (symbol, configs) ->
            row[symbol] =
                targets.computeIfAbsent(
                    configs, unused -> number(() -> stepper.next(from, samples[symbol]))));
  }

  /** Takes a step, and returns the number of the state that it leads to. */
  private int number(Supplier<@Nullable State> step) {
    State state;
    try {
      state = configCount < MAX_CONFIGS ? step.get() : null;
    } catch (StackOverflowError e) {
      // ANTLR overflows on a loop that reads nothing, which a predicate may keep it from reaching.
      configCount += MAX_CONFIGS / 100;
      return GIVE_UP;
    }
    if (state == null) {
      return GIVE_UP;
    }
    configCount += state.configs().size();
    if (numbers.size() < maxStates && numbers.putIfAbsent(state, numbers.size() + 1) == null) {
      int[] row = dfa.addState(rule(state), Dfa.NONE);
      pending.add(() -> fill(state, row));
    }
    return numbers.getOrDefault(state, GIVE_UP);
  }

  private int rule(State state) {
    boolean readsEof = state.configs().stream().anyMatch(c -> reads(c.state, CharStream.EOF));
    LexerATNConfig winner = state.winner();
    if (winner == null) {
      // Minimizing would drop a state that only EOF can lead to a match.
      return readsEof ? Tables.UNDECIDED : Dfa.NONE;
    }
    List<LexerAction> actions = Stepper.actionsOf(winner);
    if (!actionLists.containsKey(actions) && actionCount + actions.size() <= MAX_ACTIONS) {
      actionCount += actions.size();
      actionLists.put(actions, actionLists.size());
    }
    Integer list = actionLists.get(actions);
    int type = atn.ruleToTokenType[winner.state.ruleIndex];
    if (state.guarded().get(winner.alt) || list == null || type > Tables.TYPE) {
      return Tables.UNDECIDED;
    }
    return list << Tables.ACTIONS_SHIFT | (readsEof ? Tables.READS_EOF : 0) | type;
  }

  private int[] classesRead(ATNState state) {
    return classesRead.computeIfAbsent(
        state,
        unused ->
            IntStream.range(0, samples.length).filter(i -> reads(state, samples[i])).toArray());
  }

  private static boolean reads(ATNState state, int codePoint) {
    for (int i = 0; i < state.getNumberOfTransitions(); i++) {
      if (state.transition(i).matches(codePoint, 0, Character.MAX_CODE_POINT)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the sets of code points that the transitions read, or read all but. */
  private static Set<CodePointSet> labels(ATN atn) {
    Set<CodePointSet> labels = new HashSet<>();
    for (ATNState state : atn.states) {
      for (Transition transition : state == null ? new Transition[0] : state.getTransitions()) {
        IntervalSet label = transition.label();
        if (label != null) {
          CodePointSet.Builder set = new CodePointSet.Builder();
          for (Interval range :
              label.and(IntervalSet.of(0, Character.MAX_CODE_POINT)).getIntervals()) {
            set.add(range.a, range.b);
          }
          labels.add(set.build());
        }
      }
    }
    return labels;
  }
}
