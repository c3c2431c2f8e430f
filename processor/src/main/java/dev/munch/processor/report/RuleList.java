package dev.munch.processor.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.munch.processor.analysis.Explorer.Side;
import dev.munch.processor.analysis.Samples;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.processor.regex.Regex;
import dev.munch.processor.rules.Ending;
import dev.munch.processor.rules.LexerSpec;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.processor.unicode.Notation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes each rule with its automata, and the links by which the tables refer to rules. */
final class RuleList {
  private static final int MAX_SHOWN = 300;
  private static final int MAX_SHOWN_IN_LINK = 30;

  /** A page with a diagram for each of thousands of keywords would be of no use to anyone. */
  private static final int MAX_LITERAL_DIAGRAMS = 500;

  private static final int MAX_PATH_STATES = 5;

  private final Html page;
  private final LexerSpec spec;
  private final CompiledLexer lexer;

  /** The index of each rule in the automaton, which orders rules by precedence. */
  private final Map<RuleSpec, Integer> indexes = new HashMap<>();

  /** The number that the page gives each rule, as declared. A recover has that of its rule. */
  private final Map<RuleSpec, Integer> numbers = new HashMap<>();

  RuleList(Html page, LexerSpec spec, CompiledLexer lexer) {
    this.page = page;
    this.spec = spec;
    this.lexer = lexer;
    for (int index = 0; index < lexer.rules().rules().size(); index++) {
      indexes.put(rule(index).spec(), index);
    }
    for (int index = 0; index < spec.rules().size(); index++) {
      numbers.put(spec.rules().get(index), index + 1);
      numbers.put(spec.rules().get(index).recovery(), index + 1);
    }
  }

  void write() {
    page.element("h2", "Rules");
    if (!spec.definitions().isEmpty()) {
      page.raw("<table>\n<tr><th>Definition<th>Regex");
      for (LexerSpec.Definition each : spec.definitions()) {
        page.raw("\n<tr><td>").text(each.name()).raw("<td>");
        page.element("code", Notation.visible(each.regex(), MAX_SHOWN));
        if (!each.except().isEmpty()) {
          page.raw(" <i>except</i> ").element("code", Notation.visible(each.except(), MAX_SHOWN));
        }
      }
      page.endTable();
    }
    int literals = 0;
    for (RuleSpec rule : spec.rules()) {
      boolean isPlainLiteral = rule.literal() && rule.until().isEmpty();
      page.raw("<details class=\"rule\" id=\"rule" + numbers.get(rule) + '"')
          .raw(isPlainLiteral ? "" : " open")
          .raw("><summary>")
          .element("b", name(rule));
      writeText(rule, MAX_SHOWN, rule.options());
      page.raw("</summary><div>");
      if (!rule.literal() || literals++ < MAX_LITERAL_DIAGRAMS) {
        drawAll(requireNonNull(indexes.get(rule)));
      } else {
        page.text("Only the first " + MAX_LITERAL_DIAGRAMS + " literals are drawn.");
      }
      page.raw("</div></details>\n");
    }
  }

  /** Writes a link to a rule, with all that tells it from the other rules of its kind. */
  void writeLink(int index) {
    RuleSpec rule = rule(index).spec();
    page.raw("<a href=\"#rule" + numbers.get(rule) + "\">").text(name(rule)).raw("</a>");
    List<String> options =
        rule.options().stream()
            .filter(each -> !each.matches("(label|recover) .*|unmatched"))
            .toList();
    writeText(rule, MAX_SHOWN_IN_LINK, options);
  }

  private String name(RuleSpec rule) {
    return numbers.get(rule) + ".\u00A0" + (rule.action().isLexerSkip() ? "skip" : rule.name());
  }

  private void writeText(RuleSpec rule, int limit, List<String> options) {
    page.raw(" ")
        .element(
            "code",
            rule.literal()
                ? Notation.quote(rule.text(), limit)
                : Notation.visible(rule.text(), limit));
    if (!rule.action().isLexerSkip() && !options.isEmpty()) {
      page.raw(" ").element("i", String.join(", ", options));
    }
  }

  private void drawAll(int index) {
    Rule rule = rule(index);
    if (rule.ending() instanceof Ending.TrailingContext) {
      drawSearch(index, 0);
      page.element("p", "The token ends here. This context must follow, and is given back:");
      drawSearch(index, 1);
    } else {
      drawAlone(rule);
    }
    if (rule.ending() instanceof Ending.Closer) {
      page.element("p", "That is the opener. The token goes on until this automaton accepts:");
      drawSearch(index, 0);
    } else if (rule.ending() instanceof Ending.BackReferenceCloser closer) {
      drawCloser(index, closer);
    }
    if (!rule.spec().recover().isEmpty()) {
      page.element("p", "Where this recover regex wins, the token is an error:");
      drawAlone(rule(requireNonNull(indexes.get(rule.spec().recovery()))));
    }
  }

  private void drawCloser(int index, Ending.BackReferenceCloser closer) {
    String repeated =
        closer.pieces().stream()
            .map(each -> each.isGroup() ? "group " + each.text() : Notation.quote(each.text()))
            .collect(joining(", "));
    page.element("p", "That is the opener. The token goes on until this automaton accepts:");
    drawSearch(index, 0);
    if (closer.after() instanceof Regex.Sequence rest && rest.children().isEmpty()) {
      page.element("p", "The text of " + repeated + " must follow, and ends the token.");
    } else {
      page.element("p", "The text of " + repeated + " must follow, and then this:");
      drawSearch(index, 1);
    }
    if (closer.orInputEnd()) {
      page.element("p", "The end of the input ends the token too.");
    }
  }

  /** One rule alone never needs more states than the whole lexer did. */
  private void drawAlone(Rule rule) {
    Rule body =
        new Rule(rule.spec(), rule.body(), rule.except(), new Ending.AtMatch(), null, rule.modes());
    draw(Side.alone(body, spec.limits()));
  }

  /** Draws one of the automata that the scanner runs to find the end of a rule's token. */
  private void drawSearch(int rule, int search) {
    draw(new Side(lexer.rules(), lexer.minimal(), lexer.rules().startOfSearches(rule) + search));
  }

  private void draw(Side automaton) {
    Dfa dfa = automaton.dfa();
    if (dfa.start(automaton.start()) == Dfa.DEAD) {
      page.text("It matches nothing.");
      return;
    }
    Samples samples = Samples.from(dfa, automaton.start());
    List<Integer> states = samples.states().boxed().toList();
    if (!StateDiagram.isLegible(dfa, states)) {
      int last = endOfPath(dfa, samples);
      page.element(
          "p",
          "Of its %d states, these are on the way through %s:"
              .formatted(states.size(), Notation.quote(samples.of(last), MAX_SHOWN)));
      states = samples.wayTo(last);
    }
    page.raw(new StateDiagram(dfa, automaton.lexer().conditions(), states).svg());
  }

  /** Returns the farthest state that fits a small diagram, preferring one that accepts. */
  private static int endOfPath(Dfa dfa, Samples samples) {
    int last = Dfa.DEAD;
    for (int state : samples.states().toArray()) {
      if (samples.wayTo(state).size() > MAX_PATH_STATES) {
        break;
      }
      last = dfa.accepts(state) || !dfa.accepts(last) ? state : last;
    }
    return last;
  }

  private Rule rule(int index) {
    return lexer.rules().rules().get(index);
  }
}
