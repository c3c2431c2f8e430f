package dev.munch.processor.regex;

import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A regex as a tree. Flags and escapes are resolved: every leaf is a plain set of code points. */
public sealed interface Regex {
  /** How deeply groups, classes and definitions may nest, so that no stage overflows its stack. */
  int MAX_DEPTH = 200;

  /** Returns where the node was written. */
  Span span();

  /** Returns the nodes directly below this one. */
  default List<Regex> children() {
    return List.of();
  }

  /** Returns a copy of this node with other children, as many as it has. */
  default Regex withChildren(List<Regex> others) {
    return this;
  }

  /** Returns whether the node can match without consuming anything, at least at some positions. */
  default boolean matchesEmpty() {
    return matchesEmpty(true);
  }

  /** Returns whether it matches the empty string if all its assertions hold, or if none does. */
  boolean matchesEmpty(boolean assertionsHold);

  /** Returns whether there is an assertion at or below this node. */
  default boolean hasAssertion() {
    return !all(Assertion.class).isEmpty();
  }

  /** Returns the nodes of one type at or below this one, each after those below it. */
  default <T extends Regex> List<T> all(Class<T> type) {
    List<T> found = new ArrayList<>();
    collect(type, found);
    return found;
  }

  private <T extends Regex> void collect(Class<T> type, List<T> found) {
    for (Regex child : children()) {
      child.collect(type, found);
    }
    if (type.isInstance(this)) {
      found.add(type.cast(this));
    }
  }

  /** Returns whether a lazy quantifier affects what this node consumes. */
  default boolean hasLazyQuantifier() {
    for (Regex child : consumedChildren()) {
      if (child.hasLazyQuantifier()) {
        return true;
      }
    }
    return this instanceof Repeat repeat && repeat.lazy();
  }

  /** Returns the nodes that match one after another, through any sequences around them. */
  default List<Regex> flatten() {
    return operands(Sequence.class);
  }

  /**
   * Returns the alternatives, through any choices around them. Any other node is its one branch.
   */
  default List<Regex> branches() {
    return operands(Choice.class);
  }

  private List<Regex> operands(Class<? extends Regex> operator) {
    if (!operator.isInstance(this)) {
      return List.of(this);
    }
    List<Regex> operands = new ArrayList<>();
    for (Regex child : children()) {
      operands.addAll(child.operands(operator));
    }
    return operands;
  }

  /** Returns the text of a node that is single code points in a row, or else null. */
  default @Nullable String asText() {
    StringBuilder text = new StringBuilder();
    for (Regex item : flatten()) {
      CodePointSet set = item.asSet();
      if (set == null || !set.isSingle()) {
        return null;
      }
      text.appendCodePoint(set.first(0));
    }
    return text.toString();
  }

  /** Returns the children whose text is part of this node's match. */
  default List<Regex> consumedChildren() {
    if (this instanceof Difference difference) {
      return List.of(difference.body());
    }
    return this instanceof Assertion ? List.of() : children();
  }

  /** Returns a superset of the code points with which a match can start, or else end. */
  default CodePointSet edge(boolean first) {
    if (this instanceof Chars chars) {
      return chars.set();
    }
    CodePointSet.Builder edge = new CodePointSet.Builder();
    List<Regex> children = consumedChildren();
    for (int i = 0; i < children.size(); i++) {
      Regex child = children.get(first ? i : children.size() - 1 - i);
      edge.add(child.edge(first));
      if (this instanceof Sequence && !child.matchesEmpty()) {
        break;
      }
    }
    return edge.build();
  }

  /** Returns the tree that matches the same and has no {@link Group}. */
  default Regex withoutGroups() {
    List<Regex> children = new ArrayList<>();
    for (Regex child : children()) {
      children.add(child.withoutGroups());
    }
    return this instanceof Group ? children.get(0) : withChildren(List.copyOf(children));
  }

  /** Returns the set that the node stands for, if it plainly matches just one code point. */
  default @Nullable CodePointSet asSet() {
    return null;
  }

  /** One code point out of a set. */
  record Chars(CodePointSet set, Span span) implements Regex {
    @Override
    public boolean matchesEmpty(boolean assertionsHold) {
      return false;
    }

    @Override
    public CodePointSet asSet() {
      return set;
    }
  }

  /** The children, one after another. With none, the empty string. */
  record Sequence(List<Regex> children, Span span) implements Regex {
    @Override
    public Regex withChildren(List<Regex> others) {
      return new Sequence(others, span);
    }

    @Override
    public boolean matchesEmpty(boolean assertionsHold) {
      for (Regex child : children) {
        if (!child.matchesEmpty(assertionsHold)) {
          return false;
        }
      }
      return true;
    }
  }

