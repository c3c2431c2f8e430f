import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Writes lexers that differ from the Java sample by a few rules, each for Munch and for JFlex. The
 * build runs this file as a script, before it compiles the module.
 */
final class JavaVariants {
  private static final Path SAMPLE =
      Path.of("../sample-app/src/main/java/dev/munch/sample/JavaToken.java");
  private static final Path FLEX_SOURCES = Path.of("src/main/jflex");
  private static final Path OUTPUT = Path.of("target/generated-sources/variants");
  private static final String PACKAGE = "package dev.munch.benchmarks;";
  private static final String BLOCK_COMMENT = ", \"(?s)/\\\\*.*?\\\\*/\"";
  private static final String FLEX_BLOCK_COMMENT = "\"/*\" ~\"*/\" {}";

  private final String name;
  private String munch = Files.readString(SAMPLE);
  private String flex = Files.readString(FLEX_SOURCES.resolve("java.rules"));

  private JavaVariants(String name) throws IOException {
    this.name = name;
  }

  public static void main(String[] args) throws IOException {
    new JavaVariants("Operand")
        .inEveryMode()
        .munch(
            """
            @Token(in = "OPERAND", value = "/[^/*\\\\n][^/\\\\n]*/") REGEX,
            @Token(in = "OPERAND", skip = true, value = "[ \\\\t\\\\f\\\\r\\\\n]+|//[^\\\\r\\\\n]*")
            @Token(in = "OPERAND", skip = true, value = "(?s)/\\\\*.*?\\\\*/") SKIPPED,
            """)
        .flex("%state OPERAND", "<OPERAND> \"/\"[^/*\\n][^/\\n]*\"/\" { return JavaToken.REGEX; }")
        .write();

    new JavaVariants("Indent")
        .editMunch("\"[ \\\\t\\\\f\\\\r\\\\n]+\"", "\"[ \\\\t\\\\f]+|[\\\\r\\\\n]+\"")
        .editFlex("[ \\t\\f\\r\\n]+ {}", "[ \\t\\f]+|[\\r\\n]+ {}")
        .munch("@Token(value = \"^ +\", priority = 1) INDENT,")
        .flex("", "^\" \"+ { return JavaToken.INDENT; }")
        .write();

    new JavaVariants("Retreat")
        .munch(
            """
            @SuppressWarnings("munch:stolen-prefix")
            @Token("[A-Za-z]+[.]class|[(][)] ?->") RARE,
            """)
        .flex("", "[A-Za-z]+\".class\"|\"()\"\" \"?\"->\" { return JavaToken.RARE; }")
        .write();

    new JavaVariants("More")
        .editMunch(BLOCK_COMMENT, "")
        .editFlex(FLEX_BLOCK_COMMENT, "")
        .munch(
            """
            @Token(literal = "/*", push = "COMMENT", more = true)
            @Token(in = "COMMENT", value = "[^*]+|[*]", more = true)
            @Token(in = "COMMENT", literal = "*/", pop = true) COMMENT,
            """)
        .flex(
            "%xstate COMMENT\n%include joining.options",
            """
            "/*" { yybegin(COMMENT); open(); }
            <COMMENT> [^*]+|"*" {}
            <COMMENT> "*/" { yybegin(YYINITIAL); close(); return JavaToken.COMMENT; }
            """)
        .write();

    new JavaVariants("Trivia")
        .editMunch(
            "(skip = {\"[ \\\\t\\\\f\\\\r\\\\n]+\", \"//[^\\\\r\\\\n]*\"" + BLOCK_COMMENT + "})",
            "")
        .editFlex("[ \\t\\f\\r\\n]+ {}", "[ \\t\\f\\r\\n]+ { return JavaToken.SPACE; }")
        .editFlex("\"//\"[^\\r\\n]* {}", "")
        .editFlex(FLEX_BLOCK_COMMENT, "")
        .munch(
            """
            @Token(skip = true, value = "[ \\\\t\\\\f\\\\r\\\\n]+") SPACE,
            @Token(skip = true, value = "//[^\\\\r\\\\n]*")
            @Token(skip = true, value = "(?s)/\\\\*.*?\\\\*/") COMMENT,
            """)
        .flex("", "\"//\"[^\\r\\n]* | \"/*\" ~\"*/\" { return JavaToken.COMMENT; }")
        .write();
  }

  /** Adds constants, which win ties with the sample's. */
  private JavaVariants munch(String constants) {
    return editMunch("enum JavaToken {\n", "enum JavaToken {\n" + constants + "\n");
  }

  /** Adds options, and rules that win ties with the sample's. */
  private JavaVariants flex(String options, String rules) {
    return editFlex("\n%%\n", options + "\n%%\n" + rules + "\n");
  }

  private JavaVariants inEveryMode() {
    munch = munch.replaceAll("@Token\\(\\s*\"", "@Token(value = \"");
    return editMunch("@Token(", "@Token(in = \"*\", ");
  }

  private JavaVariants editMunch(String from, String to) {
    munch = replace(munch, from, to);
    return this;
  }

  private JavaVariants editFlex(String from, String to) {
    flex = replace(flex, from, to);
    return this;
  }

  private static String replace(String source, String from, String to) {
    if (!source.contains(from)) {
      throw new IllegalStateException("The Java rules no longer hold " + from);
    }
    return source.replace(from, to);
  }

  private void write() throws IOException {
    editMunch("package dev.munch.sample;", PACKAGE).editMunch("public enum", "enum");
    flex = flex.replace("%include ", "%include " + OUTPUT.relativize(FLEX_SOURCES) + "/");
    save(name + "Token.java", munch);
    save(name + "Flex.flex", PACKAGE + "\n%%\n%class " + name + "Flex\n" + flex);
  }

  /** Leaves an unchanged file alone, so that a second build has nothing to do. */
  private void save(String fileName, String template) throws IOException {
    Path file = Files.createDirectories(OUTPUT).resolve(fileName);
    String source = template.replace("JavaToken", name + "Token");
    if (!Files.exists(file) || !Files.readString(file).equals(source)) {
      Files.writeString(file, source);
    }
  }
}
