package dev.munch.processor.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.munch.processor.analysis.Gaps;
import dev.munch.processor.analysis.Overlaps;
import dev.munch.processor.analysis.Samples;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.dfa.Hopcroft;
import dev.munch.processor.dfa.SubsetConstruction;
import dev.munch.processor.nfa.Nfa;
import dev.munch.processor.nfa.Thompson;
import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.processor.rules.LexerSpec;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.processor.unicode.CodePointSet;
import dev.munch.processor.unicode.Notation;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One self-contained HTML page about a lexer. */
public final class ReportPage {
  private static final String LITERAL_WINS = "a literal";
  private static final int MAX_SHOWN = 300;
  private static final int MAX_OPEN_ROWS = 6;
  private static final int MAX_LISTED_RANGES = 8;

  /** A page with a diagram for each of thousands of keywords would be of no use to anyone. */
  private static final int MAX_LITERAL_DIAGRAMS = 500;

  private final LexerSpec spec;
  private final CompiledLexer lexer;
  private final Html page = new Html();

  private ReportPage(LexerSpec spec, CompiledLexer lexer) {
    this.spec = spec;
    this.lexer = lexer;
  }

  /** Returns the page, in ASCII, for a lexer without errors and its packed tables. */
  public static String render(
      String title, LexerSpec spec, CompiledLexer lexer, List<String> kinds, String tables) {
    ReportPage report = new ReportPage(spec, lexer);
    Html page = report.page;
    page.raw(resource("head.html")).element("title", title).raw("\n<body>\n").element("h1", title);
    page.raw("\n<section id=\"try\" data-kinds=\"").text(String.join(" ", kinds));
    page.raw("\" data-samples=\"").text(SampleTokens.json(lexer));
    page.raw("\" data-tables=\"")
        .text(tables)
        .raw("\">\n")
        .raw(resource("try.html"))
        .raw("</section>\n");
    report.sizes(tables);
    report.gaps();
    report.overlaps();
    report.rules();
    return page.raw(
            "<script>\n"
                + resource("tokenizer.js")
                + resource("try.js")
                + "</script>\n</body>\n</html>\n")
        .toString();
  }

  private void sizes(String tables) {
    Dfa dfa = lexer.minimal();
    long unpacked = (long) Integer.BYTES * (dfa.size() + 1) * (dfa.alphabet().size() + 1);
    page.element("h2", "Sizes")
        .table(
            List.of(
                "Rules",
                "NFA states",
                "DFA states",
                "Minimal DFA states",
                "Classes",
                "Packed tables",
                "Unpacked rows"),
            List.of(
                List.of(
                    spec.rules().size(),
                    lexer.nfaStates(),
                    lexer.subsets().dfa().size(),
                    dfa.size(),
                    dfa.alphabet().size(),
                    tables.length() + " bytes",
                    unpacked + " bytes")),
            Set.of());
  }

  private void gaps() {
    List<List<String>> rows = new ArrayList<>();
    List<String> modes = lexer.rules().modes();
    for (int mode = 0; mode < modes.size(); mode++) {
      Gaps gaps = Gaps.of(lexer.minimal(), mode);
      rows.add(List.of(modes.get(mode), describe(gaps.neverStart()), describe(gaps.needMore())));
    }
    page.element("h2", "Input that no rule covers")
        .table(
            List.of("Mode", "No token starts with", "Starts a token only in the right context"),
            rows,
            Set.of(1, 2));
  }

  /** The ranges beyond ASCII are often in the hundreds, and are then only counted. */
  private static String describe(CodePointSet set) {
    CodePointSet ascii = set.intersect(CodePointSet.range(0, 0x7F));
    CodePointSet rest = set.minus(ascii);
    if (rest.rangeCount() > MAX_LISTED_RANGES) {
      String others =
          rest.rangeCount() + " ranges beyond ASCII, such as " + Notation.quote(Samples.of(rest));
      return ascii.isEmpty() ? others : describe(ascii) + "\nand " + others;
    }
    if (set.isEmpty()) {
      return "(nothing)";
    }
    return Notation.of(set) + (set.isSingle() ? "" : " such as " + Notation.quote(Samples.of(set)));
  }

