package dev.munch.importer.javacc;

import static java.util.Comparator.comparingInt;
import static java.util.function.BinaryOperator.minBy;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.munch.importer.javacc.Positions.InNfa;
import dev.munch.importer.javacc.Positions.InTrie;
import dev.munch.importer.javacc.Positions.Position;
import dev.munch.processor.dfa.Alphabet;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.dfa.Hopcroft;
import dev.munch.processor.nfa.LimitException;
import dev.munch.processor.rules.Limits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.javacc.parser.LexGen;

/**
 * The subset construction over {@link Positions}.
 *
 * <p>The rule of a DFA state is eight times the kind that matches there, plus the flags below.
 * Every state has a rule, so none is trimmed, and an error is met at the char where JavaCC meets
 * it.
 *
 * <p>In a lexical state where only some rules ignore case, JavaCC runs the trie, and then the NFA
 * from the first char again. If the NFA's match is longer, it leaves in {@code curChar} the last
 * char that the NFA read. Two of the flags let the drop-in do the same.
 */
final class Determinizer {
  /** No char can follow. JavaCC reads no further, which a program on a terminal relies on. */
  private static final int LAST = 1;

  /** The trie runs by itself, and has matched a literal. */
  private static final int LITERAL = 2;

  /** The trie runs by itself, and reads on where the NFA would stop. */
  private static final int TRIE_ONLY = 4;

  private record Subset(int kind, BitSet positions, boolean endsLiteral) {
    Subset(int kind, BitSet positions) {
      this(kind, positions, false);
    }
  }

  private final Positions positions;
  private final Alphabet alphabet;
  private final List<Subset> subsets = new ArrayList<>();
  private final Map<Subset, Integer> states = new HashMap<>();
  private long cells;

  private Determinizer(Positions positions) {
    this.positions = positions;
    alphabet = new Alphabet(positions.all.stream().map(Position::chars).collect(toSet()));
  }

  /**
   * Returns the minimal DFA, with a start state for each lexical state.
   *
   * @throws LimitException if it is too large, with the kind that contributes most
   */
  static Dfa run(Positions positions) {
    return Hopcroft.minimize(new Determinizer(positions).build());
  }

  private Dfa build() {
    int[] starts =
        IntStream.range(0, LexGen.maxLexStates)
            .map(each -> state(new Subset(Positions.NO_KIND, positions.start(each))))
            .toArray();
    int[] members = alphabet.classes().stream().mapToInt(chars -> chars.first(0)).toArray();
    Dfa.Builder dfa = new Dfa.Builder(alphabet);
    for (int state = 0; state < subsets.size(); state++) {
      Subset subset = subsets.get(state);
      int kind = subset.kind() == Positions.NO_KIND ? 0 : subset.kind();
      int[] row = dfa.addState(8 * kind + flags(subset), Dfa.NONE);
      int[] from = subset.positions().stream().toArray();
      for (int symbol = 0; symbol < members.length; symbol++) {
        row[symbol] = step(from, members[symbol]);
      }
    }
    return dfa.build(starts);
  }

  private int flags(Subset subset) {
    int literal = subset.endsLiteral() ? LITERAL : 0;
    if (subset.positions().isEmpty()) {
      return literal | LAST;
    }
    boolean isTrieOnly =
        subset.positions().stream()
            .allMatch(index -> positions.all.get(index) instanceof InTrie trie && !trie.leads());
    return literal | (isTrieOnly ? TRIE_ONLY : 0);
  }

  private int step(int[] from, int read) {
    int kind = Positions.NO_KIND;
    BitSet follow = new BitSet();
    Map<Character, InTrie> leaders = new HashMap<>();
    for (int index : from) {
      if (positions.all.get(index) instanceof InTrie position && position.chars().contains(read)) {
        kind = Math.min(kind, position.kind());
        follow.set(index + 1, position.kind() != position.rule());
        if (position.leads()) {
          leaders.merge(position.written(), position, minBy(comparingInt(InTrie::kind)));
        }
      }
    }
    boolean endsLiteral = leaders.isEmpty() && kind != Positions.NO_KIND;
    Subset nfa =
        leaders.isEmpty()
            ? stepNfa(from, read, InNfa::followInCode)
            : stepAlong(from, leaders.values(), kind);
    kind = Math.min(kind, nfa.kind());
    follow.or(nfa.positions());
    return kind == Positions.NO_KIND && follow.isEmpty()
        ? Dfa.DEAD
        : state(new Subset(kind, follow, endsLiteral));
  }

  /**
   * Steps the NFA along the literals that the trie follows. Where their spellings differ in case,
   * JavaCC takes the step that it has worked out for any one of them, so all must agree.
   */
  private Subset stepAlong(int[] from, Collection<InTrie> literals, int literalKind) {
    Set<Subset> steps = new HashSet<>();
    for (InTrie literal : literals) {
      Subset step = stepNfa(from, literal.written(), InNfa::follow);
      // At the first char, the NFA's match gives way only to a literal of the same spelling.
      int rival =
          literal.isFirst() && step.kind() != Positions.NO_KIND ? literal.kind() : literalKind;
      steps.add(new Subset(Math.min(step.kind(), rival), step.positions()));
    }
    if (steps.size() > 1) {
      literals.forEach(literal -> positions.miscased.add(literal.rule()));
    }
    return steps.iterator().next();
  }

  private Subset stepNfa(int[] from, int read, Function<InNfa, BitSet> next) {
    int kind = Positions.NO_KIND;
    BitSet follow = new BitSet();
    for (int index : from) {
      if (positions.all.get(index) instanceof InNfa position && position.chars().contains(read)) {
        kind = Math.min(kind, position.kind());
        follow.or(next.apply(position));
      }
    }
    return new Subset(kind, follow);
  }

  private int state(Subset subset) {
    Integer known = states.putIfAbsent(subset, subsets.size());
    if (known != null) {
      return known;
    }
    subsets.add(subset);
    cells += alphabet.size() + subset.positions().size() / Integer.SIZE;
    if (subsets.size() > Limits.DEFAULT.maxStates() || cells > Limits.DEFAULT.maxCells()) {
      Map<Integer, Long> shares =
          subset.positions().stream()
              .mapToObj(positions.all::get)
              .collect(groupingBy(Position::rule, counting()));
      int culprit =
          shares.isEmpty()
              ? subset.kind()
              : Collections.max(shares.entrySet(), Map.Entry.comparingByValue()).getKey();
      throw new LimitException(culprit, "its automaton needs too many states");
    }
    return subsets.size() - 1;
  }
}
