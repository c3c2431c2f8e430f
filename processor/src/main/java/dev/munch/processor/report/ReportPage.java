package dev.munch.processor.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.processor.rules.LexerSpec;
import dev.munch.processor.unicode.Notation;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** One self-contained HTML page about a lexer. */
public final class ReportPage {
  private ReportPage() {}

  /** Returns the page, in ASCII, for a lexer without errors and its packed tables. */
  public static String render(
      String title, LexerSpec spec, CompiledLexer lexer, List<String> kinds, String tables) {
    Html page = new Html();
    Witnesses witnesses = new Witnesses(lexer);
    StartText startText = new StartText(witnesses);
    // Java's escapes, as quote writes them, are also those of JSON.
    String startTexts =
        IntStream.range(0, lexer.rules().modes().size())
            .mapToObj(mode -> Notation.quote(startText.of(mode)))
            .collect(joining(",", "[", "]"));
    page.raw(resource("head.html")).element("title", title).raw("\n<body>\n").element("h1", title);
    writeSizes(page, spec, lexer, tables);
    page.raw("\n<section id=\"try\" data-kinds=\"").text(String.join(" ", kinds));
    page.raw("\" data-start-texts=\"").text(startTexts);
    page.raw("\" data-tables=\"").text(tables).raw("\">\n");
    page.raw(resource("try.html")).raw("</section>\n");

    RuleList rules = new RuleList(page, spec, lexer);
    InputTables inputs = new InputTables(page, lexer.rules(), rules);
    page.raw("<input id=\"filter\" type=\"search\" placeholder=\"Filter everything below\">\n");
    inputs.write(new Failures(witnesses));
    inputs.write(Overlaps.of(witnesses, spec.limits()));
    rules.write();

    page.raw("<script>\n");
    List.of("tokenizer.js", "editor.js", "try.js", "filter.js")
        .forEach(name -> page.raw(resource(name)));
    return page.raw("</script>\n</body>\n</html>\n").toString();
  }

  private static void writeSizes(Html page, LexerSpec spec, CompiledLexer lexer, String tables) {
    BiConsumer<String, Object> size =
        (name, value) -> page.raw("<div>").element("dt", name).element("dd", value).raw("</div>");
    page.raw("\n<dl>");
    size.accept("Rules", spec.rules().size());
    size.accept("NFA states", lexer.nfaStates());
    size.accept("DFA states", lexer.subsets().dfa().size());
    size.accept("Minimal DFA states", lexer.minimal().size());
    size.accept("Character classes", lexer.minimal().alphabet().size());
    size.accept("Packed tables", tables.length() + " bytes");
    page.raw("</dl>");
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(ReportPage.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
