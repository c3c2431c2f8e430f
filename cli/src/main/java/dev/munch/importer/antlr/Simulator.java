package dev.munch.importer.antlr;

import static java.util.Objects.requireNonNull;

import dev.munch.processor.dfa.Alphabet;
import dev.munch.processor.regex.Expr;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Matches {@linkplain Bodies rule bodies} as ANTLR does, so that the reader can ask whether a
 * translation means the same.
 *
 * <p>ANTLR follows all paths through a rule in order of preference. When one matches, it drops the
 * less preferred ones that have come to a lazy loop. Munch, like {@code java.util.regex}, drops all
 * the less preferred ones, in a rule that has a lazy loop anywhere.
 */
final class Simulator {
  /** What {@link #find} gives when it stops looking. Callers take it as they would a witness. */
  static final String UNDECIDED = "...";

  private static final int MAX_STATES = 5000;
  private static final int END_OF_INPUT = -1;

  /** What is left to match: {@code head} from an item, char or round on, and then {@code rest}. */
  private static final class Continuation {
    final Expr head;
    final int offset;
    final @Nullable Continuation rest;

    Continuation(Expr head, int offset, @Nullable Continuation rest) {
      this.head = head;
      this.offset = offset;
      this.rest = rest;
    }
  }

  private record ContinuationKey(int offset, @Nullable Continuation rest) {}

  /** With nothing to do, a path has matched. */
  private record Path(@Nullable Continuation continuation, boolean droppable) {}

  /** The paths through one rule after some text, the most preferred first. */
  record State(List<Path> paths, boolean matches) {
    boolean isDead() {
      return paths.isEmpty() && !matches;
    }
  }

  private final Map<String, Expr> bodies;

  /** Makes equal stacks the same object, so that states compare quickly. */
  private final IdentityHashMap<Expr, Map<ContinuationKey, Continuation>> continuations =
      new IdentityHashMap<>();

  private final IdentityHashMap<Expr.Chars, CodePointSet> classes = new IdentityHashMap<>();
  private final Map<Set<CodePointSet>, List<Integer>> alphabets = new HashMap<>();

  Simulator(Map<String, Expr> bodies) {
    this.bodies = bodies;
  }

  /** Starts a match with ANTLR's meaning. */
  State start(Expr expr) {
    return new Closure(false).add(continuation(expr, 0, null), false).result();
  }

  /** Starts a match with the meaning that Munch gives to a lazy rule. */
  State startAsLazyRegex(Expr expr) {
    return new Closure(false).add(continuation(expr, 0, null), true).result();
  }

  /** Returns whether the rule would match here by way of {@code EOF}. */
  boolean matchesByEnd(State state) {
    return step(state, END_OF_INPUT).matches();
  }

  /** Returns whether the rule would match if the input ended here. */
  boolean matchesAtEnd(State state) {
    return state.matches() || matchesByEnd(state);
  }

  /** Returns a shortest text that either one rule matches, or else some of the others; or null. */
  @Nullable String findDifference(State one, List<State> others) {
    return find(
        Stream.concat(Stream.of(one), others.stream()).toList(),
        states -> {
          List<State> rest = states.subList(1, states.size());
          return states.get(0).matches() != rest.stream().anyMatch(State::matches)
              || matchesByEnd(states.get(0)) != rest.stream().anyMatch(this::matchesByEnd);
        },
        states -> true);
  }

  /** Returns where the longest match from {@code from} ends, or -1. */
  int match(Expr expr, String text, int from) {
    State state = start(expr);
    int end = state.matches() ? from : -1;
    for (int at = from; at < text.length() && !state.isDead(); ) {
      state = step(state, text.codePointAt(at));
      at = text.offsetByCodePoints(at, 1);
      end = state.matches() ? at : end;
    }
    return matchesByEnd(state) ? text.length() : end;
  }

  /** Returns the characters that a match can start with. */
  CodePointSet first(Expr expr) {
    return reads(List.of(start(expr))).stream().reduce(CodePointSet.EMPTY, CodePointSet::union);
  }

  /** Returns a shortest text on which both states are alive and the condition holds, or null. */
  @Nullable String findCommon(State left, State right, Predicate<List<State>> condition) {
    return find(List.of(left, right), condition, all -> all.stream().noneMatch(State::isDead));
  }

