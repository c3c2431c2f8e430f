package dev.munch.importer.jflex;

import static dev.munch.importer.model.Templates.indent;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.munch.importer.jflex.Spec.Clause;
import dev.munch.importer.model.SourceText;
import dev.munch.importer.model.Templates;
import dev.munch.io.BadInput;
import dev.munch.io.Location;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jflex.core.AbstractLexScan;
import org.jspecify.annotations.Nullable;
import org.stringtemplate.v4.ST;

/**
 * Writes the class that takes the place of JFlex's, by filling in {@code DropIn.java.st}.
 *
 * <p>The class keeps the text in a buffer of its own, and its place and state in plain fields,
 * since real specifications read and write these. So no action needs to be understood. The tables
 * match in that buffer; where they cannot tell, a scanner is brought into line with the fields.
 */
final class ClassWriter {
  private final Spec spec;
  private final AbstractLexScan options;
  private final UserCode code;
  private final Translation rules;
  private final ST template = Templates.beside(ClassWriter.class);

  ClassWriter(Spec spec, UserCode code, Translation rules) {
    this.spec = spec;
    this.code = code;
    this.rules = rules;
    options = spec.options();
  }

  /**
   * Returns the source file.
   *
   * @param addedPackage the package to declare before the specification's own code, or ""
   * @param enumName the name of the rules
   * @param unmatched their {@code @Unmatched} kind
   * @param end their {@code @EndOfInput} kind
   */
  String write(String addedPackage, String enumName, String unmatched, String end) {
    text("package", addedPackage);
    template.add("Rules", enumName).add("unmatched", unmatched).add("end", end);
    addDeclarations();
    addBlocks();
    addFeatures();
    addStates(enumName);
    template.add("actions", actions()).add("endAction", endAction());
    return template.render().replace("\r\n", "\n");
  }

  private void addDeclarations() {
    String access = options.visibility();
    boolean isCup = options.cupCompatible() || options.cup2Compatible();
    String header =
        (options.isPublic() ? "public " : "")
            + (options.isAbstract() ? "abstract " : "")
            + (options.isFinal() ? "final " : "")
            + "class "
            + options.className()
            + clause(" extends ", Stream.of(options.isExtending()))
            + clause(" implements ", Stream.of(options.isImplementing()));
    String parameters =
        IntStream.range(0, options.ctorArgsCount())
            .mapToObj(i -> ", " + options.ctorType(i) + " " + options.ctorArg(i))
            .collect(joining());
    Stream<String> thrown =
        Stream.of(
                Stream.of("java.io.IOException"),
                options.lexThrow().stream(),
                Stream.ofNullable(options.scanErrorException()))
            .flatMap(each -> each);
    String closing = options.eofclose() ? "java.io.IOException" : null;
    text("parameters", parameters);
    template
        .add("header", header)
        .add("Class", spec.className())
        .add("access", access)
        .add("constructorAccess", options.isPublic() ? "public " : "")
        .add("functionAccess", isCup ? "public" : access)
        .add("overrides", isCup)
        .add("type", tokenType())
        .add("function", requireNonNullElse(options.functionName(), "yylex"))
        .add("throws", clause(" throws ", thrown))
        .add("initThrows", clause(" throws ", Stream.of(options.initThrow())))
        .add("eofThrows", clause(" throws ", Stream.of(options.eofThrow(), closing)))
        .add("errorThrows", clause(" throws ", Stream.of(options.scanErrorException())))
        .add("Error", requireNonNullElse(options.scanErrorException(), "Error"));
  }

  private String tokenType() {
    if (options.tokenType() == null) {
      return options.isInteger() ? "int" : options.isIntWrap() ? "Integer" : "Yytoken";
    }
    return options.tokenType();
  }

  private void addBlocks() {
    text("userCode", spec.userCode().strip());
    text("members", lines(requireNonNullElse(options.classCode(), "")).stripTrailing());
    text("init", block(options.initCode()));
    text("eof", block(options.eofCode()));
  }

  /** The class has only the parts that this specification needs. */
  private void addFeatures() {
    boolean streams = code.needs("yypushStream") || code.needs("yypopStream");
    boolean maySuppress =
        !options.noSuppressWarnings()
            && !JavaCode.bare(spec.userCode()).contains("SuppressWarnings");
    text("limit", requireNonNullElse(options.getTokenSizeLimit(), ""));
    template
        .add("bufferSize", options.bufferSize())
        .add("resizes", code.assigns("ZZ_BUFFERSIZE"))
        .add("char", options.charCount())
        .add("line", options.lineCount())
        .add("column", options.columnCount())
        .add("counts", options.lineCount() || options.columnCount())
        .add("anchors", rules.ranked.stream().anyMatch(Clause::atLineStart))
        .add("hasAtBOL", code.needs("zzAtBOL"))
        .add("hasCurrentPos", code.needs("zzCurrentPos"))
        .add("moves", code.assigns("zzStartRead|zzMarkedPos|zzBuffer|zzEndRead"))
        .add("replaces", code.assigns("zzBuffer|zzEndRead|zzAtBOL"))
        .add("closes", options.eofclose())
        .add("hasEof", options.eofclose() || options.eofCode() != null || code.needs("zzEOFDone"))
        .add("streams", streams || code.needs("yymoreStreams"))
        .add("standalone", options.standalone())
        .add("fallsThrough", maySuppress && code.has("switch"));
  }

