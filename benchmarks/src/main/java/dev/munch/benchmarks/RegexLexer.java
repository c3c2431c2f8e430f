package dev.munch.benchmarks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The loop that people write with {@code java.util.regex}: one alternation for each mode, ordered
 * so that the first match is the longest, and a map for keywords and operators.
 */
final class RegexLexer {
  /** Takes a token's kind by name, and its place. */
  interface Sink {
    void token(String kind, int start, int end);
  }

  private static final String SKIP = "skip";
  private static final String MORE = "more";
  private static final String STAY = "stay";
  private static final String POP = "pop";

  private record Rule(String kind, String regex, String nextMode) {}

  private record Mode(Pattern pattern, List<Rule> rules) {}

  private final Map<String, Mode> modes = new HashMap<>();
  private final Map<String, String> kindsBySpelling = new HashMap<>();

  RegexLexer(Grammar grammar) {
    switch (grammar) {
      case JAVA -> addJava(spellings(grammar));
      case JSON ->
          addMode(
              "DEFAULT",
              rule(SKIP, "[ \\t\\r\\n]++"),
              rule(
                  "STRING",
                  "\"(?:[^\"\\\\\\x00-\\x1F]++|\\\\[\"\\\\/bfnrt]|\\\\u\\p{XDigit}{4})*+\""),
              rule("NUMBER", "-?(?:0|[1-9][0-9]*)(?:\\.[0-9]+)?(?:[eE][+-]?[0-9]+)?"),
              rule("", alternation(spellings(grammar))));
      case PROSE ->
          addMode(
              "DEFAULT",
              rule("WORD", "\\p{L}[\\p{L}\\p{M}]*+"),
              rule(SKIP, "[\\t\\r\\n\\p{Z}]++"),
              rule("NUMBER", "\\p{N}++"),
              rule("SIGN", "[\\p{P}\\p{S}]"));
      case TEMPLATE -> addTemplate();
    }
  }

  void scan(String text, Sink sink) {
    Deque<Mode> stack = new ArrayDeque<>(List.of(requireNonNull(modes.get("DEFAULT"))));
    Matcher matcher = stack.element().pattern().matcher(text);
    int start = 0;
    for (int end = 0; matcher.region(end, text.length()).lookingAt(); ) {
      int group = 1;
      while (matcher.start(group) < 0) {
        group++;
      }
      Rule rule = stack.element().rules().get(group - 1);
      end = matcher.end();
      if (!rule.kind().equals(SKIP) && !rule.kind().equals(MORE)) {
        boolean spelled = rule.kind().isEmpty() || rule.kind().equals("IDENTIFIER");
        String kind =
            spelled ? kindsBySpelling.getOrDefault(matcher.group(), rule.kind()) : rule.kind();
        sink.token(kind, start, end);
      }
      start = rule.kind().equals(MORE) ? start : end;
      if (!rule.nextMode().equals(STAY)) {
        if (rule.nextMode().equals(POP)) {
          stack.pop();
        } else {
          stack.push(requireNonNull(modes.get(rule.nextMode())));
        }
        matcher.usePattern(stack.element().pattern());
      }
    }
  }

  private void addJava(List<String> spellings) {
    String digits = "[0-9](?:[0-9_]*[0-9])?";
    String hex = "\\p{XDigit}(?:[\\p{XDigit}_]*\\p{XDigit})?";
    String unicode = "\\\\u+\\p{XDigit}{4}";
    String escape = "\\\\(?:[btnfrs\"'\\\\]|[0-3]?[0-7]{1,2})|" + unicode;
    String floats =
        "(?:#\\.(?:#)?|\\.#)(?:[eE][+-]?#)?[fFdD]?|#(?:[eE][+-]?#[fFdD]?|[fFdD])"
            + "|0[xX](?:@\\.?|(?:@)?\\.@)[pP][+-]?#[fFdD]?";
    String integers = "(?:0[xX]@|0[bB][01](?:[01_]*[01])?|0[0-7_]*[0-7]|0|#)[lL]?";
    addMode(
        "DEFAULT",
        rule(SKIP, "[ \\t\\f\\r\\n]++|//[^\\r\\n]*+|(?s:/\\*.*?\\*/)"),
        rule(
            "IDENTIFIER",
            "(?:\\p{javaJavaIdentifierStart}|#)(?:\\p{javaJavaIdentifierPart}++|#)*+"
                .replace("#", unicode)),
        rule("FLOAT_LITERAL", floats.replace("#", digits).replace("@", hex)),
        rule("INTEGER_LITERAL", integers.replace("#", digits).replace("@", hex)),
        rule("CHAR_LITERAL", "'(?:[^'\\\\\\r\\n]|" + escape + ")'"),
        rule(
            "TEXT_BLOCK",
            "\"\"\"[ \\t\\f]*[\\r\\n](?:[^\"\\\\]++|\"|" + escape + "|\\\\[\\r\\n])*?\"\"\""),
        rule("STRING_LITERAL", "\"(?:[^\"\\\\\\r\\n]++|" + escape + ")*+\""),
        rule("", alternation(spellings.stream().filter(s -> !s.matches("\\w+")).toList())));
  }