  /**
   * Returns a shortest text that takes the states to the condition through viable ones, or null.
   */
  @Nullable String find(
      List<State> starts, Predicate<List<State>> condition, Predicate<List<State>> viable) {
    Map<List<State>, String> texts = new HashMap<>(Map.of(starts, ""));
    Queue<List<State>> queue = new ArrayDeque<>(List.of(starts));
    while (!queue.isEmpty() && texts.size() < MAX_STATES) {
      List<State> states = queue.remove();
      String text = requireNonNull(texts.get(states));
      if (condition.test(states)) {
        return text;
      }
      for (int symbol : alphabet(reads(states))) {
        List<State> next = states.stream().map(state -> step(state, symbol)).toList();
        if (viable.test(next)
            && texts.putIfAbsent(next, text + Character.toString(symbol)) == null) {
          queue.add(next);
        }
      }
    }
    return queue.isEmpty() ? null : UNDECIDED;
  }

  /** Returns one character, printable if may be, for each way to be in some of the sets. */
  private List<Integer> alphabet(Set<CodePointSet> sets) {
    return alphabets.computeIfAbsent(
        sets,
        unused -> new Alphabet(sets).classes().stream().map(Simulator::example).sorted().toList());
  }

  private static int example(CodePointSet set) {
    CodePointSet printable = set.intersect(CodePointSet.range('!', '~'));
    return set.contains('x') ? 'x' : (printable.isEmpty() ? set : printable).first(0);
  }

  private Set<CodePointSet> reads(List<State> states) {
    Set<CodePointSet> sets = new HashSet<>();
    states.forEach(
        state ->
            state.paths().forEach(path -> sets.add(reads(requireNonNull(path.continuation())))));
    return sets;
  }

  private CodePointSet reads(Continuation continuation) {
    if (continuation.head instanceof Expr.Text text) {
      return CodePointSet.of(text.text().codePointAt(continuation.offset));
    }
    return continuation.head instanceof Expr.Chars chars
        ? classes.computeIfAbsent(chars, Classes::members)
        : CodePointSet.EMPTY;
  }

  private State step(State state, int symbol) {
    Closure next = new Closure(symbol == END_OF_INPUT);
    for (Path path : state.paths()) {
      Continuation continuation = requireNonNull(path.continuation());
      if (symbol == END_OF_INPUT
          ? continuation.head.equals(Expr.END)
          : reads(continuation).contains(symbol)) {
        next.add(
            continuation.head instanceof Expr.Text
                ? continuation(
                    continuation.head,
                    continuation.offset + Character.charCount(symbol),
                    continuation.rest)
                : continuation.rest,
            path.droppable());
      }
    }
    return next.result();
  }

  private Continuation continuation(Expr head, int offset, @Nullable Continuation rest) {
    return continuations
        .computeIfAbsent(head, unused -> new HashMap<>())
        .computeIfAbsent(
            new ContinuationKey(offset, rest), unused -> new Continuation(head, offset, rest));
  }

  /** Follows paths up to where they read a character or match. */
  private final class Closure {
    private final boolean atEnd;
    private final Set<Path> seen = new HashSet<>();
    private final Set<Path> paths = new LinkedHashSet<>();
    private boolean matches;

    Closure(boolean atEnd) {
      this.atEnd = atEnd;
    }

    State result() {
      return new State(new ArrayList<>(paths), matches);
    }

    Closure add(@Nullable Continuation continuation, boolean droppable) {
      Path path = new Path(continuation, droppable);
      if (continuation == null) {
        matches = true;
      } else if (seen.add(path) && !follow(continuation, droppable) && !(matches && droppable)) {
        paths.add(path);
      }
      return this;
    }

    /** Returns false if the path has to read first. */
    private boolean follow(Continuation continuation, boolean droppable) {
      Expr head = continuation.head;
      if (head instanceof Expr.Sequence sequence) {
        boolean isLast = continuation.offset + 1 == sequence.items().size();
        Continuation rest =
            isLast
                ? continuation.rest
                : continuation(head, continuation.offset + 1, continuation.rest);
        add(continuation(sequence.items().get(continuation.offset), 0, rest), droppable);
      } else if (head instanceof Expr.Choice choice) {
        choice
            .options()
            .forEach(option -> add(continuation(option, 0, continuation.rest), droppable));
      } else if (head instanceof Expr.Reference reference) {
        add(
            continuation(requireNonNull(bodies.get(reference.name())), 0, continuation.rest),
            droppable);
      } else if (head instanceof Expr.Repeat loop) {
        Continuation round =
            continuation(
                loop.body(),
                0,
                loop.max() == 1 ? continuation.rest : continuation(head, 1, continuation.rest));
        if (continuation.offset < loop.min()) {
          add(round, droppable);
        } else if (loop.lazy()) {
          add(continuation.rest, true).add(round, true);
        } else {
          add(round, droppable).add(continuation.rest, droppable);
        }
      } else if (head instanceof Expr.Text text
          ? continuation.offset == text.text().length()
          : head instanceof Expr.Atom && (atEnd || !head.equals(Expr.END))) {
        add(continuation.rest, droppable);
      } else {
        return false;
      }
      return true;
    }
  }
}
