package dev.munch.sample;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  private record Run(int exitCode, String out, String err) {}

  @TempDir Path directory;

  private static Run run(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exitCode = Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
    return new Run(exitCode, out.toString().replace(System.lineSeparator(), "\n"), err.toString());
  }

  private String write(String name, String content, String charset) throws IOException {
    return Files.write(directory.resolve(name), content.getBytes(charset)).toString();
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, ''", "UTF-8, \uFEFF", "UTF-16LE, \uFEFF", "UTF-32BE, \uFEFF"})
  void tokensHaveTheirPlacesHoweverTheFileWasSaved(String charset, String mark) throws IOException {
    assertThat(run("tokens", write("a.json", mark + "[\r\n\"é\"]", charset)))
        .isEqualTo(
            new Run(0, "1:1\tLEFT_BRACKET\t[\n2:1\tSTRING\t\"é\"\n2:4\tRIGHT_BRACKET\t]\n", ""));
  }

  @Test
  void aFailedWriteIsReported() {
    PrintWriter closed = new PrintWriter(new StringWriter());
    closed.close();
    StringWriter err = new StringWriter();
    assertThat(Main.run(closed, new PrintWriter(err), "calc", "1")).isEqualTo(2);
    assertThat(err.toString()).startsWith("Cannot write");
  }

  @Test
  void aLegacyFileGetsOneClearErrorAndOpensWithItsCharset() throws IOException {
    String file = write("A.java", "int a; /* café's */ int b;", "windows-1252");
    Run refused = run("tokens", file);
    assertThat(refused.exitCode()).isEqualTo(1);
    assertThat(refused.err()).startsWith(file + ":1:14: 0xE9 is not valid UTF-8.");
    assertThat(refused.err()).doesNotContain("no rule matches");
    assertThat(run("tokens", "--charset", "windows-1252", file))
        .isEqualTo(new Run(0, refused.out(), ""));
    assertThat(refused.out()).endsWith("1:26\tSEMICOLON\t;\n");
  }

  @Test
  void faultsDoNotStopTheOtherFiles() throws IOException {
    Run run =
        run("tokens", "missing.json", write("a.txt", "1", "UTF-8"), write("b.json", "?1", "UTF-8"));
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err())
        .containsMatch(
            "(?s)missing.json: no such file.*--language.*b.json:1:1: no rule matches at '\\?'");
    assertThat(run.out()).endsWith("b.json:1:2\tNUMBER\t1\n");
    assertThat(run("tokens", "--charset", "nope", "a.json").exitCode()).isEqualTo(2);
  }

  @Test
  void pythonHasItsLayoutAndAnyFileItsWords() throws IOException {
    String file = write("a.py", "if a:\n  b 1.5\n c", "UTF-8");
    Run python = run("tokens", file);
    assertThat(python.out()).contains("1:6\tNEWLINE\t\\n\n2:3\tINDENT\t\n2:3\tNAME\tb\n");
    assertThat(python.out()).endsWith("3:3\tENDMARKER\t\n");
    assertThat(python.err()).startsWith(file + ":3:2: this indentation");
    assertThat(run("tokens", "--language", "words", file).out())
        .endsWith("2:5\tNUMBER\t1.5\n3:2\tWORD\tc\n");
  }

  @Test
  void theEditorSaysWhyItCannotOpenAFile() throws IOException {
    assertThat(run("edit", "missing.py").err()).startsWith("missing.py: no such file.");
    assertThat(run("edit", write("a.txt", "", "UTF-8")).err()).contains("give --language");
    assertThat(run("edit", write("a.py", "é", "windows-1252")).exitCode()).isEqualTo(1);
  }

  @Test
  void statsCountsATree() throws IOException {
    Files.createDirectory(directory.resolve("sub"));
    write("sub/A.java", "a + b // c", "UTF-8");
    write("b.json", "1", "UTF-8");
    write("notes.txt", "?", "UTF-8");
    assertThat(run("stats", directory.toString()).out().replaceAll(" +", " "))
        .isEqualTo(" 2 JAVA IDENTIFIER\n 1 JAVA PLUS\n 1 JSON NUMBER\n 4 tokens in 2 files\n");
    assertThat(run("stats", directory.resolve("none").toString()).err()).contains("no such file");
  }

  @ParameterizedTest
  @CsvSource({
    "1 + 2 * 3, 7",
    "(1 + 2) * 3, 9",
    "8 / 4 / 2, 1",
    "-2 * -3 - -1, 7",
    "0.1 + 0.2, 0.3",
    "10 * 10, 100",
    "2 / -4 * 2, -1"
  })
  void calcEvaluates(String expression, String value) {
    assertThat(run("calc", expression)).isEqualTo(new Run(0, value + "\n", ""));
  }

  @ParameterizedTest
  @CsvSource({
    "1 +, 1:4: expected a number", "1 2, 1:3: expected an operator",
        "(1, 1:1: this ( is never closed",
    "1), 1:2: this ) closes nothing", "1 / 0, 1:3: division by zero", "1 ? 2, 1:3: no rule matches"
  })
  void calcLocatesAFault(String expression, String message) {
    Run run = run("calc", expression);
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).startsWith(message);
    assertThat(run.err()).contains("^");
  }
}
