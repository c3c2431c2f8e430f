package dev.munch.importer.antlr;

import static dev.munch.importer.model.Templates.indent;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.munch.importer.antlr.Cases.Case;
import dev.munch.importer.antlr.Ways.Code;
import dev.munch.importer.model.Names;
import dev.munch.importer.model.Templates;
import dev.munch.processor.unicode.Notation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.antlr.v4.codegen.target.JavaTarget;
import org.antlr.v4.tool.LexerGrammar;
import org.antlr.v4.tool.ast.ActionAST;
import org.antlr.v4.tool.ast.GrammarAST;
import org.jspecify.annotations.Nullable;
import org.stringtemplate.v4.ST;

/**
 * Writes the class that takes the place of ANTLR's, by filling in {@code DropIn.java.st}.
 *
 * <p>Only the simulator's {@code match} is replaced. So ANTLR's own {@code Lexer} still runs the
 * commands, makes the tokens and reports the errors, and a superclass works as it did.
 */
final class ClassWriter {
  private final LexerGrammar lexer;
  private final Cases cases;
  private final Simulator antlr;
  private final String rules;
  private final ST template = Templates.beside(ClassWriter.class);
  private final Names methodNames = Names.ofConstants();

  /** By action or predicate, the name of its method. */
  private final Map<GrammarAST, String> methods = new LinkedHashMap<>();

  ClassWriter(LexerGrammar lexer, Cases cases, Simulator antlr, String rules) {
    this.lexer = lexer;
    this.cases = cases;
    this.antlr = antlr;
    this.rules = rules;
  }

  /** Returns the code of a named action such as {@code @header}, without its braces. */
  static String namedAction(LexerGrammar lexer, String name) {
    ActionAST action = lexer.namedActions.get(name);
    return action == null ? "" : inside(action);
  }

  /** Returns the source file. The package is the one to declare before the header, or "". */
  String write(String addedPackage, String grammarFile, boolean hasModes) {
    text("package", addedPackage);
    text("header", namedAction(lexer, "header"));
    text("members", namedAction(lexer, "members"));
    template
        .add("Class", lexer.getRecognizerName())
        .add("Super", requireNonNullElse(lexer.getOptionString("superClass"), "Lexer"))
        .add("Rules", rules)
        .add("unmatched", cases.unmatched)
        .add("grammarFile", Notation.quote(grammarFile))
        .add("hasModes", hasModes);
    addNames();
    addGuards();
    text("cases", cases.all.stream().map(this::arm).collect(joining()));
    text("emptyMatches", emptyMatches());
    text(
        "methods",
        methods.entrySet().stream()
            .map(each -> method(each.getKey(), each.getValue()))
            .collect(joining("\n\n")));
    return template.render().replace("\r\n", "\n");
  }

  private void addNames() {
    List<String> modes = List.copyOf(lexer.modes.keySet());
    List<String> constants = new ArrayList<>();
    lexer.tokenNameToTypeMap.forEach(
        (name, type) -> constants.addAll(type > 0 ? List.of(name + " = " + type) : List.of()));
    lexer.channelNameToValueMap.forEach((name, value) -> constants.add(name + " = " + value));
    modes.stream().skip(1).forEach(mode -> constants.add(mode + " = " + modes.indexOf(mode)));
    Stream<String> channels =
        Stream.concat(
            Stream.of("DEFAULT_TOKEN_CHANNEL", "HIDDEN"),
            lexer.channelNameToValueMap.keySet().stream());
    template
        .add("constants", constants)
        .add("channelNames", strings(channels))
        .add("modeNames", strings(modes.stream()))
        .add("ruleNames", strings(lexer.rules.keySet().stream()))
        .add(
            "literalNames",
            list(Arrays.stream(lexer.getTokenLiteralNames()).map(ClassWriter::literal)))
        .add("symbolicNames", strings(Arrays.stream(lexer.getTokenSymbolicNames())))
        .add("modes", list(modes.stream().map(this::mode)));
  }

  private void addGuards() {
    StringBuilder guards = new StringBuilder();
    for (Case each : cases.all.stream().filter(Case::isGuarded).toList()) {
      String test =
          each.predicates().stream()
              .map(code -> "munch.at(%s) && %s()".formatted(offset(code), name(code, each)))
              .collect(joining("\n    && "));
      guards.append("case %s:\n%s\n".formatted(each.kind(), indent("return " + test + ";")));
    }
    text("guards", guards.toString());
    for (String mode : lexer.modes.keySet()) {
      List<Case> own = cases.in(mode);
      Stream<String> rest =
          cases.isGuarded(mode) && !own.stream().allMatch(Case::isGuarded)
              ? Stream.of(Cases.modeUnguarded(mode))
              : Stream.empty();
      Stream<String> alone = own.stream().filter(Case::isGuarded).map(Case::modeAlone);
      template.add("parts", "{" + list(Stream.concat(rest, alone).map(this::mode)) + "},");
    }
  }

