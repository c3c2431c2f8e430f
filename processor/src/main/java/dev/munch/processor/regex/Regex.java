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

  /** Returns whether the node can match without consuming anything. */
  boolean matchesEmpty();

  /** Returns the first reference, anchor or look-ahead at or below this node, if there is one. */
  default @Nullable Regex firstNotPlain() {
    if (this instanceof Reference || this instanceof Anchor || this instanceof LookAhead) {
      return this;
    }
    for (Regex child : children()) {
      Regex found = child.firstNotPlain();
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** Returns whether there is a lazy quantifier at or below this node. */
  default boolean hasLazyQuantifier() {
    for (Regex child : children()) {
      if (child.hasLazyQuantifier()) {
        return true;
      }
    }
    return this instanceof Repeat repeat && repeat.lazy();
  }

  /** Returns the nodes that match one after another, through any groups around them. */
  default List<Regex> flatten() {
    if (!(this instanceof Sequence)) {
      return List.of(this);
    }
    List<Regex> items = new ArrayList<>();
    for (Regex child : children()) {
      items.addAll(child.flatten());
    }
    return items;
  }

  /** One code point out of a set. */
  record Chars(CodePointSet set, Span span) implements Regex {
    @Override
    public boolean matchesEmpty() {
      return false;
    }
  }

  /** The children, one after another. With none, the empty string. */
  record Sequence(List<Regex> children, Span span) implements Regex {
    @Override
    public boolean matchesEmpty() {
      for (Regex child : children) {
        if (!child.matchesEmpty()) {
          return false;
        }
      }
      return true;
    }
  }

  /** Any one of the children, the earlier ones preferred. */
  record Choice(List<Regex> children, Span span) implements Regex {
    @Override
    public boolean matchesEmpty() {
      for (Regex child : children) {
        if (child.matchesEmpty()) {
          return true;
        }
      }
      return false;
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
    public boolean matchesEmpty() {
      return min == 0 || body.matchesEmpty();
    }
  }

  /** The start or end of a line. With {@code unixLines}, only a line feed ends one. */
  record Anchor(boolean lineStart, boolean unixLines, Span span) implements Regex {
    @Override
    public boolean matchesEmpty() {
      return true;
    }
  }

  /** A demand that the body does, or does not, match what follows. */
  record LookAhead(Regex body, boolean negated, Span span) implements Regex {
    @Override
    public List<Regex> children() {
      return List.of(body);
    }

    @Override
    public boolean matchesEmpty() {
      return true;
    }
  }

  /** A use of a definition, which must be expanded before the tree means anything. */
  record Reference(String name, Flags flags, Span span) implements Regex {
    @Override
    public boolean matchesEmpty() {
      throw new IllegalStateException("{" + name + "} was not expanded");
    }
  }
}
