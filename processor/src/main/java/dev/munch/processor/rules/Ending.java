package dev.munch.processor.rules;

import dev.munch.processor.regex.Regex;
import dev.munch.processor.regex.Span;
import dev.munch.processor.unicode.CodePointSet;
import java.util.List;

/** How the scanner finds the end of a token, once its rule has won. */
public sealed interface Ending {
  /** Returns the automata that the scanner runs for this, in the order of the tables. */
  List<Search> searches();

  /** An automaton of its own, and which of the regex's matches it must find. */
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
      // A lazy rule takes one way through the text. The head must end where that way has it end.
      Regex sameWay = sequence(head, new Regex.LookAhead(context, false, context.span()));
      return new TrailingContext(
          head,
          context,
          List.of(new Search(sameWay, Wanted.PREFERRED), new Search(context, Wanted.PREFERRED)));
    }
  }

  /** The token runs on through the first match of a closer. */
  record Closer(Regex closer) implements Ending {
    @Override
    public List<Search> searches() {
      return List.of(new Search(anywhere(closer), Wanted.FIRST));
    }
  }

  /**
   * The same for a closer that repeats parts of the opener, with a regex on either side. With
   * {@code orInputEnd}, the end of the input closes the token too.
   */
  record BackReferenceCloser(Regex before, List<Piece> pieces, Regex after, boolean orInputEnd)
      implements Ending {
    @Override
    public List<Search> searches() {
      return List.of(new Search(anywhere(before), Wanted.ALL), new Search(after, Wanted.FIRST));
    }
  }

  /** A botched token ends where its match does. The strict regex shows where it went wrong. */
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
