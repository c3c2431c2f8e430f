package dev.munch.integration;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.munch.sample.PythonToken.FSTRING_END;
import static dev.munch.sample.PythonToken.FSTRING_MIDDLE;
import static dev.munch.sample.PythonToken.FSTRING_START;
import static dev.munch.sample.PythonToken.STRING;

import dev.munch.Lexeme;
import dev.munch.sample.PythonLayout;
import dev.munch.sample.PythonToken;
import dev.munch.sample.PythonTokenScanner;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the Python sample to tokenize, on the library of python3 or of MUNCH_PYTHON. */
class PythonIT {
  @Test
  void theStandardLibraryHasTheTokensThatPythonGivesIt(@TempDir Path directory) throws Exception {
    String python = System.getenv().getOrDefault("MUNCH_PYTHON", "python3");
    Path script = Path.of(PythonIT.class.getResource("stdlib_tokens.py").toURI());
    Tools.run(directory, python, script.toString(), "tokens.txt");
    int files = 0;
    long tokens = 0;
    try (BufferedReader lines = Files.newBufferedReader(directory.resolve("tokens.txt"))) {
      boolean fStringsHaveParts = Boolean.parseBoolean(lines.readLine());
      for (String line; (line = lines.readLine()) != null; files++) {
        List<String> fields = List.of(line.split("\t", -1));
        Charset charset = Charset.forName(fields.get(1).replace("-sig", ""));
        List<String> expected = fields.subList(2, fields.size());
        compare(Path.of(fields.get(0)), charset, expected, fStringsHaveParts);
        tokens += expected.size();
      }
    }
    assertThat(files).isGreaterThan(400);
    System.out.println(python + " agrees on " + tokens + " tokens in " + files + " files.");
  }

  private static void compare(
      Path file, Charset charset, List<String> expected, boolean fStringsHaveParts)
      throws IOException {
    String source = Files.readString(file, charset);
    PythonLayout layout = new PythonLayout(PythonTokenScanner.of(source));
    for (String wanted : expected) {
      Lexeme<PythonToken> token = layout.next();
      // Python cuts the text of an f-string at will. The tokens around it give its extent.
      while (token.kind() == FSTRING_MIDDLE) {
        token = layout.next();
      }
      if (token.kind() == FSTRING_START && !fStringsHaveParts) {
        token = wholeString(token, layout, source);
      }
      assertWithMessage("%s at %s", file, token).that(describe(token)).isEqualTo(wanted);
    }
    assertWithMessage("%s has more tokens", file).that(layout.hasNext()).isFalse();
  }

  private static Lexeme<PythonToken> wholeString(
      Lexeme<PythonToken> first, PythonLayout layout, String source) {
    Lexeme<PythonToken> last = first;
    for (int open = 1; open > 0; ) {
      last = layout.next();
      open += last.kind() == FSTRING_START ? 1 : last.kind() == FSTRING_END ? -1 : 0;
    }
    String text = source.substring((int) first.start(), (int) last.end());
    return new Lexeme<>(STRING, text, first.start(), last.end(), first.line(), first.column());
  }

  private static String describe(Lexeme<PythonToken> token) {
    long length = token.text().codePoints().count();
    return switch (token.kind()) {
      case INDENT, DEDENT, ENDMARKER -> token.kind().name();
      case NEWLINE -> "NEWLINE " + token.line();
      default -> token.kind() + " " + token.line() + ":" + token.column() + " " + length;
    };
  }
}
