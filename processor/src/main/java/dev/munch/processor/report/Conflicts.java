package dev.munch.processor.report;

import dev.munch.processor.analysis.Explanation.Reason;
import dev.munch.processor.analysis.Explorer;
import dev.munch.processor.analysis.Explorer.Example;
import dev.munch.processor.analysis.Gaps;
import dev.munch.processor.analysis.Overlaps;
import dev.munch.processor.analysis.Overlaps.Overlap;
import dev.munch.processor.analysis.Samples;
import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.processor.rules.Limits;
import dev.munch.processor.unicode.CodePointSet;
import dev.munch.processor.unicode.Notation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The parts of the page about input that no rule takes, or that several do. */
final class Conflicts {
  private static final int MAX_SHOWN = 300;
  private static final int MAX_OPEN_ROWS = 6;
  private static final int MAX_LISTED_RANGES = 8;

  private final Html page;
  private final CompiledLexer lexer;

  Conflicts(Html page, CompiledLexer lexer) {
    this.page = page;
    this.lexer = lexer;
  }

  void writeGaps() {
    page.element("h2", "Input that no rule covers")
        .table("Mode", "No match starts with", "Some texts fail that start with", "Such as");
    List<String> modes = lexer.rules().modes();
    for (int mode = 0; mode < modes.size(); mode++) {
      page.row().cell(modes.get(mode));
      try {
        Gaps gaps = Gaps.of(lexer.rules(), lexer.minimal(), mode);
        page.code(describe(gaps.always())).code(describe(gaps.sometimes()));
        Example example = gaps.example();
        if (example != null) {
          input(new Example(example.before(), example.text(), example.text().length()));
        }
      } catch (Explorer.TooLarge e) {
        page.cell("Not known: " + e.getMessage() + ".");
      }
    }
    page.endTable();
  }

  void writeOverlaps(Limits limits) {
    page.element("h2", "Rules that overlap");
    Overlaps overlaps = new Overlaps(lexer.rules(), lexer.subsets(), lexer.minimal(), limits);
    List<Overlap> all = new ArrayList<>();
    boolean isComplete = true;
    for (int rule = 0; isComplete && rule < lexer.rules().rules().size(); rule++) {
      try {
        all.addAll(overlaps.lostBy(rule));
      } catch (Explorer.TooLarge e) {
        isComplete = false;
        page.element("p", "The list stops at %s: %s.".formatted(title(rule), e.getMessage()));
      }
    }
    // That a keyword beats the rule for names is the least surprising, so it comes last.
    all.sort(Comparator.comparing(each -> each.reason() == Reason.LITERAL));
    int open = Math.min(all.size(), MAX_OPEN_ROWS);
    if (open > 0) {
      table(all.subList(0, open));
    } else if (isComplete) {
      page.element("p", "No two rules want the same text.");
    }
    if (open < all.size()) {
      page.raw("<details id=\"more\">").element("summary", all.size() - open + " more");
      table(all.subList(open, all.size()));
      page.raw("</details>\n");
    }
  }

  private void table(List<Overlap> overlaps) {
    page.table("Mode", "Winner", "Loser", "Both want", "Why");
    for (Overlap each : overlaps) {
      page.raw("\n<tr class=\"rule\">").cell(lexer.rules().modes().get(each.mode()));
      page.code(title(each.winner())).code(title(each.loser()));
      input(each.example());
      page.cell(
          each.reason().words() + (each.reason() == Reason.LENGTH ? " with its context" : ""));
    }
    page.endTable();
  }

  /** Writes a whole input, in which the text up to the mark stands out. */
  private void input(Example example) {
    page.raw("<td><code>").text('"' + escaped(example.before()));
    page.element("mark", escaped(example.text().substring(0, example.mark())));
    page.text(escaped(example.text().substring(example.mark())) + '"').raw("</code>");
  }

  private static String escaped(String text) {
    String quoted = Notation.quote(Notation.abbreviate(text, MAX_SHOWN));
    return quoted.substring(1, quoted.length() - 1);
  }

  private String title(int rule) {
    return lexer.rules().rules().get(rule).spec().title();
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
    return set.isSingle() ? Notation.quote(Samples.of(set)) : Notation.of(set);
  }
}