  private void addTemplate() {
    addMode(
        "DEFAULT",
        rule("RAW", "(?is:\\{% *raw *%}.*?\\{% *endraw *%})"),
        new Rule("OPEN_OUTPUT", "\\{\\{", "CODE"),
        new Rule("OPEN_TAG", "\\{%", "CODE"),
        new Rule(MORE, "\\{#", "COMMENT"),
        rule("TEXT", "[^{]++|\\{"));
    for (String mode : List.of("COMMENT", "INNER_COMMENT")) {
      addMode(
          mode,
          new Rule(MORE, "\\{#", "INNER_COMMENT"),
          new Rule(mode.equals("COMMENT") ? "COMMENT" : MORE, "#}", POP),
          rule(MORE, "[^{#]++|[{#]"));
    }
    addMode(
        "STRING",
        new Rule("OPEN_INTERPOLATION", "\\$\\{", "INTERPOLATION"),
        rule("STRING_TEXT", "(?:[^\"\\\\$]++|\\\\[\"\\\\$nN])++|\\$"),
        new Rule("CLOSE_STRING", "\"", POP));
    addCode("CODE", new Rule("CLOSE_OUTPUT", "}}", POP), new Rule("CLOSE_TAG", "%}", POP));
    addCode("INTERPOLATION", new Rule("CLOSE_INTERPOLATION", "}", POP));
  }

  private void addCode(String mode, Rule... closers) {
    String part = "\\p{javaUnicodeIdentifierPart}";
    String name = "[\\p{javaUnicodeIdentifierStart}_]" + part + "*+";
    List<Rule> rules = new ArrayList<>(List.of(closers));
    rules.add(rule(SKIP, "[ \\t\\r\\n]++"));
    for (String keyword : List.of("IF", "ELSE", "FOR", "IN", "END")) {
      rules.add(rule(keyword, "(?i:" + keyword + ")(?!" + part + ")"));
    }
    rules.add(rule("FUNCTION", name + "(?=\\()"));
    rules.add(rule("NAME", name));
    rules.add(rule("NUMBER", "[0-9]++(?:\\.[0-9]++)?"));
    rules.add(rule("OPERATOR", "[<>=!]=|[-+*/<>|.,()]"));
    rules.add(new Rule("OPEN_STRING", "\"", "STRING"));
    addMode(mode, rules.toArray(new Rule[0]));
  }

  /** Takes the keywords and operators from the ANTLR grammar, to spare one more list of them. */
  private List<String> spellings(Grammar grammar) {
    var vocabulary = grammar.antlr("").getVocabulary();
    for (int type = 1; type <= vocabulary.getMaxTokenType(); type++) {
      String quoted = vocabulary.getLiteralName(type);
      if (quoted != null) {
        kindsBySpelling.put(
            quoted.substring(1, quoted.length() - 1), vocabulary.getSymbolicName(type));
      }
    }
    return List.copyOf(kindsBySpelling.keySet());
  }

  private static String alternation(List<String> spellings) {
    return spellings.stream()
        .sorted(Comparator.comparing(String::length).reversed())
        .map(Pattern::quote)
        .collect(joining("|"));
  }

  private void addMode(String name, Rule... rules) {
    String regex = Stream.of(rules).map(rule -> "(" + rule.regex() + ")").collect(joining("|"));
    modes.put(name, new Mode(Pattern.compile(regex), List.of(rules)));
  }

  private static Rule rule(String kind, String regex) {
    return new Rule(kind, regex, STAY);
  }
}
