package dev.munch.processor.rules;

import dev.munch.processor.regex.Regex;
import dev.munch.processor.regex.Regex.BackReference;
import dev.munch.processor.regex.RegexException;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.List;

/**
 * Splits an {@code until} at its back-references. Only exact text may stand between them, so the
 * scanner can search for one string in linear time, and match the text around it with automata.
 */
final class Closers {
  private static final CodePointSet CASELESS =
      CodePointSet.range(0, 0x7F)
          .minus(CodePointSet.range('A', 'Z').union(CodePointSet.range('a', 'z')));

  private Closers() {}

  /** Returns the name of the group that a reference means, given those of the opener in order. */
  static String groupOf(BackReference reference, List<String> groupNames) {
    for (int i = 0; i < groupNames.size(); i++) {
      if (reference.group().equals(String.valueOf(i + 1))) {
        return groupNames.get(i);
      }
    }
    return reference.group();
  }

  /**
   * Returns the ending for an expanded closer, and an expanded opener that still has its groups.
   *
   * @throws RegexException if a back-reference cannot be honoured
   */
  static Ending endingOf(Regex closer, Regex opener, List<String> groupNames) {
    List<BackReference> references = closer.all(BackReference.class);
    if (references.isEmpty()) {
      return new Ending.Closer(closer);
    }
    List<Regex> options = new ArrayList<>(alternatives(closer));
    boolean orInputEnd = options.removeIf(Closers::isInputEnd);
    List<Regex> items = (options.size() == 1 ? options.get(0) : closer).flatten();
    for (BackReference reference : references) {
      if (!items.contains(reference)) {
        throw new RegexException(
            reference.span(),
            "a back-reference cannot stand in a loop, an alternative or a look-around",
            "Keep it outside any of these, as in ^[ \\t]*\\1$. For a closer that need not come,"
                + " end the whole regex in |\\z.");
      }
    }
    int from = items.indexOf(references.get(0));
    int to = items.indexOf(references.get(references.size() - 1)) + 1;
    List<Ending.Piece> pieces = new ArrayList<>();
    for (Regex item : items.subList(from, to)) {
      pieces.add(
          item instanceof BackReference reference
              ? groupPiece(reference, groupOf(reference, groupNames), opener)
              : exactText(item));
    }
    return new Ending.BackReferenceCloser(
        new Regex.Sequence(items.subList(0, from), closer.span()),
        List.copyOf(pieces),
        new Regex.Sequence(items.subList(to, items.size()), closer.span()),
        orInputEnd);
  }

  private static List<Regex> alternatives(Regex regex) {
    List<Regex> items = regex.flatten();
    return items.size() == 1 && items.get(0) instanceof Regex.Choice choice
        ? choice.children()
        : List.of(regex);
  }

  private static boolean isInputEnd(Regex regex) {
    List<Regex> items = regex.flatten();
    return items.size() == 1
        && items.get(0) instanceof Regex.LookAhead ahead
        && ahead.negated()
        && CodePointSet.ALL.equals(ahead.body().asSet());
  }

  private static Ending.Piece groupPiece(BackReference reference, String name, Regex opener) {
    List<Regex.Group> groups =
        opener.all(Regex.Group.class).stream().filter(group -> group.name().equals(name)).toList();
    if (groups.isEmpty()) {
      throw new RegexException(
          reference.span(),
          "the opener has no group " + name,
          "Put (...) or (?<name>...) around the part of the rule's value that the closer repeats,"
              + " outside any look-around.");
    }
    if (reference.ignoreCase() && !groups.stream().allMatch(Closers::isCaseless)) {
      throw new RegexException(
          reference.span(),
          "a back-reference cannot ignore case",
          "Write (?-i:" + reference.span().text() + ") to ask for the opener's exact text.");
    }
    return new Ending.Piece(name, /* isGroup= */ true);
  }

  private static boolean isCaseless(Regex regex) {
    return regex.all(Regex.Chars.class).stream()
        .allMatch(chars -> chars.set().minus(CASELESS).isEmpty());
  }

  private static Ending.Piece exactText(Regex item) {
    String text = item.asText();
    if (text == null) {
      throw new RegexException(
          item.span(),
          "only exact text can stand between two back-references",
          "Make it one character that does not ignore case, or put one group around all of the"
              + " opener's text that the closer repeats.");
    }
    return new Ending.Piece(text, /* isGroup= */ false);
  }
}
