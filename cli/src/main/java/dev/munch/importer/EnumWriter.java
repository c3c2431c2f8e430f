package dev.munch.importer;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.munch.importer.model.ImportedLexer;
import dev.munch.importer.model.ImportedLexer.Kind;
import dev.munch.importer.model.ImportedLexer.Note;
import dev.munch.importer.model.ImportedRule;
import dev.munch.processor.regex.Expr;
import dev.munch.processor.regex.RegexPrinter;
import dev.munch.processor.rules.Limits;
import dev.munch.processor.unicode.Notation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes an imported lexer as an enum, laid out as by hand. JavaPoet keeps no loose comments. */
final class EnumWriter {
  private static final int WIDTH = 100;
  private static final String INDENT = "  ";

  private final ImportedLexer lexer;
  private final CheckedLexer checked;
  private final String name;
  private final boolean ignoreCase;
  private final Set<String> imports = new TreeSet<>();

  EnumWriter(CheckedLexer checked, String name) {
    lexer = checked.lexer();
    this.checked = checked;
    this.name = name;
    long folding = lexer.rules().stream().filter(rule -> rule.patterns().ignoreCase()).count();
    ignoreCase = 2 * folding > lexer.rules().size();
  }

  /** Returns the source file. The package is "" for none. */
  String write(String packageName) {
    String type = header() + "public enum " + name + " {\n" + constants() + channels() + "}\n";
    List<String> parts =
        List.of(
            JavaText.comment(lexer.comment(), ""),
            packageName.isEmpty() ? "" : "package " + packageName + ";\n",
            imports.stream().map(each -> "import " + each + ";\n").collect(joining()),
            notes(lexer.notes()) + type);
    return parts.stream().filter(part -> !part.isEmpty()).collect(joining("\n"));
  }

  private static String notes(List<Note> notes) {
    StringBuilder text = new StringBuilder(notes.isEmpty() ? "" : "Not carried over:\n");
    for (Note note : notes) {
      String location = note.location().file().getFileName() + ":" + note.location().line();
      text.append("- ").append(location).append(": ").append(note.text()).append('\n');
    }
    return JavaText.comment(text.toString(), "");
  }

  private String header() {
    StringBuilder out = new StringBuilder();
    for (ImportedLexer.Definition definition : lexer.definitions()) {
      List<String> attributes = new ArrayList<>();
      attributes.add("name = " + Notation.quote(definition.name()));
      addRegex(attributes, "regex", definition.regex(), "");
      addRegex(attributes, "except", definition.except(), "");
      out.append(JavaText.comment(definition.comment(), ""));
      out.append(annotation("Define", attributes, "")).append('\n');
    }
    for (ImportedLexer.Inherit inherit : lexer.inherits()) {
      List<String> attributes =
          List.of(
              "mode = " + Notation.quote(inherit.mode()),
              "from = " + Notation.quote(inherit.from()));
      out.append(annotation("Inherit", attributes, "")).append('\n');
    }
    suppression("").forEach(line -> out.append(line).append('\n'));
    List<String> attributes = new ArrayList<>();
    if (ignoreCase) {
      attributes.add("ignoreCase = true");
    }
    if (!checked.limits().equals(Limits.DEFAULT)) {
      attributes.add("maxStates = " + checked.limits().maxStates());
    }
    return out + annotation("Lexer", attributes, "") + "\n";
  }

  /** Constants of one line stand together, and longer ones apart. */
  private String constants() {
    Map<String, List<Integer>> rulesByKind =
        IntStream.range(0, lexer.rules().size())
            .boxed()
            .collect(groupingBy(index -> lexer.rules().get(index).kind()));
    StringBuilder out = new StringBuilder();
    boolean previousIsLong = false;
    for (Kind kind : lexer.kinds()) {
      String text = constant(kind, rulesByKind.getOrDefault(kind.name(), List.of()));
      if (!out.isEmpty()) {
        out.append(previousIsLong || text.contains("\n") ? ",\n\n" : ",\n");
      }
      out.append(text);
      previousIsLong = text.lines().filter(line -> !line.strip().startsWith("//")).count() > 1;
    }
    return out + (channels().isEmpty() ? "\n" : ";\n\n");
  }

