package dev.munch.commands;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.munch.cli.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckTest {
  @TempDir Path directory;

  @Test
  void aJavaLexerGetsTheCompilersMessages() throws IOException {
    assertThat(check(0, java("@Token(\"a\") A"))).isEmpty();
    assertThat(check(1, java("@Token(\"[A-z]\") A"))).startsWith("T.java:3: warning: A: ");
    assertThat(check(0, java("@SuppressWarnings(\"munch:suspicious-range\") @Token(\"[A-z]\") A")))
        .isEmpty();
    String errors = check(2, java("@Token(\"[z-a]\") A; TScanner notYetGenerated;"));
    assertThat(errors).startsWith("T.java:3: error: A: ");
    assertThat(errors).doesNotContain("cannot find symbol");
  }

  @Test
  void aGrammarGetsWarningsAtItsOwnLinesAndThoseOfItsImports() throws IOException {
    Files.createDirectory(directory.resolve("lib"));
    write("lib/Words.g4", "lexer grammar Words;\n\nIF : 'if' ;\n");
    String grammar = write("G.g4", "lexer grammar G; import Words;\nID : [a-z]+ ;\nDO : 'do' ;\n");

    assertThat(check(1, grammar, "--lib", directory.resolve("lib").toString()).lines().toList())
        .containsExactly(
            "G.g4:3: warning: DO can never match: ID wins every string that it matches, such as \"do\".",
            "lib"
                + File.separator
                + "Words.g4:3: warning: IF can never match: ID wins every string that it matches, such as \"if\".");
    assertThat(check(2, grammar))
        .startsWith("G.g4:1: error: cannot find Words.g4. Give its directory with --lib.");
  }

  @Test
  void aRuleMayWinWhereAPredicateIsFalse() throws IOException {
    String rules = "A : F ;\nB : 'a' ;\nfragment F : {on}? 'a' ;\nC : 'c' ;\nD : 'c' ;";
    assertThat(check(1, write("G.g4", "lexer grammar G;\n" + rules)))
        .matches("G.g4:6: warning: D can never match: .*\n");
  }

  @Test
  void whatOnlyTheTranslationHasDrawsNoWarning() throws IOException {
    // As a regex with a lazy loop, S would stop after its first alternative, where A wins.
    String rules = "A : '<' ;\nS : SHORT | LONG ;\nfragment SHORT : '<' ;\n";
    String lazy = "fragment LONG : '<' .*? '>' | '<' [a-z>]* ;";
    assertThat(check(0, write("G.g4", "lexer grammar G;\n" + rules + lazy))).isEmpty();
    // With recursion each alternative becomes a rule of its own, and A wins over only one of them.
    assertThat(
            check(
                0,
                write(
                    "G.g4",
                    "lexer grammar G;\n" + rules + "fragment LONG : '(' (LONG | 'x')* ')' ;")))
        .isEmpty();
  }

  @Test
  void aSpecificationGetsThemToo() throws IOException {
    String spec = write("s.flex", "%%\n%%\n[a-z]+ { return ID; }\n\"if\" { return IF; }\n");
    assertThat(check(1, spec)).matches("s.flex:4: warning: IF can never match: .*\n");
  }

  @Test
  void theCharsetServesAnIncludedFileToo() throws IOException {
    Files.writeString(directory.resolve("m.flex"), "E = [ab]\n", UTF_16);
    Path spec = directory.resolve("s.flex");
    Files.writeString(spec, "%%\n%include m.flex\n%%\n{E}+ { return A; }\n", UTF_16);

    assertThat(check(0, spec.toString(), "--charset", "UTF-16")).isEmpty();
    assertThat(check(2, spec.toString())).contains("--charset");
  }

  @Test
  void aJavaLexerMayStandInAModule() throws IOException {
    Files.createDirectory(directory.resolve("p"));
    write("module-info.java", "module m { requires dev.munch; requires absent; }");
    write("p/Regexes.java", "package p; class Regexes { static final String WORD = \"[A-z]\"; }");
    String lexer = "package p; import dev.munch.*; @Lexer enum T { @Token(Regexes.WORD) A }";

    assertThat(check(1, write("p/T.java", lexer))).contains("the range A-z");
  }

  @Test
  void aFaultInAnotherSourceFileIsShownThere() throws IOException {
    write("D.java", "import dev.munch.*;\n\n@Define(name = \"D\", regex = \"[9-0]\") class D {}");
    String lexer = "import dev.munch.*; @Lexer(definitions = D.class) enum T { @Token(\"{D}\") A }";

    assertThat(check(2, write("T.java", lexer))).startsWith("D.java:3: error: {D}: this range");
  }

  @Test
  void theClassPathMayEndInAStar() throws IOException {
    Path lib = Files.createDirectory(directory.resolve("lib"));
    try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(lib.resolve("r.jar")))) {
      jar.putNextEntry(new ZipEntry("r/R.java"));
      jar.write("package r; public interface R { String A = \"a\"; }".getBytes(UTF_8));
    }
    String lexer = java("@Token(r.R.A) A");

    assertThat(check(2, lexer)).contains("and that --class-path has it.");
    assertThat(check(0, lexer, "--class-path", lib + File.separator + "*")).isEmpty();
  }

  @Test
  void aStateWithoutRulesDrawsNoWarning() throws IOException {
    assertThat(check(0, write("s.flex", "%%\n%xstate DONE\n%%\na { yybegin(DONE); }\n"))).isEmpty();
    String grammar =
        "PARSER_BEGIN(P) class P {} PARSER_END(P) TOKEN : { <A : \"a\"> } <*> TOKEN : { <B : \"b\"> } <DONE> TOKEN : { <#C : \"c\"> }";
    assertThat(check(0, write("P.jj", grammar))).isEmpty();
  }

  @Test
  void soDoesAGrammarOfJavaCcOrJjTree() throws IOException {
    String grammar =
        """
        PARSER_BEGIN(P) class P {} PARSER_END(P)
        TOKEN : { <ID : (["a"-"z"])+>
                | <IF : "if"> }
        void start() : {} { <ID> }
        """;
    for (String name : new String[] {"P.jj", "P.jjt"}) {
      assertThat(check(1, write(name, grammar)))
          .matches(name + ":3: warning: IF can never match: .*\n");
    }
  }

  @Test
  void aRuleThatMunchRefusesIsAnError() throws IOException {
    String rules = "A : -> mode(M) ;\nmode M; B : -> mode(DEFAULT_MODE) ; Y : 'y' ;";
    assertThat(check(2, write("G.g4", "lexer grammar G;\nX : 'x' ;\n" + rules)))
        .startsWith("G.g4:3: error: ");
  }

  @Test
  void everyFileIsCheckedAndTheWorstDecides() throws IOException {
    String output = check(2, write("Plain.java", "class Plain {}"), java("@Token(\"[A-z]\") A"));
    assertThat(output).startsWith("Plain.java: error: there is no @Lexer in this file.\nT.java:3");
  }

  private String check(int status, String... arguments) {
    Run run = Run.of(("check\0" + String.join("\0", arguments)).split("\0", -1));
    assertThat(run.err()).isEmpty();
    assertThat(run.exitCode()).isEqualTo(status);
    return run.out().replace(directory + File.separator, "");
  }

  private String java(String constants) throws IOException {
    return write("T.java", "import dev.munch.*;\n@Lexer enum T {\n" + constants + "}");
  }

  private String write(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text).toString();
  }
}
