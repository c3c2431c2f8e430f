package dev.munch.processor.report;

import dev.munch.processor.analysis.Explanation.Reason;
import dev.munch.processor.analysis.Samples;
import dev.munch.processor.report.Failures.Failure;
import dev.munch.processor.report.Overlaps.Overlap;
import dev.munch.processor.report.Replay.Step;
import dev.munch.processor.rules.RuleSet;
import dev.munch.processor.unicode.CodePointSet;
import dev.munch.processor.unicode.Notation;
import java.util.List;

/** Writes the two tables whose rows each come with an input: the errors and the overlaps. */
final class InputTables {
  private static final int MAX_SHOWN = 300;
  private static final int MAX_LISTED_RANGES = 8;

  private final Html page;
  private final RuleSet lexer;
  private final RuleList rules;

  InputTables(Html page, RuleSet lexer, RuleList rules) {
    this.page = page;
    this.lexer = lexer;
    this.rules = rules;
  }

  void write(Failures failures) {
    page.element("h2", "Input that is an error");
    if (!failures.rows().isEmpty()) {
      startTable("Input", "Error");
      for (Failure row : failures.rows()) {
        startRow(row.mode(), row.error());
        writeCause(row);
      }
      page.endTable();
    }
    writeCompleteness(failures.rows(), failures.isComplete(), "No text is an error.");
  }

  void write(Overlaps overlaps) {
    page.element("h2", "Rules that overlap");
    if (!overlaps.rows().isEmpty()) {
      startTable("Input", "Winner", "Loser", "Why");
      for (Overlap row : overlaps.rows()) {
        startRow(row.step().mode(), row.step());
        page.cell("Winner");
        rules.writeLink(row.winner());
        page.cell("Loser");
        rules.writeLink(row.loser());
        page.cell("Why").text(why(row));
      }
      page.endTable();
    }
    writeCompleteness(overlaps.rows(), overlaps.isComplete(), "No two rules want the same text.");
  }

  private void writeCause(Failure row) {
    page.cell("Error");
    switch (row.cause()) {
      case NEVER_MATCHED -> writeCharacters(row.first());
      case NOT_MATCHED -> page.text("No rule matches here.");
      case UNCLOSED -> writeRule("The closer never comes: ", row);
      case RECOVERED -> writeRule("The token is botched: ", row);
      case NOTHING_TO_POP -> writeRule("There is no mode to pop: ", row);
      case UNFINISHED -> writeRule("The input ends before the token does: ", row);
    }
  }

  private void writeRule(String problem, Failure row) {
    page.text(problem);
    rules.writeLink(row.rule());
  }

  /** The ranges beyond ASCII are often in the hundreds, and are then only counted. */
  private void writeCharacters(CodePointSet set) {
    page.text("No rule ever matches at ");
    CodePointSet ascii = set.intersect(CodePointSet.range(0, 0x7F));
    CodePointSet rest = set.minus(ascii);
    if (rest.rangeCount() <= MAX_LISTED_RANGES) {
      page.element("code", Notation.of(set));
      return;
    }
    if (!ascii.isEmpty()) {
      page.element("code", Notation.of(ascii)).text(", nor at ");
    }
    page.text(rest.rangeCount() + " ranges beyond ASCII, such as ")
        .element("code", Notation.quote(Samples.of(rest)));
  }

  private String why(Overlap row) {
    if (row.reason() != Reason.LENGTH) {
      return row.reason().words();
    }
    return lexer.rules().get(row.loser()).spec().until().isEmpty()
        ? "the winner is longer with its context"
        : "the winner is longer than the loser's opener";
  }

  private void writeCompleteness(List<?> rows, boolean isComplete, String ifNone) {
    if (!isComplete) {
      page.element(
          "p",
          rows.isEmpty()
              ? "No example was found, but it is not proved that there is none."
              : "It is not proved that this list is complete.");
    } else if (rows.isEmpty()) {
      page.element("p", ifNone);
    }
  }

  private void startTable(String... headings) {
    page.raw("<table class=\"inputs\">\n<tr>");
    if (lexer.modes().size() > 1) {
      page.element("th", "Mode");
    }
    List.of(headings).forEach(heading -> page.element("th", heading));
  }

  /** Writes the mode, and the whole input with the step marked, as a button that tries it. */
  private void startRow(int mode, Step step) {
    String text = step.input().text();
    page.raw("\n<tr class=\"row\">");
    if (lexer.modes().size() > 1) {
      page.cell("Mode").text(lexer.modes().get(mode));
    }
    page.cell("Input")
        .raw("<button data-mode=\"" + step.input().mode() + "\" data-start=\"" + step.start())
        .raw("\" data-end=\"" + step.end() + "\" data-text=\"")
        .text(Notation.quote(text))
        .raw("\"><code>")
        .text('"' + escaped(text.substring(0, step.start())))
        .element("mark", escaped(text.substring(step.start(), step.end())))
        .text(escaped(text.substring(step.end())) + '"')
        .raw("</code></button>");
    if (step.input().mode() != 0) {
      page.raw(" ").element("i", "starting in " + lexer.modes().get(step.input().mode()));
    }
  }

  private static String escaped(String text) {
    String quoted = Notation.quote(text, MAX_SHOWN);
    return quoted.substring(1, quoted.length() - 1);
  }
}
