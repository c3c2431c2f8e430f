package dev.munch.workbench;

import static com.google.common.truth.Truth.assertThat;

import dev.munch.cli.Run;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbenchTest {
  private static final String ABB = "(a|b)*abb";

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({
    "nfa, (a|b)*abb, NFA with 11 states",
    "dfa, (a|b)*abb, DFA with 5 states",
    "min, (a|b)*abb, Minimal DFA with 4 states",
    "min, (0|1)*01, Minimal DFA with 3 states",
    "min, [a-z]*(web|ebay), Minimal DFA with 8 states",
    "classes, [a-z]*(web|ebay), 8 classes",
    "min, [^\\s\\S], Minimal DFA with 0 states",
    "min, -?1, Minimal DFA with 3 states",
    "min, <.*?>, Minimal DFA with 3 states",
    "min, @a, Minimal DFA with 3 states"
  })
  void knownSizes(String command, String regex, String title) {
    assertThat(Run.output(command, regex)).startsWith(title);
  }

  @Test
  void classesHaveShortestStringsAndSuffixes() {
    assertThat(Run.output("classes", "(a|b)*bbb(a|b)*").replaceAll(" +", " "))
        .endsWith(
            " ε\n b\n bb\n bbb accepted\nTold apart\n ε b by bb\n ε bb by b\n ε bbb by ε\n b bb by b\n b bbb by ε\n bb bbb by ε\n");
  }

  @Test
  void stepsShowThePostfixFormClosuresAndPartitions() {
    assertThat(Run.output("nfa", "--steps", ABB)).startsWith("postfix: a b | * a · b · b ·\n");
    assertThat(Run.output("dfa", "--steps", ABB))
        .contains("state 0 on a: closure({3,8}) = {1,2,3,4,6,7,8} = state 1");
    assertThat(Run.output("min", "--steps", ABB)).contains("partition: {0,1,2,3} {4}\n");
    for (String algorithm : List.of("hopcroft", "moore", "table")) {
      assertThat(Run.output("min", "--steps", "--algorithm", algorithm, ABB))
          .contains(": {0,2} {1} {3} {4}\n\nMinimal");
    }
  }

  @Test
  void equivGivesAShortestDifference() {
    assertThat(Run.output("equiv", "(a|b)*", "(a*b*)*")).isEqualTo("equivalent\n");
    assertThat(Run.of("equiv", "a{1,3}", "a+"))
        .isEqualTo(new Run(1, "not equivalent: only the second accepts \"aaaa\"\n", ""));
  }

  @Test
  void matchShowsTheStatesPassed() {
    assertThat(Run.output("match", ABB, "abb")).isEqualTo("accepted\n0 -a-> 1 -b-> 2 -b-> 3\n");
    assertThat(Run.of("match", ABB, "axb"))
        .isEqualTo(new Run(1, "rejected\n0 -a-> 1 -x-> dead\n", ""));
  }

  @Test
  void searchGivesEachNonEmptyMatchWithItsPlace() throws IOException {
    String text = write("a cobweb\r\n😀 weebay #\n#");
    assertThat(Run.output("search", "(web|ebay)*", text)).isEqualTo("1:6\tweb\n2:5\tebay\n");
    assertThat(Run.output("search", "^#", text)).isEqualTo("3:1\t#\n");
    assertThat(Run.output("search", "--file", write("S -> web S | ε"), text))
        .isEqualTo("1:6\tweb\n");
    assertThat(Run.of("search", "z", text).exitCode()).isEqualTo(1);
  }

  @Test
  void theStagesChainThroughFiles() {
    String file = directory.resolve("stage.txt").toString();
    Run.output("nfa", ABB, "--format", "edges", "-o", file);
    assertThat(Run.output("dfa", "--file", file)).isEqualTo(Run.output("dfa", ABB));
    String other = directory.resolve("other.txt").toString();
    Run.output("dfa", "--file", file, "--format", "edges", "--steps", "-o", other);
    Run.output("intersect", "--file", other, "a.*", "--format", "edges", "-o", file);
    Run.output("grammar", "--file", file, "-o", other);
    assertThat(Run.of("equiv", ABB, "--file", other).out())
        .contains("only the first accepts \"babb\"");
    assertThat(Run.of("equiv", "--file", other, ABB).out()).contains("only the second");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "e",
        "ε",
        "λ",
        "ϵ",
        "\\.",
        ".",
        " ",
        "#",
        "[|A]",
        "\\|",
        "A",
        "\\[",
        "\\\\",
        "\\]",
        "\\p{L}",
        "[\\p{L}0-9&&[^i]]",
        "\\n",
        "\\x{D800}",
        "→",
        "()",
        "[^\\s\\S]"
      })
  void awkwardSymbolsSurviveBothFormats(String regex) {
    String file = directory.resolve("saved.txt").toString();
    for (String command : List.of("nfa", "min", "grammar")) {
      Run.output(
          (command
                  + (command.equals("grammar") ? "" : "\0--format\0edges")
                  + "\0-o\0"
                  + file
                  + "\0"
                  + regex
                  + "x?")
              .split("\0", -1));
      assertThat(Run.output("equiv", regex + "x?", "--file", file)).isEqualTo("equivalent\n");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void filesSavedByNotepadReadTheSame(String charset) throws IOException {
    String saved =
        "\uFEFFq0\t[e] q1 \r\n\r\n  q1 ε\tq2\r\nq1 [0-9 ] q1\r\nq0 * q3\r\nStart state:q0\r\naccepting states: q2, q3";
    Path file =
        Files.write(directory.resolve("notepad.txt"), saved.getBytes(Charset.forName(charset)));
    assertThat(Run.output("equiv", "e[0-9 ]*|\\*", "--file", file.toString()))
        .isEqualTo("equivalent\n");
  }

  @Test
  void aGrammarMayBeWrittenCompactly() throws IOException {
    assertThat(Run.output("regex", "--file", write("S → aS | beB\nB ::= e | [0-9]B")))
        .isEqualTo("a*be[0-9]*\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "0 a 1~~0 a         ; :3: expected \"FROM SYMBOL TO\"",
        "0 ab 1             ; :1: \"ab\" is not one symbol",
        "0 [z-a] 1          ; :1: this range runs backwards",
        "0 a 1              ; \"start state: 0\" is missing",
        "start state: 0     ; \"accepting state: 1\" is missing",
        "start state: 0 1   ; :1: there must be one start state",
        "S -> a T           ; :1: T has no rule",
        "S -> S a           ; not right-linear",
        "S -> a~b           ; :2: expected a rule",
        "S -> a |           ; an alternative is blank",
        "''                 ; no automaton"
      })
  void aBadLineIsNamed(String content, String message) throws IOException {
    assertThat(Run.refusal("min", "--file", write(content.replace('~', '\n')))).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "min (a                      ; never closed",
        "min ^a                      ; Only search",
        "nfa a*?                     ; lazy",
        "min                         ; got 0 operands",
        "equiv a                     ; got 1 operand",
        "min --stpes                 ; no option --stpes",
        "min a --format png          ; --format",
        "min --file missing.txt      ; no such file",
        "min [ab]*a[ab]{30}          ; too complex",
        "regex (a|b)*abb --max-length 3 ; Raise --max-length",
        "classes a{600}              ; limited to 500",
        "search ( missing.txt        ; never closed",
        "frobnicate                  ; frobnicate"
      })
  void badInputExitsWithTwo(String arguments, String message) {
    assertThat(Run.refusal(arguments.split(" ", -1))).contains(message);
  }

  @Test
  void aFailedCommandLeavesItsOutputFileAlone() throws IOException {
    String file = write("precious");
    Run.refusal("min", "(", "-o", file);
    assertThat(Files.readString(Path.of(file))).isEqualTo("precious");
  }

  @Test
  void labelsStayTextInGraphs() {
    assertThat(Run.output("min", "--format", "dot", "\"\\\\"))
        .contains("0 -> 1 [label=\"\\\"\"];\n  1 -> 2 [label=\"\\\\\"];");
    assertThat(Run.output("min", "--format", "mermaid", "[\"<]"))
        .contains("s0 -->|\"#91;#34;#60;#93;\"| s1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "(a|b)*abb ; [ab]*abb",
        "aa* ; a+",
        "(a*)*|a ; a*",
        "ab|ac|a ; a[bc]?",
        "ab(ab)* ; (ab)+"
      })
  void regexesComeBackSimplified(String regex, String simplified) {
    assertThat(Run.output("regex", regex)).isEqualTo(simplified + "\n");
  }

  private String write(String content) throws IOException {
    return Files.writeString(Files.createTempFile(directory, "input", ".txt"), content).toString();
  }
}