  private void overlaps() {
    Overlaps overlaps = new Overlaps(lexer.subsets(), lexer.rules().modes().size());
    List<Rule> rules = lexer.rules().rules();
    List<List<String>> rows = new ArrayList<>();
    for (int rule = 0; rule < rules.size(); rule++) {
      for (Overlaps.Overlap overlap : overlaps.lostBy(rule)) {
        RuleSpec winner = rules.get(overlap.winner()).spec();
        RuleSpec loser = rules.get(rule).spec();
        String sample = Notation.quote(Notation.abbreviate(overlap.sample(), MAX_SHOWN));
        rows.add(List.of(winner.name(), loser.name(), sample, reason(winner, loser)));
      }
    }
    // That a keyword beats the rule for names is the least surprising, so it comes last.
    rows.sort(Comparator.comparing(row -> row.get(3).equals(LITERAL_WINS)));
    page.element("h2", "Rules that overlap");
    if (rows.isEmpty()) {
      page.element("p", "No string is matched by two rules.");
    } else {
      List<String> headings = List.of("Winner", "Loser", "Shortest sample", "Why");
      int shown = Math.min(rows.size(), MAX_OPEN_ROWS);
      page.table(headings, rows.subList(0, shown), Set.of(2));
      if (shown < rows.size()) {
        page.raw("<details>").element("summary", rows.size() - shown + " more");
        page.table(headings, rows.subList(shown, rows.size()), Set.of(2)).raw("</details>\n");
      }
    }
  }

  private static String reason(RuleSpec winner, RuleSpec loser) {
    if (winner.priority() != loser.priority()) {
      return "higher priority";
    }
    return winner.literal() == loser.literal() ? "declared first" : LITERAL_WINS;
  }

  private void rules() {
    page.element("h2", "Rules");
    if (!spec.definitions().isEmpty()) {
      List<List<String>> rows =
          spec.definitions().stream().map(d -> List.of(d.name(), shown(d.regex()))).toList();
      page.table(List.of("Definition", "Regex"), rows, Set.of(1));
    }
    Map<RuleSpec, Rule> checked = new HashMap<>();
    lexer.rules().rules().forEach(rule -> checked.put(rule.spec(), rule));
    int literals = 0;
    for (RuleSpec rule : spec.rules()) {
      page.raw(rule.literal() ? "<details><summary>" : "<details open><summary>");
      page.element("b", rule.action().isLexerSkip() ? "Skipped" : rule.name())
          .element("code", shown(rule.text()));
      List<String> options = rule.action().isLexerSkip() ? List.of() : rule.options();
      page.element("i", (rule.literal() ? "literal " : "") + String.join(", ", options))
          .raw("</summary><div>");
      if (!rule.literal() || literals++ < MAX_LITERAL_DIAGRAMS) {
        diagram(requireNonNull(checked.get(rule)));
      } else {
        page.text("Only the first " + MAX_LITERAL_DIAGRAMS + " literals are drawn.");
      }
      page.raw("</div></details>\n");
    }
  }

  /** A rule alone never needs more states than the whole lexer did. */
  private void diagram(Rule rule) {
    Nfa nfa = Thompson.build(lexer.rules().only(rule), spec.limits());
    Dfa dfa = Hopcroft.minimize(SubsetConstruction.determinize(nfa, spec.limits()).dfa());
    if (dfa.start(0) == Dfa.DEAD) {
      page.text("It matches nothing.");
    } else if (dfa.size() > StateDiagram.MAX_STATES) {
      page.text(dfa.size() + " states are too many to draw.");
    } else {
      page.raw(StateDiagram.svg(dfa, lexer.rules().conditions()));
    }
  }

  private static String shown(String regex) {
    return Notation.visible(Notation.abbreviate(regex, MAX_SHOWN));
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(ReportPage.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