  private String constant(Kind kind, List<Integer> rules) {
    List<String> annotations = new ArrayList<>();
    suppression(kind.name()).forEach(line -> annotations.add(INDENT + line));
    if (kind.isEndOfInput()) {
      annotations.add(INDENT + annotation("EndOfInput", List.of(), INDENT));
    }
    for (int index : rules) {
      ImportedRule rule = lexer.rules().get(index);
      annotations.add(
          JavaText.comment(rule.comment(), INDENT)
              + INDENT
              + token(rule, checked.priorities().get(index)));
    }
    String all = String.join("\n", annotations);
    String lastLine = all.substring(all.lastIndexOf('\n') + 1);
    boolean fits =
        annotations.size() == 1
            && lastLine.startsWith(INDENT + "@")
            && lastLine.length() + kind.name().length() + 2 <= WIDTH;
    String gap = fits ? " " : all.isEmpty() ? INDENT : "\n" + INDENT;
    return JavaText.comment(kind.comment(), INDENT) + all + gap + kind.name();
  }

  private String token(ImportedRule rule, int priority) {
    List<String> attributes = new ArrayList<>();
    ImportedRule.Patterns patterns = rule.patterns();
    String literal = patterns.literal();
    if (literal != null) {
      attributes.add("literal = " + JavaText.string(literal, INDENT.repeat(5)));
    } else {
      addRegex(attributes, "value", patterns.value(), INDENT);
    }
    addRegex(attributes, "except", patterns.except(), INDENT);
    addRegex(attributes, "until", patterns.until(), INDENT);
    addRegex(attributes, "followedBy", patterns.followedBy(), INDENT);
    if (patterns.ignoreCase() != ignoreCase) {
      attributes.add("ignoreCase = " + patterns.ignoreCase());
    }
    if (priority != 0) {
      attributes.add("priority = " + priority);
    }
    if (!rule.modes().equals(List.of(ImportedRule.DEFAULT_MODE))) {
      attributes.add("in = " + strings(rule.modes()));
    }
    switch (rule.effect().change()) {
      case NONE -> {}
      case PUSH -> attributes.add("push = " + Notation.quote(rule.effect().mode()));
      case POP -> attributes.add("pop = true");
      case GO_TO -> attributes.add("goTo = " + Notation.quote(rule.effect().mode()));
    }
    switch (rule.effect().outcome()) {
      case TOKEN, RECOVER -> {}
      case SKIP -> attributes.add("skip = true");
      case MORE -> attributes.add("more = true");
    }
    if (literal == null && attributes.size() == 1 && !patterns.value().equals(Expr.EMPTY)) {
      attributes.set(0, attributes.get(0).substring("value = ".length()));
    }
    return annotation("Token", attributes, INDENT);
  }

  private String channels() {
    Map<Integer, List<String>> kinds = new TreeMap<>();
    for (Kind kind : lexer.kinds()) {
      if (kind.channel() != 0) {
        kinds.computeIfAbsent(kind.channel(), unused -> new ArrayList<>()).add(kind.name());
      }
    }
    if (kinds.isEmpty()) {
      return "";
    }
    StringBuilder cases = new StringBuilder();
    kinds.forEach(
        (channel, names) -> {
          String labels = String.join(", ", names);
          cases.append(
              "      case %s -> %s;\n"
                  .formatted(
                      labels.length() < 80 ? labels : String.join(",\n          ", names),
                      channel));
        });
    return """
        /** Returns ANTLR's number for the token's channel: 0 is the parser's, and 1 is hidden. */
        public int channel() {
          return switch (this) {
      %s      default -> 0;
          };
        }
      """
        .formatted(cases);
  }

  private List<String> suppression(String owner) {
    Set<String> warnings = new TreeSet<>(checked.suppressed().getOrDefault(owner, Set.of()));
    String type = name.equals("SuppressWarnings") ? "java.lang." + name : "SuppressWarnings";
    return warnings.isEmpty() ? List.of() : List.of("@" + type + "(" + strings(warnings) + ")");
  }

  private static void addRegex(
      List<String> attributes, String attribute, @Nullable Expr regex, String indent) {
    if (regex != null) {
      String text =
          attribute.equals("value") ? RegexPrinter.print(regex) : RegexPrinter.attribute(regex);
      attributes.add(attribute + " = " + JavaText.string(text, indent + INDENT.repeat(4)));
    }
  }

  private static String strings(Collection<String> values) {
    String all = values.stream().map(Notation::quote).collect(joining(", "));
    return values.size() == 1 ? all : "{" + all + "}";
  }

  private String annotation(String type, List<String> attributes, String indent) {
    if (!type.equals(name)) {
      imports.add("dev.munch." + type);
    }
    String start = (type.equals(name) ? "@dev.munch." : "@") + type;
    if (attributes.isEmpty()) {
      return start;
    }
    String line = start + "(" + String.join(", ", attributes) + ")";
    if (indent.length() + line.length() <= WIDTH && !line.contains("\n")) {
      return line;
    }
    String newLine = "\n" + indent + INDENT.repeat(2);
    return start + "(" + newLine + String.join("," + newLine, attributes) + ")";
  }
}
