package dev.munch.workbench;

import dev.munch.workbench.AutomatonFile.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits the right side of a grammar's rule into alternatives, and those into words. */
final class GrammarLine {
  static final String NONTERMINAL = "[A-Z][A-Za-z0-9_']*";

  private static final String ESCAPE = "\\\\(?:[pPx]\\{[^}]*}|x..|u....|.)";
  private static final String EMPTY = "(?<![^\\h|])(?:" + EmptyString.NAME + ")(?![^\\h|])";
  private static final Pattern WORD =
      Pattern.compile(String.join("|", EMPTY, NONTERMINAL, AutomatonFile.CLASS, ESCAPE, "\\H"));
  private static final Pattern COMMENT = Pattern.compile("(?<=\\h)(?:#|//)(.*)");
  private static final Pattern LAST_WORD = Pattern.compile("\\h*([^\\h|]*)\\h*(?:\\|.*)?");
  private static final Pattern PROSE = Pattern.compile("\\p{L}[\\p{L}\\p{N}_']++");
  private static final Pattern QUOTED = Pattern.compile("(['\"])[^\\h'\"|]++\\1");

  private final Line line;
  private final String text;
  private final Set<String> nonterminals;

  private GrammarLine(Line line, String text, Set<String> nonterminals) {
    this.line = line;
    this.text = text;
    this.nonterminals = nonterminals;
  }

  /** Returns the alternatives of {@code text}, without any comment after them. */
  static List<List<String>> alternatives(Line line, String text, Set<String> nonterminals) {
    return new GrammarLine(line, text, nonterminals).split();
  }

  private List<List<String>> split() {
    List<List<String>> alternatives = new ArrayList<>();
    List<String> words = new ArrayList<>();
    for (MatchResult word : WORD.matcher(text).results().toList()) {
      if (startsComment(word.start(), words)) {
        break;
      } else if (word.group().equals("|")) {
        alternatives.add(List.copyOf(words));
        words.clear();
      } else if (word.group().equals("\\")) {
        throw line.bad("the line ends within an escape.");
      } else {
        if (QUOTED.matcher(text).region(word.start(), text.length()).lookingAt()) {
          line.warn("quotes are terminals too. Leave them out, or write [\"] if one is meant.");
        }
        words.add(word.group());
      }
    }
    alternatives.add(words);
    return alternatives;
  }

  /** The marks of a comment are terminals too, and saved grammars have them bare: {@code # A}. */
  private boolean startsComment(int index, List<String> before) {
    Matcher comment = COMMENT.matcher(text).useTransparentBounds(true).region(index, text.length());
    if (!comment.lookingAt()) {
      return false;
    }
    if (!before.isEmpty() && isComplete(before)) {
      return true;
    }
    String rest = comment.group(1);
    Matcher last = LAST_WORD.matcher(rest);
    if (last.matches() && (last.group(1).isEmpty() || nonterminals.contains(last.group(1)))) {
      return false;
    }
    boolean prose = PROSE.matcher(rest).results().anyMatch(w -> !nonterminals.contains(w.group()));
    if (before.isEmpty()) {
      // "#if A" is terminals. "# a remark" is a comment, and the blank alternative is then
      // reported.
      return prose && rest.startsWith(" ");
    }
    if (!prose) {
      String mark = text.substring(index, comment.start(1));
      throw line.bad(
          "%s may be a terminal or start a comment. Write \\%s, or give the comment its own line."
              .formatted(mark, mark));
    }
    return true;
  }

  private boolean isComplete(List<String> words) {
    return nonterminals.contains(words.get(words.size() - 1))
        || (words.size() == 1 && EmptyString.isAlone(words.get(0)));
  }
}
