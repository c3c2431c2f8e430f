package dev.munch.importer.antlr;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import dev.munch.importer.model.CommentText;
import dev.munch.importer.model.ImportedLexer;
import dev.munch.importer.model.ImportedLexer.Definition;
import dev.munch.importer.model.ImportedLexer.Note;
import dev.munch.importer.model.ImportedRule.Patterns;
import dev.munch.importer.model.JavaCode;
import dev.munch.importer.model.NameScope;
import dev.munch.io.Location;
import dev.munch.io.SourceFiles;
import dev.munch.processor.regex.Expr;
import dev.munch.processor.unicode.Notation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.antlr.v4.tool.LexerGrammar;
import org.antlr.v4.tool.Rule;
import org.antlr.v4.tool.ast.GrammarAST;

/** Reads the lexer of a lexer grammar or a combined one. */
public final class AntlrReader {
  private static final IntervalSet CODE = new IntervalSet(ANTLRParser.ACTION, ANTLRParser.SEMPRED);

  private final Comments comments = new Comments();
  private final List<Note> notes = new ArrayList<>();
  private final Map<String, Expr> bodies = new LinkedHashMap<>();
  private final Map<String, String> definitionNames = new HashMap<>();
  private final Map<String, GrammarAST> firstUses = new HashMap<>();
  private final GrammarLoader loader;
  private final GrammarLoader.Loaded grammar;
  private final LexerGrammar lexer;
  private final Recursion uses;

  private AntlrReader(Path file, SourceFiles files) {
    loader = new GrammarLoader(file, files, comments);
    grammar = loader.load();
    lexer = grammar.lexer();
    lexer.rules.forEach((name, rule) -> bodies.put(name, Bodies.of(rule)));
    uses = new Recursion(bodies);
    grammar
        .whole()
        .ast
        .getNodesWithTypePreorderDFS(IntervalSet.of(ANTLRParser.STRING_LITERAL))
        .forEach(literal -> firstUses.putIfAbsent(literal.getText(), literal));
  }

  /** Returns the lexer in a {@code .g4} file, or throws for the first error that ANTLR finds. */
  public static ImportedLexer read(Path file, SourceFiles files) {
    return new AntlrReader(file, files).read();
  }

  private ImportedLexer read() {
    Map<Rule, Commands> tokens = new LinkedHashMap<>();
    for (Rule rule : lexer.rules.values()) {
      if (!rule.isFragment()) {
        tokens.put(rule, Commands.of(rule, lexer, location(rule), notes));
      }
    }
    Kinds kinds = new Kinds(grammar, tokens, comments);
    List<Draft> source = new ArrayList<>();
    tokens.forEach((rule, commands) -> source.add(draft(rule, commands, kinds.of(rule))));
    List<Note> differences = new ArrayList<>();
    List<Draft> drafts = new RuleRewriter(source, bodies, uses, differences).translate();
    notes.addAll(differences);
    Set<Location> differing = differences.stream().map(Note::location).collect(toSet());
    List<Definition> definitions = definitions(drafts);
    noteMembers();
    return new ImportedLexer(
        grammar.whole().name.replaceFirst("(?<=.)_?Lexer$", "") + "Token",
        comments.header() + propertyCaveat(),
        definitions,
        List.of(),
        kinds.all(),
        ModeStacks.resolve(drafts.stream().map(this::written).toList(), notes),
        notes,
        tokens.keySet().stream()
            .filter(rule -> hasPredicate(rule) || differing.contains(location(rule)))
            .map(kinds::of)
            .collect(toSet()));
  }

  /** Returns whether a rule, or one that it uses, has a predicate that is no assertion. */
  private boolean hasPredicate(Rule rule) {
    return uses.used(new Expr.Reference(rule.name))
        .flatMap(name -> origin(name).ast.getNodesWithType(ANTLRParser.SEMPRED).stream())
        .anyMatch(predicate -> Predicates.assertion(predicate.getText()) == null);
  }

  private Draft draft(Rule rule, Commands commands, String kind) {
    Expr body = uses.body(rule.name);
    Expr self = new Expr.Reference(rule.name);
    List<String> comment = new ArrayList<>();
    if (!commands.type().equals(rule.name)) {
      comment.add(comment(rule).isEmpty() ? rule.name : rule.name + ": " + comment(rule));
    }
    // A recursive fragment has no definition to bear its comment.
    uses.used(body)
        .map(lexer::getRule)
        .filter(used -> used.isFragment() && !uses.isRegular(new Expr.Reference(used.name)))
        .forEach(used -> comment.addAll(List.of(comment(used), code(used))));
    comment.add(code(rule));
    return new Draft(
        rule.name,
        kind,
        Patterns.of(uses.used(body).anyMatch(rule.name::equals) ? self : body),
        commands.outcome(),
        rule.mode,
        commands.change(),
        CommentText.lines(comment),
        location(rule));
  }

  /** Every fragment is a definition, and so is each token that another rule uses. */
  private List<Definition> definitions(List<Draft> drafts) {
    Set<String> needed =
        Stream.concat(
                drafts.stream().flatMap(draft -> parts(draft.patterns())),
                lexer.rules.values().stream()
                    .filter(Rule::isFragment)
                    .<Expr>map(rule -> new Expr.Reference(rule.name))
                    .filter(uses::isRegular))
            .flatMap(uses::used)
            .collect(toCollection(HashSet::new));
    List<String> names =
        bodies.keySet().stream()
            .filter(needed::contains)
            .sorted(
                Comparator.comparing((String name) -> origin(name).index)
                    .thenComparing(name -> name))
            .toList();
    NameScope scope = NameScope.ofDefinitions();
    // Of a rule's copies, the one with the most levels takes its name.
    for (String name : names) {
      String copies = origin(name).name + "#";
      boolean isTop =
          names.stream().noneMatch(other -> other.startsWith(copies) && other.compareTo(name) > 0);
      definitionNames.put(name, scope.claim(isTop ? origin(name).name : name));
    }
    noteUnusedRecursion();
    return names.stream().map(this::definition).toList();
  }