  private void addStates(String enumName) {
    List<String> states = rules.states.all();
    Map<String, List<String>> emptyMatches = new LinkedHashMap<>();
    template.add(
        "modes", states.size() > 1 ? states.stream().map(rules.states::mode).toList() : null);
    for (String state : states) {
      template.addAggr("states.{name, number}", state, 2 * options.getStateNumber(state));
      StringBuilder choice = new StringBuilder();
      String otherwise = "kind";
      for (Clause clause : rules.empty.winners(state)) {
        String kind = enumName + "." + rules.kinds.of(clause.action());
        if (!clause.atLineStart()) {
          otherwise = kind;
        } else if (choice.isEmpty()) {
          choice.append("zzAtBOL ? ").append(kind).append(" : ");
        }
      }
      if (!rules.empty.winners(state).isEmpty()) {
        String statement = "return " + choice + otherwise + ";";
        emptyMatches.computeIfAbsent(statement, unused -> new ArrayList<>()).add(state);
      }
    }
    text("emptyMatches", cases(emptyMatches));
  }

  private String actions() {
    Map<String, String> byKind = new LinkedHashMap<>();
    rules.ranked.stream()
        .map(Clause::action)
        .sorted(
            Comparator.comparingInt(
                action -> action.index() < 0 ? Integer.MAX_VALUE : action.index()))
        .forEach(action -> byKind.putIfAbsent(rules.kinds.of(action), action.text()));
    return byKind.entrySet().stream()
        .map(each -> arm(List.of(each.getKey()), each.getValue()))
        .collect(joining("\n"));
  }

  /** Returns the case for the end of input, which depends on the state. */
  private String endAction() {
    Map<String, Clause> byState = EndRules.byState(spec.clauses(), rules.states);
    Map<String, List<String>> byCode = new LinkedHashMap<>();
    for (String state : rules.states.all()) {
      Clause clause = byState.get(state);
      String action = clause == null ? defaultEnd() : clause.action().text();
      byCode.computeIfAbsent(action, unused -> new ArrayList<>()).add(state);
    }
    if (byCode.size() == 1) {
      return body(byCode.keySet().iterator().next());
    }
    String usual =
        byCode.entrySet().stream()
            .max(Comparator.comparingInt(each -> each.getValue().size()))
            .orElseThrow()
            .getKey();
    byCode.remove(usual);
    String arms = cases(byCode) + "\n" + arm(List.of(), usual);
    // A break in an action leaves the inner switch, and then this case, which is the last.
    return "switch (zzLexicalState) {\n" + indent(arms) + "\n}";
  }

  private String defaultEnd() {
    if (options.eofVal() != null) {
      return block(options.eofVal());
    } else if (options.isInteger() && options.tokenType() != null) {
      Location location =
          spec.directives().stream()
              .filter(directive -> directive.name().matches(".(int|integer|standalone)"))
              .map(Spec.Directive::location)
              .findFirst()
              .orElse(new Location(spec.file(), 0));
      throw new BadInput(location, "this makes tokens ints, but they were given a type.");
    }
    return options.isInteger() ? "return YYEOF;" : "return null;";
  }

  private static String cases(Map<String, List<String>> labelsByCode) {
    return labelsByCode.entrySet().stream()
        .map(each -> arm(each.getValue(), each.getKey()))
        .collect(joining("\n"));
  }

  /** Returns one arm of a switch. With no labels it is the default. */
  private static String arm(List<String> labels, String action) {
    String start =
        labels.isEmpty()
            ? "default:"
            : labels.stream().map(label -> "case " + label + ":").collect(joining("\n"));
    String body = body(action);
    return JavaCode.mayDeclare(body)
        ? start + " {\n" + indent(body) + "\n}"
        : start + "\n" + indent(body);
  }

  /** Returns an action that does not run on into the next. Java refuses an unreachable break. */
  private static String body(String action) {
    // The first line has lost its indentation, and so cannot tell that of the others.
    String[] parts = lines(action).split("\n", 2);
    String text =
        (parts[0].strip() + "\n" + (parts.length > 1 ? rest(parts[0], parts[1]) : "")).strip();
    return JavaCode.completes(text)
        .map(completes -> completes ? (text + "\nbreak;").strip() : text)
        .orElse("if (true) { // Keeps the break reachable.\n" + indent(text) + "\n}\nbreak;");
  }

  /** Returns the lines after the first, further in if they all belong to its statement. */
  private static String rest(String first, String others) {
    String block = block(others);
    boolean continues =
        JavaCode.bare(first).strip().matches("(?s).*[^;{}]") && !block.startsWith("{");
    return continues && !block.startsWith(" ") && !block.contains("\n") ? indent(block) : block;
  }

  /** Returns lines of code without their common indentation. */
  private static String block(@Nullable String code) {
    return lines(requireNonNullElse(code, ""))
        .stripTrailing()
        .lines()
        .map(
            line ->
                line.substring(0, line.length() - line.stripLeading().length())
                        .replace("\t", "    ")
                    + line.stripLeading())
        .collect(joining("\n"))
        .stripIndent();
  }

  /** JFlex reads an included file by itself, with the line ends that it has. */
  private static String lines(String code) {
    return code.replaceAll("\r\n?", "\n");
  }

  private static String clause(String keyword, Stream<@Nullable String> names) {
    String list =
        names
            .filter(Objects::nonNull)
            .map(name -> SourceText.withoutComments(name).strip().replaceAll("\\s+", " "))
            .filter(name -> !name.isEmpty())
            .distinct()
            .collect(joining(", "));
    return list.isEmpty() ? "" : keyword + list;
  }

  /** To the template, even empty text is present. */
  private void text(String name, String value) {
    template.add(name, value.isBlank() ? null : value);
  }
}
