package dev.munch.integration;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.munch.LexException;
import dev.munch.TokenScanner;
import dev.munch.sample.JavaTokenScanner;
import dev.munch.sample.TemplateTokenScanner;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens the report from a file in headless Chromium, and compares it with the real scanner. */
class ReportIT {
  private static final Path PAGES =
      Path.of("target/generated-sources/annotations/dev/munch/sample");

  /** Pastes a text, and answers with the rows of the list. */
  private static final String TYPIST =
      """
        const pasted = new DataTransfer();
        pasted.setData("text/plain", new TextDecoder().decode(Uint8Array.from(atob("%s"), c => c.charCodeAt(0))));
        input.select();
        input.dispatchEvent(new ClipboardEvent("paste", { clipboardData: pasted }));
        input.dispatchEvent(new Event("input"));
        const rows = tokens.map(token => cellsOf(token).slice(0, 3).join(" "));
        const injected = document.querySelectorAll("img").length;
        answer = rows.join("\\n") + " " + injected;
      """;

  @TempDir Path directory;

  @Test
  void theTextAreaGivesTheJavaScannersTokens() throws Exception {
    String text =
        Files.readString(Path.of("src/main/java/dev/munch/sample/JavaToken.java"))
            + "é𐐀 # \"<img src=x>\" /*\r\n*/\r\n\r/* 1..2";
    assertThat(typeInto(PAGES.resolve("JavaTokenScanner.html"), text))
        .isEqualTo(rows(JavaTokenScanner.of(text)));
  }

  @Test
  void andFollowsModesAndLookAhead() throws Exception {
    String text = "a {# {# #} #}{% IF f(\"x${ y }\") ? %}\n{% raw %}{{{% endraw %}{# open";
    assertThat(typeInto(PAGES.resolve("TemplateTokenScanner.html"), text))
        .isEqualTo(rows(TemplateTokenScanner.of(text)));
  }

  @Test
  void theTextAreaStartsWithSamplesOfTheRules() throws Exception {
    String text = ask(PAGES.resolve("TemplateTokenScanner.html"), "answer = input.value;");
    TemplateTokenScanner scanner = TemplateTokenScanner.of(text);
    Set<Object> modes = new HashSet<>();
    Set<Object> kinds = new HashSet<>();
    while (scanner.next() != null) {
      modes.add(scanner.mode());
      kinds.add(scanner.kind());
    }
    assertThat(modes.size()).isAtLeast(3);
    assertThat(kinds.size()).isAtLeast(10);
  }

  @Test
  void anErrorIsCountedExplainedAndJumpedTo() throws Exception {
    String script =
        """
        editor.set("a b\\r\\n".repeat(1200) + "c # d");
        input.setRangeText("x ", 4, 4, "end");
        input.dispatchEvent(new Event("input"));
        byId("next").click();
        const row = document.querySelector("tr.current"), place = row.cells[0];
        const [inner, outer] = [row, byId("list")].map(each => each.getBoundingClientRect());
        answer = [
          byId("count").textContent, byId("problem").textContent, place.textContent,
          input.value.slice(input.selectionStart, input.selectionEnd), editor.text.split("\\r\\n").length,
          inner.top >= outer.top && inner.bottom <= outer.bottom, place.scrollWidth <= place.clientWidth
        ].join("|");
        """;
    assertThat(ask(PAGES.resolve("JavaTokenScanner.html"), script))
        .isEqualTo("2403 tokens, 1 error|1201:3: no rule matches at '#'.|1201:3|#|1201|true|true");
  }

  @Test
  void aModeCanBeChosenAndTheRulesFiltered() throws Exception {
    Path page =
        pageOf(
            """
            import dev.munch.*;
            @Lexer enum T { @Token("a") PLAIN, @Token(value = "b", in = "OTHER") RAW }
            """);
    String script =
        """
        byId("mode").value = "OTHER";
        byId("mode").dispatchEvent(new Event("change"));
        byId("filter").value = "pla";
        byId("filter").dispatchEvent(new Event("input"));
        answer = [input.value, ...[...document.querySelectorAll("tr.current span, .rule:not([hidden]) b")].map(each => each.textContent)];
        """;
    assertThat(ask(page, script)).isEqualTo("b,1:1,RAW,OTHER,1.\u00A0PLAIN");
  }

  @Test
  void eachInputCanBeTriedAndTheFoldCountsTheFilteredRows() throws Exception {
    String script =
        """
        const [errors, overlaps] = document.querySelectorAll(".inputs");
        const tried = [...errors.querySelectorAll("button")].map(button => {
          button.click();
          return tokens.find(token => token.fault).start === Number(button.dataset.start);
        });
        byId("filter").value = "1";
        byId("filter").dispatchEvent(new Event("input"));
        const count = rows => [...rows].filter(row => row.textContent.includes("1")).length;
        const folded = count(overlaps.querySelectorAll(".row[hidden]"));
        answer = [tried.length > 2, tried.every(Boolean), folded > 0, overlaps.nextSibling.textContent === `Show ${folded} more`];
        """;
    assertThat(ask(PAGES.resolve("JavaTokenScanner.html"), script))
        .isEqualTo("true,true,true,true");
  }

