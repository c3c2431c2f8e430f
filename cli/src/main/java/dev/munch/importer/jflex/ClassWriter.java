package dev.munch.importer.jflex;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.munch.importer.jflex.Spec.Clause;
import dev.munch.importer.jflex.Spec.Code;
import dev.munch.importer.model.JavaCode;
import dev.munch.importer.model.Templates;
import dev.munch.io.BadInput;
import dev.munch.io.Location;
import java.nio.file.Path;
import java.util.ArrayList;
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
 * <p>The class keeps the text in a buffer of its own, and its position and state in plain fields,
 * since real specifications read and write these. So the code is copied as it is, and no action
 * needs to be understood.
 */
final class ClassWriter {
  private final Spec spec;
  private final AbstractLexScan options;
  private final UserCode code;
  private final ST template = Templates.beside(ClassWriter.class);

  ClassWriter(Spec spec, UserCode code) {
    this.spec = spec;
    this.code = code;
    options = spec.options();
  }

  /**
   * Returns the source file.
   *
   * @param addedPackage the package to declare before the specification's own code, or ""
   */
  String write(String addedPackage, ClassTables tables) {
    text("package", addedPackage);
    addDeclarations();
    addFeatures();
    text("userCode", spec.userCode().strip());
    text("members", options.classCode());
    text("init", options.initCode());
    text(
        "eof",
        requireNonNullElse(options.eofCode(), "") + (options.eofclose() ? "yyclose();" : ""));
    for (String state : spec.states()) {
      template.addAggr("states.{name, number}", state, 2 * options.getStateNumber(state));
    }
    return template
        .add("file", name(spec.file()))
        .add("tables", tables.source())
        .add("actions", arms(tables.actions()))
        .add("endActions", endActions())
        .render()
        .replaceAll("\r\n?", "\n");
  }

  private void addDeclarations() {
    String access = options.visibility();
    boolean isCup = options.cupCompatible() || options.cup2Compatible();
    boolean suppresses =
        !options.noSuppressWarnings() && !JavaCode.of(spec.userCode()).has("SuppressWarnings");
    String header =
        (suppresses ? "@SuppressWarnings(\"fallthrough\")\n" : "")
            + (options.isPublic() ? "public " : "")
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
        .add("functionAccess", isCup ? "@Override public" : access)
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

  /** The class has only the parts that this specification needs. */
  private void addFeatures() {
    template
        .add("bufferSize", options.bufferSize())
        .add("limit", requireNonNullElse(options.getTokenSizeLimit(), "Integer.MAX_VALUE"))
        .add("resizes", code.assigns("ZZ_BUFFERSIZE"))
        .add("char", options.charCount())
        .add("line", options.lineCount())
        .add("column", options.columnCount())
        .add("anchors", spec.clauses().stream().anyMatch(Clause::atLineStart))
        .add("replaces", code.assigns("zzBuffer") || code.assigns("zzEndRead"))
        .add(
            "streams",
            Stream.of("yypushStream", "yypopStream", "yymoreStreams").anyMatch(code::needs))
        .add("standalone", options.standalone());
  }

  /** Returns the cases for the end of input, by lexical state. */
  private String endActions() {
    Map<String, Clause> byState = EndRules.byState(spec.clauses(), spec.states());
    Map<Code, List<String>> byAction = new LinkedHashMap<>();
    for (String state : spec.states()) {
      Clause clause = byState.get(state);
      Code action = clause == null ? defaultEnd() : clause.action();
      byAction.computeIfAbsent(action, unused -> new ArrayList<>()).add(state);
    }
    return arms(byAction);
  }

  private static String arms(Map<Code, ? extends List<?>> labels) {
    return labels.entrySet().stream()
        .map(each -> arm(each.getValue(), each.getKey()))
        .collect(joining("\n"));
  }

  private Code defaultEnd() {
    Location file = new Location(spec.file(), 0);
    if (options.eofVal() == null && options.isInteger() && options.tokenType() != null) {
      Location location =
          spec.directives().stream()
              .filter(directive -> directive.name().matches(".(int|integer|standalone)"))
              .map(Spec.Directive::location)
              .findFirst()
              .orElse(file);
      throw new BadInput(location, "this makes tokens ints, but they were given a type.");
    }
    String usual = options.isInteger() ? "return YYEOF;" : "return null;";
    return new Code(requireNonNullElse(options.eofVal(), usual), 0, 0, file);
  }

  /**
   * Returns one arm of a switch, with the action's line for whoever follows a compiler's error.
   * Java takes the end of an {@code if} to be reachable, so the break compiles after any action.
   */
  private static String arm(List<?> labels, Code action) {
    Location location = action.location();
    return labels.stream().map(label -> "case " + label + ":").collect(joining(" "))
        + (location.line() > 0 ? " // " + name(location.file()) + ":" + location.line() : "")
        + "\n  if (true) {\n    "
        + action.text().strip()
        + "\n  }\n  break;";
  }

  /** Returns a file's name for a comment, in which a backslash could start an escape. */
  private static String name(Path file) {
    return String.valueOf(file.getFileName()).replaceAll("[^ -~]|\\\\", "?");
  }

  private static String clause(String keyword, Stream<@Nullable String> names) {
    String list =
        names
            .filter(Objects::nonNull)
            .map(name -> JavaCode.of(name).toString())
            .filter(name -> !name.isEmpty())
            .distinct()
            .collect(joining(", "));
    return list.isEmpty() ? "" : keyword + list;
  }

  /** Passes blank text as null, since the template's conditions take even "" for true. */
  private void text(String name, @Nullable String value) {
    template.add(name, value == null || value.isBlank() ? null : value.stripTrailing());
  }
}