  /** Returns nothing for a token that has the name of its type, and neither code nor commands. */
  private String arm(Case each) {
    List<String> lines = new ArrayList<>();
    boolean hasMoved = false;
    for (Code action : each.actions()) {
      boolean moves = action.after() != 0 && action.isPlaced();
      if (moves || hasMoved) {
        lines.add("_input.seek(munch.start + " + (moves ? offset(action) : "length") + ");");
      }
      lines.add(name(action, each) + "();");
      hasMoved = moves;
    }
    if (hasMoved) {
      lines.add("_input.seek(munch.start + length);");
    }
    lines.addAll(Commands.asJava(each.rule()));
    boolean hasType = lexer.tokenNameToTypeMap.containsKey(each.rule().name);
    if (lines.isEmpty() && hasType && each.kind().equals(each.rule().name)) {
      return "";
    }
    lines.add("return " + (hasType ? each.rule().name : "Token.INVALID_TYPE") + ";");
    return "case " + each.kind() + ":\n" + indent(String.join("\n", lines)) + "\n";
  }

  /** A scanner has no empty match that leaves the mode as it is, so the class supplies those. */
  private String emptyMatches() {
    StringBuilder out = new StringBuilder();
    for (String mode : lexer.modes.keySet()) {
      String atEnd = firstThat(mode, antlr::matchesByEnd);
      String anywhere = firstThat(mode, Simulator.State::matches);
      if (atEnd != null || anywhere != null) {
        String otherwise = requireNonNullElse(anywhere, "null");
        String choice = atEnd == null ? "" : "_input.LA(1) == EOF ? " + atEnd + " : ";
        out.append("case %s:\n  return %s;\n".formatted(mode, choice + otherwise));
      }
    }
    return out.toString();
  }

  private @Nullable String firstThat(String mode, Predicate<Simulator.State> test) {
    return cases.in(mode).stream()
        .filter(each -> test.test(antlr.start(each.way().pattern())))
        .map(each -> rules + "." + each.kind())
        .findFirst()
        .orElse(null);
  }

  private static String offset(Code code) {
    if (code.before() >= 0 && code.after() != 0) {
      return String.valueOf(code.before());
    }
    return code.after() == 0 ? "length" : "length - " + code.after();
  }

  private String name(Code code, Case owner) {
    String wanted = owner.rule().name + (code.isPredicate() ? "_sempred" : "_action");
    return methods.computeIfAbsent(code.node(), unused -> methodNames.claim(wanted));
  }

  private static String method(GrammarAST code, String name) {
    String body = inside(code);
    boolean isPredicate = code.getText().endsWith("?");
    // A line comment must not take the semicolon with it.
    String statements = isPredicate ? "return " + body + (body.contains("//") ? "\n;" : ";") : body;
    return "private %s %s() {\n%s\n}"
        .formatted(isPredicate ? "boolean" : "void", name, indent(statements));
  }

  private static String inside(GrammarAST code) {
    String text = code.getText().substring(1, code.getText().lastIndexOf('}'));
    return text.replaceAll("\r\n?", "\n").replace("\\$", "$").stripTrailing().stripIndent().strip();
  }

  private String mode(String name) {
    return rules + "Scanner.Mode." + ModeStacks.plainName(name);
  }

  /** ANTLR spells the escapes in a literal's name anew. */
  private static String literal(@Nullable String name) {
    if (name == null) {
      return "null";
    }
    JavaTarget java =
        new JavaTarget(null) {
          @Override
          public String getLanguage() {
            return "Java";
          }
        };
    return "\"'"
        + java.getTargetStringLiteralFromANTLRStringLiteral(null, name, false, true)
        + "'\"";
  }

  private static String strings(Stream<@Nullable String> texts) {
    return list(texts.map(text -> text == null ? "null" : Notation.quote(text)));
  }

  /** Joins items by commas, in lines of a usual length. */
  private static String list(Stream<String> items) {
    StringBuilder out = new StringBuilder();
    items.forEach(
        item -> {
          boolean fits = out.length() - out.lastIndexOf("\n") + item.length() < 92;
          out.append(out.isEmpty() ? "" : fits ? ", " : ",\n").append(item);
        });
    return out.toString();
  }

  /** To the template, even empty text is present. */
  private void text(String name, String value) {
    template.add(name, value.isBlank() ? null : value.stripTrailing());
  }
}
