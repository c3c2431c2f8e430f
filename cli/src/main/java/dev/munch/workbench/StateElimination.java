package dev.munch.workbench;

import static java.util.Objects.requireNonNull;

import dev.munch.io.BadInput;
import dev.munch.processor.nfa.LimitException;
import dev.munch.processor.regex.Expr;
import dev.munch.processor.regex.Regex;
import dev.munch.processor.regex.RegexPrinter;
import dev.munch.processor.unicode.Notation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;

/** From an automaton to a regex, by removing one state after another and relabelling the edges. */
final class StateElimination {
  private static final int MAX_STATES = 5000;

  /** The label of an edge, and its length in print. */
  private record Label(Expr regex, int length) {}

  private final int maxLength;

  // By state. The last two states are a new start and a new end.
  private final List<Map<Integer, Label>> outgoing = new ArrayList<>();
  private final List<Set<Integer>> incoming = new ArrayList<>();

  private StateElimination(int maxLength) {
    this.maxLength = maxLength;
  }

  /** Works on both the given automaton and the minimal one, since either may give less. */
  static String shortest(Operand operand, int maxLength) {
    List<Supplier<Diagram>> automata = new ArrayList<>();
    automata.add(() -> Diagram.of("", operand.minimal(), state -> ""));
    if (!operand.isLazy()) {
      automata.add(() -> Diagram.of(operand));
    }
    List<String> regexes = new ArrayList<>();
    List<RuntimeException> failures = new ArrayList<>();
    for (Supplier<Diagram> automaton : automata) {
      try {
        regexes.add(regexOf(automaton.get(), maxLength));
      } catch (BadInput | LimitException tooLarge) {
        failures.add(tooLarge);
      }
    }
    return regexes.stream()
        .reduce((best, next) -> next.length() <= best.length() ? next : best)
        .orElseThrow(() -> failures.get(0));
  }

  static String regexOf(Diagram automaton, int maxLength) {
    return new StateElimination(maxLength).run(automaton);
  }

  private String run(Diagram diagram) {
    int start = diagram.states().size();
    int end = start + 1;
    Operand.requireAtMost(MAX_STATES, start, "State elimination");
    for (int state = 0; state <= end; state++) {
      outgoing.add(new TreeMap<>());
      incoming.add(new TreeSet<>());
    }
    link(start, Expr.EMPTY, diagram.start());
    for (Diagram.Edge edge : diagram.mergedEdges()) {
      link(edge.from(), edge.set() == null ? Expr.EMPTY : Simplifier.chars(edge.set()), edge.to());
    }
    Set<Integer> remaining = new LinkedHashSet<>();
    for (int state = 0; state < start; state++) {
      remaining.add(state);
      if (diagram.states().get(state).accepts()) {
        link(state, Expr.EMPTY, end);
      }
    }
    while (!remaining.isEmpty()) {
      int cheapest = Collections.min(remaining, Comparator.comparingLong(this::growth));
      remaining.remove(cheapest);
      eliminate(cheapest);
    }
    Label whole = outgoing.get(start).get(end);
    return print(whole == null ? Expr.NOTHING : whole.regex());
  }

  /** Estimates how much longer the labels get when a state goes: each is copied for each path. */
  private long growth(int state) {
    Map<Integer, Label> out = outgoing.get(state);
    Label loop = out.get(state);
    long ins = incoming.get(state).size() - (loop == null ? 0L : 1L);
    long outs = out.size() - (loop == null ? 0L : 1L);
    long growth = loop == null ? 0 : loop.length() * (ins * outs - 1);
    for (int source : incoming.get(state)) {
      growth +=
          source == state
              ? 0
              : requireNonNull(outgoing.get(source).get(state)).length() * (outs - 1);
    }
    for (Map.Entry<Integer, Label> edge : out.entrySet()) {
      growth += edge.getKey() == state ? 0 : edge.getValue().length() * (ins - 1);
    }
    return growth;
  }

  private void eliminate(int state) {
    Map<Integer, Label> out = outgoing.get(state);
    Label loop = out.remove(state);
    incoming.get(state).remove(state);
    for (int source : incoming.get(state)) {
      Expr in = requireNonNull(outgoing.get(source).remove(state)).regex();
      Expr head = loop == null ? in : Simplifier.concat(in, Simplifier.star(loop.regex()));
      out.forEach((target, tail) -> link(source, Simplifier.concat(head, tail.regex()), target));
    }
    out.keySet().forEach(target -> incoming.get(target).remove(state));
  }

  private void link(int from, Expr regex, int to) {
    Label old = outgoing.get(from).get(to);
    Expr label = old == null ? regex : Simplifier.union(old.regex(), regex);
    if (groupDepth(label) > Regex.MAX_DEPTH) {
      throw new BadInput(
          "The regex would nest groups deeper than the limit of " + Regex.MAX_DEPTH + ".");
    }
    int length = label.equals(Expr.EMPTY) ? 0 : print(label).length();
    if (length > maxLength) {
      throw new BadInput("The regex grows past " + maxLength + " characters. Raise --max-length.");
    }
    outgoing.get(from).put(to, new Label(label, length));
    incoming.get(to).add(from);
  }

  private static String print(Expr regex) {
    return RegexPrinter.attribute(withNamedClasses(regex));
  }

  /**
   * An edge has only the members of its class, so the name, if there is one, must be found again.
   */
  private static Expr withNamedClasses(Expr regex) {
    return regex instanceof Expr.Chars chars
        ? new Expr.Atom(Notation.of(chars.set()))
        : Expr.map(regex, StateElimination::withNamedClasses);
  }

  /** An upper bound: the printer spares some of these groups. */
  private static int groupDepth(Expr regex) {
    int depth = 0;
    for (Expr child : Expr.children(regex)) {
      depth = Math.max(depth, groupDepth(child));
    }
    return regex instanceof Expr.Sequence ? depth : depth + 1;
  }
}
