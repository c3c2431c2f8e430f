package dev.munch.processor.rules;

import static java.util.Objects.requireNonNull;

import dev.munch.processor.regex.Regex;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** The distinct conditions of some trees. Assertions that test the same thing share one. */
public final class Conditions extends AbstractList<Condition> {
  private final List<Condition> conditions = new ArrayList<>();
  private final IdentityHashMap<Regex.Assertion, Integer> byNode = new IdentityHashMap<>();

  /** Numbers the conditions of expanded trees, each after those within its own regex. */
  public Conditions(List<Regex> trees) {
    Map<List<Object>, Integer> byShape = new HashMap<>();
    for (Regex tree : trees) {
      for (Regex.Assertion assertion : tree.all(Regex.Assertion.class)) {
        Integer known = byShape.putIfAbsent(shape(assertion), size());
        byNode.put(assertion, known != null ? known : size());
        if (known == null) {
          conditions.add(conditionOf(assertion));
        }
      }
    }
  }

  /** Returns the index of the condition of a node of one of the trees. */
  public int askedBy(Regex.Assertion assertion) {
    return requireNonNull(byNode.get(assertion));
  }

  @Override
  public Condition get(int index) {
    return conditions.get(index);
  }

  @Override
  public int size() {
    return conditions.size();
  }

  private static Condition conditionOf(Regex.Assertion assertion) {
    if (assertion instanceof Regex.Anchor anchor) {
      return anchor.lineStart()
          ? new Condition.LineStart(anchor.unixLines())
          : new Condition.LineEnd(anchor.unixLines());
    }
    Regex body = assertion.children().get(0);
    return assertion instanceof Regex.LookAhead
        ? new Condition.LookAhead(body)
        : new Condition.LookBehind(requireNonNull(body.asSet()));
  }

  /** Returns a key that is equal for nodes of the same structure. It omits the node's negation. */
  private List<Object> shape(Regex regex) {
    List<Object> shape = new ArrayList<>(List.of(regex.getClass()));
    if (regex instanceof Regex.Chars chars) {
      shape.add(chars.set());
    } else if (regex instanceof Regex.Repeat repeat) {
      shape.add(List.of(repeat.min(), repeat.max()));
    } else if (regex instanceof Regex.Anchor anchor) {
      shape.add(List.of(anchor.lineStart(), anchor.unixLines()));
    }
    for (Regex child : regex instanceof Regex.Sequence ? regex.flatten() : regex.children()) {
      shape.add(
          child instanceof Regex.Assertion inner
              ? List.<Object>of(askedBy(inner), inner.negated())
              : shape(child));
    }
    return shape;
  }
}
