package dev.munch.processor.nfa;

import dev.munch.processor.rules.Rule;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A nondeterministic automaton. The edges of a state are ordered, the preferred one first, which
 * matters only in a rule with a lazy quantifier.
 *
 * <p>Each state belongs to a {@link Part}. The states of one part are numbered in one run, and the
 * parts come in order of precedence.
 */
public final class Nfa {
  /** The label of an edge that consumes nothing. */
  public static final int EPSILON = -1;

  /** What {@link #firstEdge} and {@link #nextEdge} give when there is no such edge. */
  public static final int NO_EDGE = -1;

  /** What a state does beyond having edges. */
  public enum Role {
    PLAIN,
    /** Its part matches here. */
    ACCEPT,
    /** Its only edge is open if its condition holds. */
    IF,
    /** Its only edge is open unless its condition holds. */
    UNLESS,
    /** Starts a round of a loop whose body can match nothing. */
    ROUND_START,
    /** Ends that round: by the first edge if it consumed something, else by the second. */
    ROUND_END
  }

  /** What a part of the automaton is for. */
  public enum Purpose {
    /** The body of a rule, which matches all it can. */
    GREEDY,
    /** The body of a rule, which gives up less preferred ways once one has matched. */
    LAZY,
    /** The strings that the part before it must not match. */
    EXCEPT,
    /** The regex of a look-ahead. */
    LOOK_AHEAD
  }

  /** The states made from one regex of the rule with the given index. */
  public record Part(int rule, Purpose purpose) {
    /** As {@code equals}, which for a record is slow in a JVM that has only just started. */
    public boolean isSame(Part other) {
      return rule == other.rule && purpose == other.purpose;
    }
  }

  private final Part[] parts;
  private final Role[] roles;
  private final List<CodePointSet> labels;
  private final int[] conditions;
  private final int[] starts;
  private final int[] firstEdges;
  private final int[] nextEdges;
  private final int[] edgeLabels;
  private final int[] targets;

  private Nfa(Builder builder, int[] starts) {
    this.parts = builder.parts.toArray(new Part[0]);
    this.roles = builder.roles.toArray(new Role[0]);
    this.labels = List.copyOf(builder.labels.keySet());
    this.conditions = builder.conditions.toArray();
    this.starts = starts.clone();
    this.firstEdges = builder.firstEdges.toArray();
    this.nextEdges = builder.nextEdges.toArray();
    this.edgeLabels = builder.edgeLabels.toArray();
    this.targets = builder.targets.toArray();
  }

  /** Returns the number of states. */
  public int size() {
    return firstEdges.length;
  }

  /** Returns the start states: for a lexer, one for each mode and then one for each condition. */
  public int[] starts() {
    return starts.clone();
  }

  /** Returns the distinct sets that edges consume, by label. */
  public List<CodePointSet> labels() {
    return labels;
  }

  /** Returns the part that a state belongs to. */
  public Part part(int state) {
    return parts[state];
  }

  /** Returns what a state does. */
  public Role role(int state) {
    return roles[state];
  }

  /** Returns the index of the condition that an {@code IF} or {@code UNLESS} state asks about. */
  public int condition(int state) {
    return conditions[state];
  }

  /** Returns whether a rule matches in this state, or has only its trailing guards left to pass. */
  public boolean endsMatch(int state) {
    int at = state;
    while (role(at) == Role.IF || role(at) == Role.UNLESS) {
      at = target(firstEdge(at));
    }
    return role(at) == Role.ACCEPT && part(at).purpose() != Purpose.EXCEPT;
  }

  /** Returns the most preferred edge of a state. */
  public int firstEdge(int state) {
    return firstEdges[state];
  }

  /** Returns the next edge of the same state. */
  public int nextEdge(int edge) {
    return nextEdges[edge];
  }

  /** Returns the index in {@link #labels} of what an edge consumes, or {@link #EPSILON}. */
  public int label(int edge) {
    return edgeLabels[edge];
  }

  /** Returns the state that an edge leads to. */
  public int target(int edge) {
    return targets[edge];
  }

  /** Collects states and edges. */
  public static final class Builder {
    private final List<Part> parts = new ArrayList<>();
    private final List<Role> roles = new ArrayList<>();
    private final Map<CodePointSet, Integer> labels = new LinkedHashMap<>();
    private final IntList conditions = new IntList();
    private final IntList firstEdges = new IntList();
    private final IntList lastEdges = new IntList();
    private final IntList nextEdges = new IntList();
    private final IntList edgeLabels = new IntList();
    private final IntList targets = new IntList();
    private Part part = new Part(0, Purpose.GREEDY);

    /** Adds a state and returns its number. */
    public int addState() {
      parts.add(part);
      roles.add(Role.PLAIN);
      conditions.add(0);
      firstEdges.add(NO_EDGE);
      lastEdges.add(NO_EDGE);
      return parts.size() - 1;
    }

    /** Gives a state a role. */
    public void setRole(int state, Role role) {
      roles.set(state, role);
    }

    /** Adds an edge that consumes one member of {@code set}. */
    public void addEdge(int from, CodePointSet set, int to) {
      Integer known = labels.putIfAbsent(set, labels.size());
      link(from, known != null ? known : labels.size() - 1, to);
    }

    /** Adds an edge that consumes nothing. */
    public void addEpsilon(int from, int to) {
      link(from, EPSILON, to);
    }

    /** Returns the automaton. */
    public Nfa build(int... starts) {
      return new Nfa(this, starts);
    }

    Part part() {
      return part;
    }

    void beginPart(Part next) {
      part = next;
    }

    void setGuard(int state, Rule.Guard guard) {
      setRole(state, guard.expected() ? Role.IF : Role.UNLESS);
      conditions.set(state, guard.condition());
    }

    private void link(int from, int label, int to) {
      int edge = targets.size();
      targets.add(to);
      edgeLabels.add(label);
      nextEdges.add(NO_EDGE);
      if (firstEdges.get(from) == NO_EDGE) {
        firstEdges.set(from, edge);
      } else {
        nextEdges.set(lastEdges.get(from), edge);
      }
      lastEdges.set(from, edge);
    }
  }
}
