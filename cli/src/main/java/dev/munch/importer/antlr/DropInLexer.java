package dev.munch.importer.antlr;

import dev.munch.importer.antlr.Cases.Case;
import dev.munch.importer.antlr.Ways.Code;
import dev.munch.importer.model.DropIn;
import dev.munch.importer.model.Expr;
import dev.munch.importer.model.ImportedLexer;
import dev.munch.importer.model.ImportedLexer.Kind;
import dev.munch.importer.model.ImportedLexer.Note;
import dev.munch.importer.model.ImportedLexer.Role;
import dev.munch.importer.model.Rule.Match;
import dev.munch.importer.model.SourceText;
import dev.munch.processor.rules.Action.Outcome;
import dev.munch.processor.unicode.Notation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.tool.LexerGrammar;
import org.antlr.v4.tool.ast.GrammarAST;

/** The rules for a drop-in class. Each only gives its kind, and the class does the rest. */
final class DropInLexer {
  /** Where Maven's and Gradle's plugins find a grammar, and so its package. */
  private static final Pattern DIRECTORY = Pattern.compile(".*/src/\\w+/antlr4?/([\\w/]+)");

  private final AntlrReader reader;
  private final DropIn.Request request;
  private final LexerGrammar lexer;
  private final Ways ways;
  private final Cases cases;

  DropInLexer(AntlrReader reader, DropIn.Request request) {
    this.reader = reader;
    this.request = request;
    lexer = reader.lexer;
    ways = new Ways(lexer, reader.uses);
    cases = new Cases(lexer, ways);
  }

  DropIn write() {
    String className = lexer.getRecognizerName();
    String name = request.enumNameFor(className);
    List<Draft> source = new ArrayList<>();
    List<Kind> kinds = new ArrayList<>();
    for (Case each : cases.all) {
      addDrafts(each, source);
      boolean isFirst = each.kind().equals(each.rule().name);
      kinds.add(Kind.of(each.kind(), isFirst ? reader.comment(each.rule()) : ""));
      each.way().code().stream().filter(code -> !code.isPlaced()).forEach(this::noteUnplaced);
    }
    kinds.add(new Kind(cases.unmatched, Role.UNMATCHED, 0, ""));
    ways.lost().forEach(code -> note(code, "in a loop or a recursion, where it is left out."));
    Translator translator = reader.translator(source);
    List<Draft> drafts = translator.translate().stream().map(Draft::withoutComment).toList();
    translator.strictWhenUnclosed.stream()
        .map(
            rule ->
                rule.note("how ANTLR reads an unclosed %s as other tokens. It is an error here."))
        .distinct()
        .forEach(reader.notes::add);
    ImportedLexer rules = reader.lexer(name, drafts, kinds);

    String declared = SourceText.packageOf(ClassWriter.namedAction(lexer, "header"));
    String packageName = request.packageFor(declared);
    packageName = packageName.isEmpty() ? packageByDirectory() : packageName;
    boolean hasModes =
        drafts.stream().anyMatch(draft -> !draft.mode().equals(ModeStacks.DEFAULT_MODE));
    String file = String.valueOf(request.file().getFileName());
    String java =
        new ClassWriter(lexer, cases, new Simulator(reader.bodies), name)
            .write(declared.isEmpty() ? packageName : "", file, hasModes);
    return new DropIn(rules, packageName, className, java);
  }

  /** Where a predicate fails, the class asks the parts of the mode, each a mode itself. */
  private void addDrafts(Case each, List<Draft> source) {
    String rule = each.rule().name;
    Expr pattern = each.way().pattern();
    boolean isRecursive =
        pattern.equals(reader.uses.body(rule)) && !reader.uses.cycle(rule).isEmpty();
    Draft draft =
        new Draft(
            rule,
            each.kind(),
            Match.of(isRecursive ? new Expr.Reference(rule) : pattern),
            Outcome.TOKEN,
            each.rule().mode,
            StackChange.NONE,
            "",
            reader.place(each.rule()));
    source.add(draft);
    if (cases.isGuarded(draft.mode())) {
      source.add(draft.in(each.isGuarded() ? each.modeAlone() : Cases.modeUnguarded(draft.mode())));
    }
  }

  private void noteUnplaced(Code code) {
    String result =
        code.isPredicate() ? "It is taken as true." : "It runs at the end of the match.";
    note(code.node(), "between two parts whose lengths vary. " + result);
  }

  private void note(GrammarAST code, String rest) {
    String what = code.getType() == ANTLRParser.SEMPRED ? "the predicate " : "the action ";
    String text = Notation.abbreviate(code.getText().replaceAll("\\s+", " "), 60);
    reader.notes.add(new Note(reader.loader.place(code), what + text + ", " + rest));
  }

  private String packageByDirectory() {
    Path directory = request.file().toAbsolutePath().getParent();
    Matcher found = DIRECTORY.matcher(String.valueOf(directory).replace('\\', '/'));
    return found.matches() ? found.group(1).replace('/', '.') : "";
  }
}
