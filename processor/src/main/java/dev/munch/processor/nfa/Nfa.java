package dev.munch.processor.nfa;

import dev.munch.processor.rules.Condition;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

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
    /** Starts an iteration of a loop whose body can match nothing. */
    ROUND_START,
    /** Ends that iteration: by the first edge if it consumed something, else by the second. */
    ROUND_END,
    /** Its group starts here. */
    OPEN,
    /** Its group ends here. */
    CLOSE
  }

  /** What a part of the automaton is for. */
  public enum Purpose {
    /** Matches all it can. */
    GREEDY,
    /** Gives up less preferred ways once one has matched. */
    LAZY,
    /** The strings that the part before it must not match. */
    EXCEPT,
    /** Stops at the match that ends first, as a look-ahead does. */
    FIRST_MATCH
  }

  /**
   * The states made from one regex.
   *
   * @param rule the index of the rule that it belongs to
   * @param purpose which of its matches count
   * @param auxiliary whether it runs alone from a start state of its own, not among a mode's rules
   */
  public record Part(int rule, Purpose purpose, boolean auxiliary) {}

  private final Part[] parts;
  private final Role[] roles;
  private final List<CodePointSet> labels;
  private final List<Condition> conditions;
  private final int[] operands;
  private final int[] starts;
  private final int[] firstEdges;
  private final int[] nextEdges;
  private final int[] edgeLabels;
  private final int[] targets;
  private final boolean[] endsMatch;

  private Nfa(Builder builder, int[] starts) {
    this.parts = builder.parts.toArray(new Part[0]);
    this.roles = builder.roles.toArray(new Role[0]);
    this.labels = List.copyOf(builder.labels.keySet());
    this.conditions = builder.conditions;
    this.operands = builder.operands.toArray();
    this.starts = starts.clone();
    this.firstEdges = builder.firstEdges.toArray();
    this.nextEdges = builder.nextEdges.toArray();
    this.edgeLabels = builder.edgeLabels.toArray();
    this.targets = builder.targets.toArray();
    this.endsMatch = new boolean[size()];
    for (int state = size() - 1; state >= 0; state--) {
      endsMatch[state] =
          role(state) == Role.ACCEPT
              ? part(state).purpose() != Purpose.EXCEPT
              : (role(state) == Role.PLAIN || isGuard(state)) && leadsOnlyToEnds(state);
    }
  }

  /** Returns the number of states. */
  public int size() {
    return firstEdges.length;
  }

  /** Returns the start states. */
  public int[] starts() {
    return starts.clone();
  }

  /** Returns the distinct sets that edges consume, by label. */
  public List<CodePointSet> labels() {
    return labels;
  }

  /** Returns what the guards ask about, by index. */
  public List<Condition> conditions() {
    return conditions;
  }

  /** Returns whether two states belong to one part. */
  public boolean inOnePart(int a, int b) {
    return parts[a].rule() == parts[b].rule() && parts[a].purpose() == parts[b].purpose();
  }

  /** Returns the part that a state belongs to. */
  public Part part(int state) {
    return parts[state];
  }

  /** Returns what a state does. */
  public Role role(int state) {
    return roles[state];
  }

  /** Returns whether a state is an {@code IF} or an {@code UNLESS}. */
  public boolean isGuard(int state) {
    return roles[state] == Role.IF || roles[state] == Role.UNLESS;
  }

  /** Returns the index of the condition that a guard asks about, or of a state's group. */
  public int operand(int state) {
    return operands[state];
  }

  /** Returns whether a rule matches in this state, or has only guards left to pass. */
  public boolean endsMatch(int state) {
    return endsMatch[state];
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

  /** States are marked from last to first, so a loop's back edge counts as leading to no end. */
  private boolean leadsOnlyToEnds(int state) {
    for (int edge = firstEdge(state); edge != NO_EDGE; edge = nextEdge(edge)) {
      if (label(edge) != EPSILON || !endsMatch[target(edge)]) {
        return false;
      }
    }
    return firstEdge(state) != NO_EDGE;
  }

  /** Collects states and edges. */
  public static final class Builder {
    private final List<Part> parts = new ArrayList<>();
    private final List<Role> roles = new ArrayList<>();
    private final Map<CodePointSet, Integer> labels = new LinkedHashMap<>();
    private final List<Condition> conditions;
    private final IntList operands = new IntList();
    private final IntList firstEdges = new IntList();
    private final IntList lastEdges = new IntList();
    private final IntList nextEdges = new IntList();
    private final IntList edgeLabels = new IntList();
    private final IntList targets = new IntList();
    private Part part = new Part(0, Purpose.GREEDY, false);

    /** Starts an automaton that asks nothing. */
    public Builder() {
      this(List.of());
    }

    Builder(List<Condition> conditions) {
      this.conditions = conditions;
    }

    /** Adds a state and returns its number. */
    public int addState() {
      parts.add(part);
      roles.add(Role.PLAIN);
      operands.add(0);
      firstEdges.add(NO_EDGE);
      lastEdges.add(NO_EDGE);
      return parts.size() - 1;
    }

    /** Gives a state a role. */
    public void setRole(int state, Role role) {
      roles.set(state, role);
    }

    void setRole(int state, Role role, int operand) {
      setRole(state, role);
      operands.set(state, operand);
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

    /** Returns whether one state leads to another without consuming anything or passing a guard. */
    boolean leadsFreely(int from, int to) {
      Set<Integer> seen = new HashSet<>(List.of(from));
      for (Deque<Integer> open = new ArrayDeque<>(seen); !open.isEmpty() && !seen.contains(to); ) {
        int state = open.pop();
        boolean asks = roles.get(state) == Role.IF || roles.get(state) == Role.UNLESS;
        for (int edge = firstEdges.get(state); edge != NO_EDGE; edge = nextEdges.get(edge)) {
          if (!asks && edgeLabels.get(edge) == EPSILON && seen.add(targets.get(edge))) {
            open.push(targets.get(edge));
          }
        }
      }
      return seen.contains(to);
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
