package dev.munch.processor.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.processor.rules.LexerSpec;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** One self-contained HTML page about a lexer. */
public final class ReportPage {
  private ReportPage() {}

  /** Returns the page, in ASCII, for a lexer without errors and its packed tables. */
  public static String render(
      String title, LexerSpec spec, CompiledLexer lexer, List<String> kinds, String tables) {
    Html page = new Html();
    page.raw(resource("head.html")).element("title", title).raw("\n<body>\n").element("h1", title);
    page.raw("\n<section id=\"try\" data-kinds=\"").text(String.join(" ", kinds));
    page.raw("\" data-samples=\"").text(SampleTokens.json(lexer));
    page.raw("\" data-tables=\"")
        .text(tables)
        .raw("\">\n")
        .raw(resource("try.html"))
        .raw("</section>\n");
    sizes(page, spec, lexer, tables);
    Conflicts conflicts = new Conflicts(page, lexer);
    conflicts.writeGaps();
    page.raw("<input id=\"filter\" type=\"search\" placeholder=\"Filter the rules below\">\n");
    conflicts.writeOverlaps(spec.limits());
    new RuleList(page, spec).write(lexer.rules());
    return page.raw(
            "<script>\n"
                + resource("tokenizer.js")
                + resource("box.js")
                + resource("try.js")
                + "</script>\n</body>\n</html>\n")
        .toString();
  }

  private static void sizes(Html page, LexerSpec spec, CompiledLexer lexer, String tables) {
    Dfa dfa = lexer.minimal();
    long unpacked = (long) Integer.BYTES * (dfa.size() + 1) * (dfa.alphabet().size() + 1);
    page.element("h2", "Sizes")
        .table(
            "Rules",
            "NFA states",
            "DFA states",
            "Minimal DFA states",
            "Classes",
            "Packed tables",
            "Unpacked rows")
        .row()
        .cell(spec.rules().size())
        .cell(lexer.nfaStates())
        .cell(lexer.subsets().dfa().size())
        .cell(dfa.size())
        .cell(dfa.alphabet().size())
        .cell(tables.length() + " bytes")
        .cell(unpacked + " bytes")
        .endTable();
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(ReportPage.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