  @Test
  void aLegacyFileHasErrorsAndInvisibleCharactersShow() throws Exception {
    String script =
        """
        editor.set(decode(Uint8Array.from("// \\xE0\\n'\\xE9' \\xC2\\xA0", c => c.charCodeAt(0))));
        answer = tokens.map(token => cellsOf(token).slice(0, 3).join(" "));
        """;
    assertThat(ask(PAGES.resolve("JavaTokenScanner.html"), script))
        .isEqualTo("1:4 (error) // \uFFFD,2:2 (error) '\uFFFD',2:5 (error) \\u00A0");
  }

  @Test
  void aNarrowPageDoesNotScrollSideways() throws Exception {
    String script =
        """
        const markup = document.documentElement.innerHTML;
        const frame = document.body.appendChild(document.createElement("iframe"));
        frame.width = 320;
        const narrow = frame.contentDocument.documentElement;
        narrow.innerHTML = markup;
        answer = narrow.scrollWidth - narrow.clientWidth;
        """;
    assertThat(ask(PAGES.resolve("TemplateTokenScanner.html"), script)).isEqualTo("0");
  }

  @Test
  void ruleTextStaysText() throws Exception {
    Path page =
        pageOf(
            """
        import dev.munch.*;
        @Define(name = "D", regex = "<img src=x>") @Lexer enum T {
          @Token("^{D}$") A, @Token(literal = "</script><img src=x>") B, @Token(value = "(?s).+?(?=<img>)", except = "<img>") C }
        """);
    assertThat(typeInto(page, "<img src=x>")).isEqualTo("1:1 A <img src=x> 0");
  }

  @Test
  void theTextAreaFollowsClosersContextLookBehindAndEmptyMatches() throws Exception {
    Path page =
        pageOf(
            """
            import dev.munch.*;
            @Lexer(skip = " ") enum T {
              @Token(value = "(#+)", until = "\\\\1") RAW,
              @Token("[a-z]+") NAME,
              @Token(value = "[a-z]+", followedBy = " *=") KEY,
              @Token("(?<=[a-z])=") TIGHT,
              @Token(value = "=", push = "VALUE") LOOSE,
              @Token(value = "[0-9]", in = "VALUE") DIGIT,
              @Token(value = "", in = "VALUE", pop = true) END }
            """);
    assertThat(typeInto(page, "##a#b## c=d e =1 f"))
        .isEqualTo(
            "1:1 RAW ##a#b##\n1:9 KEY c\n1:10 TIGHT =\n1:11 NAME d\n1:13 KEY e\n1:15 LOOSE =\n"
                + "1:16 DIGIT 1\n1:17 END (empty)\n1:18 NAME f 0");
  }

  private Path pageOf(String lexer) throws Exception {
    Tools.write(directory.resolve("T.java"), lexer);
    Tools.run(
        directory,
        Tools.program(Tools.THIS_JDK, "javac"),
        "-cp",
        Tools.RUNTIME,
        "-processorpath",
        Tools.PROCESSOR,
        "-Amunch.report",
        "T.java");
    return directory.resolve("TScanner.html");
  }

  private static String rows(TokenScanner<?> scanner) {
    StringJoiner rows = new StringJoiner("\n", "", " 0");
    while (true) {
      String kind;
      String position;
      try {
        if (scanner.next() == null) {
          return rows.toString();
        }
        kind = String.valueOf(scanner.kind());
        position = scanner.line() + ":" + scanner.column();
      } catch (LexException e) {
        kind = "(error)";
        position = e.line() + ":" + e.column();
      }
      String text = scanner.text().replace("\n", "\\n").replace("\r", "\\r");
      text =
          Pattern.compile("^ +| +$")
              .matcher(text)
              .replaceAll(ends -> "␣".repeat(ends.group().length()));
      rows.add(position + " " + kind + " " + text);
    }
  }

  private String typeInto(Path page, String text) throws Exception {
    return ask(page, TYPIST.formatted(Base64.getEncoder().encodeToString(text.getBytes(UTF_8))));
  }

  /** Runs a script at the end of a page, and returns what it assigns to {@code answer}. */
  private String ask(Path page, String script) throws Exception {
    String browser = System.getenv().getOrDefault("MUNCH_CHROMIUM", "");
    assumeTrue(
        !browser.isEmpty(), "Set MUNCH_CHROMIUM to the browser's command to test the report.");
    String asking =
        """
        <script>
          let answer;
          %s
          document.documentElement.textContent = "ANSWER=" + encodeURIComponent(answer) + ";";
        </script>
        """
            .formatted(script);
    Path copy = Files.writeString(directory.resolve("page.html"), Files.readString(page) + asking);
    List<String> command =
        new ArrayList<>(
            List.of(
                browser,
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + Tools.lastingDirectory("chromium-profile"),
                "--dump-dom"));
    if (System.getProperty("user.name").equals("root")) {
      // Chromium refuses to start as root otherwise.
      command.add("--no-sandbox");
    }
    command.add(copy.toUri().toString());
    Matcher answer =
        Pattern.compile("ANSWER=([^;\" ]+);")
            .matcher(Tools.run(directory, command.toArray(String[]::new)));
    assertThat(answer.find()).isTrue();
    return java.net.URLDecoder.decode(answer.group(1), UTF_8);
  }
}
