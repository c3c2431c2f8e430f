package dev.munch.workbench;

import static com.google.common.truth.Truth.assertThat;

import dev.munch.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people write them. In the tables, ~ ends a line. */
class HandWrittenFilesTest {
  private static final String ENDS = "~start state: 0~accepting state: 1";

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(
      strings = {"ε", "e", "ϵ", "λ", "Λ", "∈", "𝜀", "eps", "EPS", "epsilon", "\\lambda", "\"\""})
  void theEmptyStringHasManySpellings(String empty) throws IOException {
    assertThat(compare("S -> aS|" + empty + " # done", "a*")).isEqualTo(equivalent());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          S -> a S | b  # ends with b          ; a*b
          S -> a S | b // ends with b | or [   ; a*b
          S -> b | a S # 1                     ; a*b
          // two letters~S -> a b #both of them; ab
          S -> a # | a#b | a # A~A -> c        ; a#[bc]?
          S -> #if A | // A~A -> \\# x [ #] y   ; (#if|//)#x[ #]y
          S -> steps | e p s | a eps           ; steps|eps|a
          S -> a Eps~Eps -> b                  ; ab
          S -> [λ] | [a-c&&[^b]]               ; [λac]
          S -> # A | ' B | " B~A -> # B | ε~B -> / A ; (#|['"]/)(#/)*
          0 a 2 # first~2 eps 3~3 # 1 // last~start state: 0 # here~accepting state: 1 ; a#
          """)
  void aFileMeansWhatItsAuthorMeant(String content, String regex) throws IOException {
    assertThat(compare(content, regex)).isEqualTo(equivalent());
  }

  /** The first three are as version 0.1.0 saves them. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "S -> λ A~A -> ε ; λ   ; :1: warning: λ is read as a character",
        "S -> ϵ S | ε    ; ϵ*  ; :1: warning: ϵ is read as a character",
        "0 λ 1" + ENDS + "; λ  ; :1: warning: λ is read as a character",
        "S -> 'a'        ; 'a' ; :1: warning: quotes are terminals"
      })
  void aDoubtfulSymbolKeepsItsMeaningWithAWarning(String content, String regex, String warning)
      throws IOException {
    Run run = compare(content, regex);
    assertThat(run.out()).isEqualTo("equivalent\n");
    assertThat(run.err()).contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "S -> a # b             ; :1: # may be a terminal or start a comment. Write \\#",
        "S -> a | # nothing yet ; :1: an alternative is blank",
        "S -> a\\               ; :1: the line ends within an escape"
      })
  void whatCouldMeanTwoThingsIsRefused(String content, String message) throws IOException {
    Run run = compare(content, "a");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  private Run compare(String content, String regex) throws IOException {
    Path file = Files.writeString(directory.resolve("file.txt"), content.replace('~', '\n'));
    return Run.of("equiv", "--file", file.toString(), regex);
  }

  private static Run equivalent() {
    return new Run(0, "equivalent\n", "");
  }
}