  /** Any one of the children, the earlier ones preferred. */
  record Choice(List<Regex> children, Span span) implements Regex {
    @Override
    public Regex withChildren(List<Regex> others) {
      return new Choice(others, span);
    }

    @Override
    public boolean matchesEmpty(boolean assertionsHold) {
      for (Regex child : children) {
        if (child.matchesEmpty(assertionsHold)) {
          return true;
        }
      }
      return false;
    }

    @Override
    public @Nullable CodePointSet asSet() {
      CodePointSet.Builder union = new CodePointSet.Builder();
      for (Regex child : children) {
        CodePointSet set = child.asSet();
        if (set == null) {
          return null;
        }
        union.add(set);
      }
      return union.build();
    }
  }

  /** The body, from {@code min} to {@code max} times. */
  record Repeat(Regex body, int min, int max, boolean lazy, Span span) implements Regex {
    /** The {@code max} of a loop without end. */
    public static final int UNBOUNDED = -1;

    @Override
    public List<Regex> children() {
      return List.of(body);
    }

    @Override
    public Regex withChildren(List<Regex> others) {
      return new Repeat(others.get(0), min, max, lazy, span);
    }

    @Override
    public boolean matchesEmpty(boolean assertionsHold) {
      return min == 0 || body.matchesEmpty(assertionsHold);
    }

    @Override
    public @Nullable CodePointSet asSet() {
      return min == 1 && max == 1 ? body.asSet() : null;
    }
  }

  /** The matches of the body that are no match of {@code except}. */
  record Difference(Regex body, Regex except, Span span) implements Regex {
    @Override
    public List<Regex> children() {
      return List.of(body, except);
    }

    @Override
    public Regex withChildren(List<Regex> others) {
      return new Difference(others.get(0), others.get(1), span);
    }

    @Override
    public boolean matchesEmpty(boolean assertionsHold) {
      return body.matchesEmpty(assertionsHold) && !except.matchesEmpty(!assertionsHold);
    }

    @Override
    public @Nullable CodePointSet asSet() {
      CodePointSet kept = body.asSet();
      CodePointSet removed = except.asSet();
      return kept == null || removed == null ? null : kept.minus(removed);
    }
  }

  /**
   * The body, whose text can be asked for. A group that was given no name is named by its number.
   */
  record Group(String name, Regex body, Span span) implements Regex {
    /** Returns whether the name of a group is a mere number. */
    public static boolean isNumber(String name) {
      return RegexCursor.isDigit(name.charAt(0));
    }

    @Override
    public List<Regex> children() {
      return List.of(body);
    }

    @Override
    public Regex withChildren(List<Regex> others) {
      return new Group(name, others.get(0), span);
    }

    @Override
    public boolean matchesEmpty(boolean assertionsHold) {
      return body.matchesEmpty(assertionsHold);
    }
  }

  /** A test of the text around a position, which consumes nothing. */
  sealed interface Assertion extends Regex {
    /** Returns whether the assertion holds where its test fails. */
    default boolean negated() {
      return false;
    }

    @Override
    default boolean matchesEmpty(boolean assertionsHold) {
      return assertionsHold;
    }
  }

  /** The start or end of a line. With {@code unixLines}, only a line feed ends one. */
  record Anchor(boolean lineStart, boolean unixLines, Span span) implements Assertion {}

  /** Tests whether the body matches the text that follows. */
  record LookAhead(Regex body, boolean negated, Span span) implements Assertion {
    /** Returns whether this is the part of {@code \R} that keeps it from splitting a CRLF. */
    public boolean guardsLineBreak() {
      return span.text().equals("\\R");
    }

    @Override
    public List<Regex> children() {
      return List.of(body);
    }

    @Override
    public Regex withChildren(List<Regex> others) {
      return new LookAhead(others.get(0), negated, span);
    }
  }

  /** Tests the code point before the position. Once expanded, the body is a {@link Chars}. */
  record LookBehind(Regex body, boolean negated, Span span) implements Assertion {
    @Override
    public List<Regex> children() {
      return List.of(body);
    }

    @Override
    public Regex withChildren(List<Regex> others) {
      return new LookBehind(others.get(0), negated, span);
    }
  }

  /** A use of a definition, which must be expanded before the tree means anything. */
  record Reference(String name, Flags flags, Span span) implements Regex {
    @Override
    public boolean matchesEmpty(boolean assertionsHold) {
      throw new IllegalStateException("{" + name + "} was not expanded");
    }
  }

  /** In a closer, the text of the opener's group of this name or number. */
  record BackReference(String group, boolean ignoreCase, Span span) implements Regex {
    @Override
    public boolean matchesEmpty(boolean assertionsHold) {
      return true;
    }
  }
}
