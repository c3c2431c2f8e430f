package dev.munch.commands;

import dev.munch.processor.analysis.Explanation;
import dev.munch.processor.analysis.MatchExplainer;
import dev.munch.processor.pipeline.Matches;
import dev.munch.processor.rules.Action;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.processor.unicode.Notation;
import java.util.ArrayList;
import java.util.List;

/** Says how each rule fared where a token starts. */
final class Reasons {
  private static final int MAX_SHOWN = 40;
  private static final int MAX_ATTEMPTS = 5;

  private final LoadedLexer lexer;
  private final MatchExplainer explainer;

  Reasons(LoadedLexer lexer) {
    this.lexer = lexer;
    explainer = new MatchExplainer(lexer.compiled().rules(), lexer.compiled().subsets());
  }

  /** Returns a line for each rule that matched, or for unmatched text, that came some way. */
  List<String> explain(Matches match) {
    MatchExplainer.TextAround text = match::charAt;
    Explanation explanation = explainer.explain(match.mode(), text);
    List<String> lines = new ArrayList<>();
    for (Explanation.Match each : explanation.matches()) {
      RuleSpec rule = lexer.rule(each.rule());
      String found = rule.title() + " matches " + quote(text, each.length());
      if (each.reason() != Explanation.Reason.WON) {
        lines.add(found + ", but " + each.reason().words() + ".");
      } else if (rule.action().outcome() == Action.Outcome.MORE) {
        lines.add(found + " and wins, and the next match is joined to it.");
      } else if (explanation.matches().size() > 1 || match.error() != null) {
        lines.add(found + (rule.followedBy().isEmpty() ? "" : " with its context") + " and wins.");
      }
    }
    if (match.error() != null) {
      List<Explanation.Attempt> attempts = explanation.attempts();
      for (Explanation.Attempt each :
          attempts.subList(0, Math.min(MAX_ATTEMPTS, attempts.size()))) {
        lines.add(
            lexer.rule(each.rule()).title()
                + " gets as far as "
                + quote(text, each.length())
                + ".");
      }
      if (attempts.size() > MAX_ATTEMPTS) {
        lines.add((attempts.size() - MAX_ATTEMPTS) + " more rules get no further.");
      }
      if (lines.isEmpty()) {
        lines.add("No rule of the mode " + lexer.modes().get(match.mode()) + " can start here.");
      }
    }
    return lines;
  }

  private static String quote(MatchExplainer.TextAround text, int length) {
    StringBuilder start = new StringBuilder();
    for (int index = 0; index < Math.min(length, 2 * MAX_SHOWN + 2); index++) {
      start.append((char) text.charAt(index));
    }
    return Notation.quote(start.toString(), MAX_SHOWN);
  }
}
