package dev.munch.processor.report;

import static java.util.Objects.requireNonNull;

import dev.munch.processor.analysis.Explorer.Side;
import dev.munch.processor.analysis.Samples;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.regex.Regex;
import dev.munch.processor.rules.Ending;
import dev.munch.processor.rules.LexerSpec;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.rules.RuleSet;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.processor.unicode.Notation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The part of the page that has each rule with its automaton. */
final class RuleList {
  private static final int MAX_SHOWN = 300;

  /** A page with a diagram for each of thousands of keywords would be of no use to anyone. */
  private static final int MAX_LITERAL_DIAGRAMS = 500;

  private static final int MAX_PART = 5;

  private final Html page;
  private final LexerSpec spec;

  RuleList(Html page, LexerSpec spec) {
    this.page = page;
    this.spec = spec;
  }

  void write(RuleSet lexer) {
    page.element("h2", "Rules");
    if (!spec.definitions().isEmpty()) {
      page.table("Definition", "Regex");
      spec.definitions().forEach(each -> page.row().cell(each.name()).code(shown(each.regex())));
      page.endTable();
    }
    Map<RuleSpec, Rule> checked = new HashMap<>();
    lexer.rules().forEach(rule -> checked.put(rule.spec(), rule));
    int literals = 0;
    for (RuleSpec rule : spec.rules()) {
      page.raw("<details class=\"rule\"" + (rule.literal() ? "" : " open") + "><summary>");
      page.element("b", rule.action().isLexerSkip() ? "Skipped" : rule.name())
          .element("code", rule.literal() ? quoted(rule.text()) : shown(rule.text()));
      List<String> options = rule.action().isLexerSkip() ? List.of() : rule.options();
      page.element("i", (rule.literal() ? "literal " : "") + String.join(", ", options))
          .raw("</summary><div>");
      if (!rule.literal() || literals++ < MAX_LITERAL_DIAGRAMS) {
        diagrams(requireNonNull(checked.get(rule)));
      } else {
        page.text("Only the first " + MAX_LITERAL_DIAGRAMS + " literals are drawn.");
      }
      page.raw("</div></details>\n");
    }
  }

  private void diagrams(Rule rule) {
    if (rule.ending() instanceof Ending.TrailingContext split) {
      diagram(rule, split.head(), null);
      page.element("p", "The token ends here. This must follow, and is given back:");
      diagram(rule, split.context(), null);
    } else {
      diagram(rule, rule.body(), rule.except());
    }
  }

  /** A part of a rule never needs more states than the whole lexer did. */
  private void diagram(Rule rule, Regex regex, @Nullable Regex except) {
    Rule part = new Rule(rule.spec(), regex, except, new Ending.AtMatch(), null, rule.modes());
    Side alone = Side.alone(part, spec.limits());
    Dfa dfa = alone.dfa();
    if (dfa.start(0) == Dfa.DEAD) {
      page.text("It matches nothing.");
      return;
    }
    Samples samples = new Samples(dfa, 1);
    List<Integer> states = samples.states().boxed().toList();
    String svg = StateDiagram.svg(dfa, alone.lexer().conditions(), states, false);
    if (svg == null) {
      int last = lastOfPart(dfa, samples);
      page.element(
          "p",
          "Of its %d states, these are on the way through %s:"
              .formatted(states.size(), quoted(samples.of(last))));
      svg = StateDiagram.svg(dfa, alone.lexer().conditions(), samples.wayTo(last), true);
    }
    page.raw(requireNonNull(svg));
  }

  /** Returns the farthest state that fits a small diagram, and if it can be, one that accepts. */
  private static int lastOfPart(Dfa dfa, Samples samples) {
    int last = dfa.start(0);
    for (int state : samples.states().toArray()) {
      if (samples.wayTo(state).size() > MAX_PART) {
        break;
      }
      last = dfa.accepts(state) || !dfa.accepts(last) ? state : last;
    }
    return last;
  }

  private static String shown(String regex) {
    return Notation.visible(Notation.abbreviate(regex, MAX_SHOWN));
  }

  private static String quoted(String text) {
    return Notation.quote(Notation.abbreviate(text, MAX_SHOWN));
  }
}
