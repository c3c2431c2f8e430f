package dev.munch.processor.rules;

import dev.munch.processor.regex.Regex;
import dev.munch.processor.regex.Span;
import dev.munch.processor.unicode.CodePointSet;
import java.util.List;

/** How the scanner finds the end of a token, once its rule has won. */
public sealed interface Ending {
  /** Returns the automata that the scanner runs for this, in the order of the tables. */
  List<Search> searches();

  /** Returns what the tables hold of a closer as text and groups. */
  default List<Piece> pieces() {
    return List.of();
  }

  /** A regex that gets an automaton of its own, and which of its matches that must find. */
  record Search(Regex regex, Wanted wanted) {}

  /** Which matches of a regex are wanted. */
  enum Wanted {
    /** The one that ends first. */
    FIRST,
    /** All of them. */
    ALL,
    /** The one that {@code Matcher.lookingAt()} finds, and none longer. */
    PREFERRED
  }

  /** The token ends where the match does. */
  record AtMatch() implements Ending {
    @Override
    public List<Search> searches() {
      return List.of();
    }
  }

  /** The match is a head and then a context, and the token is the longest such head. */
  record TrailingContext(Regex head, Regex context, List<Search> searches) implements Ending {
    static TrailingContext of(Regex head, Regex context) {
      if (!head.hasLazyQuantifier() && !context.hasLazyQuantifier()) {
        return new TrailingContext(
            head, context, List.of(new Search(head, Wanted.ALL), new Search(context, Wanted.ALL)));
      }
      // A lazy rule has one preferred match, and the head must end where it does in that match.
      Regex preferredHead = sequence(head, new Regex.LookAhead(context, false, context.span()));
      return new TrailingContext(
          head,
          context,
          List.of(
              new Search(preferredHead, Wanted.PREFERRED), new Search(context, Wanted.PREFERRED)));
    }
  }

  /** The token runs on through the first match of a closer. */
  record Closer(Regex closer) implements Ending {
    @Override
    public List<Search> searches() {
      return List.of(new Search(anywhere(closer), Wanted.FIRST));
    }

    /** A closer that is all exact text is one piece, which only messages use. */
    @Override
    public List<Piece> pieces() {
      String text = closer.asText();
      return text == null ? List.of() : List.of(new Piece(text, /* isGroup= */ false));
    }
  }

  /**
   * The token runs on through a closer with back-references: a regex, the pieces, and a regex. With
   * {@code orInputEnd}, the end of the input closes the token too.
   */
  record BackReferenceCloser(Regex before, List<Piece> pieces, Regex after, boolean orInputEnd)
      implements Ending {
    @Override
    public List<Search> searches() {
      return List.of(new Search(anywhere(before), Wanted.ALL), new Search(after, Wanted.FIRST));
    }
  }

  /** A {@code recover} ends where its match does. The rule's own regex locates the fault. */
  record Recovery(Regex strict) implements Ending {
    @Override
    public List<Search> searches() {
      return List.of(
          new Search(strict, strict.hasLazyQuantifier() ? Wanted.PREFERRED : Wanted.ALL));
    }
  }

  /** Exact text, or the name of a group of the opener. */
  record Piece(String text, boolean isGroup) {}

  private static Regex anywhere(Regex regex) {
    Regex any = new Regex.Chars(CodePointSet.ALL, Span.NONE);
    return sequence(new Regex.Repeat(any, 0, Regex.Repeat.UNBOUNDED, false, Span.NONE), regex);
  }

  private static Regex sequence(Regex first, Regex second) {
    return new Regex.Sequence(List.of(first, second), Span.NONE);
  }
}