  private Definition definition(String name) {
    Rule rule = origin(name);
    boolean isFragment = rule.isFragment() && rule.name.equals(name);
    return new Definition(
        requireNonNull(definitionNames.get(name)),
        written(uses.body(name), rule),
        null,
        isFragment ? CommentText.lines(comment(rule), code(rule)) : "",
        location(rule));
  }

  /** Returns the rule of a body, which may be a copy for some depth. */
  private Rule origin(String name) {
    return lexer.getRule(name.replaceFirst("#.*", ""));
  }

  private Draft written(Draft draft) {
    Rule rule = lexer.getRule(draft.rule());
    Patterns patterns = draft.patterns();
    GrammarAST literal = Bodies.onlyLiteral(rule);
    if (literal != null && !(patterns.value() instanceof Expr.Text)) {
      String text = Bodies.text(literal);
      // The flag (?i) is for ASCII only.
      boolean isAscii = text.chars().allMatch(c -> c < 0x80);
      Patterns folded = rule.caseInsensitive && !isAscii ? CaseFlags.asLiteral(text) : null;
      if (folded != null) {
        return draft.with(folded);
      }
    }
    String definition = definitionNames.get(rule.name);
    boolean isShared =
        definition != null && literal == null && patterns.value().equals(uses.body(rule.name));
    return draft.with(
        new Patterns(
            isShared
                ? new Expr.Reference(requireNonNull(definition))
                : written(patterns.value(), rule),
            patterns.except(),
            patterns.until(),
            patterns.followedBy() == null ? null : written(patterns.followedBy(), rule),
            false));
  }

  private Expr written(Expr expr, Rule rule) {
    return renamed(rule.caseInsensitive ? CaseFlags.withFlag(expr, uses) : expr);
  }

  private Expr renamed(Expr expr) {
    return expr instanceof Expr.Reference use
        ? new Expr.Reference(requireNonNull(definitionNames.get(use.name())))
        : Expr.map(expr, this::renamed);
  }

  private static Stream<Expr> parts(Patterns patterns) {
    return Stream.concat(Stream.of(patterns.value()), Stream.ofNullable(patterns.followedBy()));
  }

  private String propertyCaveat() {
    return bodies.values().stream()
            .flatMap(Expr::nodes)
            .anyMatch(node -> node instanceof Expr.Chars chars && !chars.properties().isEmpty())
        ? (comments.header().isEmpty() ? "" : "\n\n")
            + "The \\p{...} classes follow Munch's version of Unicode, which is newer than ANTLR's."
        : "";
  }

  private String comment(Rule rule) {
    return comments.of(rule.ast.getChild(0));
  }

  /** Notes a rule's actions and predicates, and returns them as a comment. */
  private String code(Rule rule) {
    List<String> code = new ArrayList<>();
    for (GrammarAST node : rule.ast.getNodesWithTypePreorderDFS(CODE)) {
      boolean isAction = node.getType() == ANTLRParser.ACTION;
      boolean isAssertion = !isAction && Predicates.assertion(node.getText()) != null;
      if (!isAssertion && !JavaCode.of(node.getText()).toString().equals("{}")) {
        code.add("Not carried over: " + node.getText());
        notes.add(
            new Note(
                loader.location(node),
                (isAction
                        ? "the action %s of %s."
                        : "the predicate %s of %s, which is taken as true.")
                    .formatted(
                        Notation.abbreviate(node.getText().replaceAll("\\s+", " "), 60),
                        rule.name)));
      }
    }
    return CommentText.lines(code);
  }

  private void noteMembers() {
    for (GrammarAST action : lexer.ast.getAllChildrenWithType(ANTLRParser.AT)) {
      List<GrammarAST> parts = Bodies.children(action);
      GrammarAST name = parts.get(parts.size() - 2);
      String code = parts.get(parts.size() - 1).getText();
      if (!parts.get(0).getText().equals("parser")
          && !JavaCode.of(code).statements().stream().allMatch(AntlrReader::isPackageOrImport)) {
        notes.add(new Note(loader.location(name), "the code in @" + name.getText() + "."));
      }
    }
    GrammarAST base = lexer.ast.getOptionAST("superClass");
    if (base != null) {
      notes.add(new Note(loader.location(base), "the superclass " + base.getText() + "."));
    }
  }

  /** The code of other targets has imports too, which no semicolon sets off from what follows. */
  private static boolean isPackageOrImport(JavaCode statement) {
    return statement
        .toString()
        .matches("(package|import) (static )?[\\p{javaJavaIdentifierPart}.*]++;");
  }

  private void noteUnusedRecursion() {
    Set<String> used =
        lexer.rules.values().stream()
            .filter(rule -> !rule.isFragment())
            .flatMap(rule -> uses.used(uses.body(rule.name)))
            .collect(toCollection(HashSet::new));
    for (Rule rule : lexer.rules.values()) {
      if (rule.isFragment()
          && !used.contains(rule.name)
          && !definitionNames.containsKey(rule.name)) {
        notes.add(
            new Note(
                location(rule), "the recursive fragment " + rule.name + ", which no token uses."));
      }
    }
  }

  /** A literal of the parser's stands where it is first used. */
  private Location location(Rule rule) {
    GrammarAST literal = Kinds.isImplicit(rule.name) ? Bodies.onlyLiteral(rule) : null;
    return loader.location(
        literal == null
            ? rule.ast.getChild(0)
            : firstUses.getOrDefault(literal.getText(), literal));
  }
}
