package dev.munch.processor.report;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.processor.pipeline.Matches;
import dev.munch.processor.tables.TableWriter;
import dev.munch.processor.unicode.Notation;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares the page's tokenizer with the runtime, on files as the page opens them. */
class TokenizerTest {
  private static final List<String> MARKED =
      List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE");

  /** The UTF-8 of a surrogate, a char for each byte: whole, cut short, and before stray bytes. */
  private static final List<String> SURROGATES =
      List.of("\u00ED\u00A0\u0080", "\u00ED\u00BF", "\u00ED\u00B0\u00BD\u0080\u0080");

  private static final String SHOW =
      """
      const show = (tables, bytes, mode) => console.log(tokenize(tables, decode(Uint8Array.from(bytes)), mode)
          .map(({ kind, start, end, fault }) => `${fault ? "error" : kind}:${start}-${end}`).join(" "));
      let tables;
      """;

  @Test
  void thePageGivesTheRuntimesTokensAndErrors(@TempDir Path directory) throws Exception {
    List<CompiledLexer> lexers = new ArrayList<>(ExampleLexers.real());
    ExampleLexers.random(60).forEach(lexer -> lexers.add(lexer.compile()));
    StringBuilder script = new StringBuilder();
    try (InputStream in = ReportPage.class.getResourceAsStream("tokenizer.js")) {
      script.append(new String(in.readAllBytes(), UTF_8)).append(SHOW);
    }
    List<String> cases = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    for (CompiledLexer lexer : lexers) {
      String packed =
          TableWriter.pack(
              lexer.rules(), lexer.minimal(), List.of(), TableWriter.NO_KIND, TableWriter.NO_KIND);
      script.append("tables = unpack(" + Notation.quote(packed) + ");\n");
      Matches matches = new Matches(lexer.rules(), lexer.minimal());
      List<String> rules = lexer.rules().rules().stream().map(r -> r.spec().title()).toList();
      for (String text : ExampleLexers.texts(lexer, 80)) {
        int mode = cases.size() % lexer.rules().modes().size();
        byte[] file = file(text, cases.size());
        script.append("show(tables, " + Arrays.toString(file) + ", " + mode + ");\n");
        cases.add(rules + ", mode " + mode + ": " + Arrays.toString(file));
        expected.add(scan(matches, file, mode));
      }
    }

    List<String> actual = runNode(Files.writeString(directory.resolve("test.js"), script));

    assertThat(actual).hasSize(expected.size());
    for (int index = 0; index < expected.size(); index++) {
      assertWithMessage(cases.get(index)).that(actual.get(index)).isEqualTo(expected.get(index));
    }
  }

  /**
   * Some files are plain UTF-8. Others have a byte-order mark, a real U+FFFD or malformed bytes.
   */
  private static byte[] file(String text, int index) {
    return switch (index % 7) {
      case 0 -> ("\uFEFF" + text).getBytes(Charset.forName(MARKED.get(index % MARKED.size())));
      case 1 -> text.replace('a', '\uFFFD').getBytes(UTF_8);
      case 2 -> text.replaceAll("[^\\x00-\\x7F]|a", "é").getBytes(ISO_8859_1);
      case 3 ->
          text.replaceAll("[^\\x00-\\x7F]|a", SURROGATES.get(index % SURROGATES.size()))
              .getBytes(ISO_8859_1);
      default -> text.getBytes(UTF_8);
    };
  }

  private static String scan(Matches matches, byte[] file, int mode) {
    matches.reset(new ByteArrayInputStream(file), null, null, mode);
    StringJoiner tokens = new StringJoiner(" ");
    while (matches.next()) {
      if (matches.error() != null || !matches.isSkipped()) {
        String kind = matches.error() != null ? "error" : String.valueOf(matches.kind());
        tokens.add(kind + ":" + matches.start() + "-" + matches.end());
      }
    }
    return tokens.toString();
  }

  private static List<String> runNode(Path script) throws IOException {
    Process node;
    try {
      node = new ProcessBuilder("node", script.toString()).redirectErrorStream(true).start();
    } catch (IOException e) {
      return abort("Put node on the path to test the report's tokenizer.");
    }
    return new String(node.getInputStream().readAllBytes(), UTF_8).lines().toList();
  }
}
