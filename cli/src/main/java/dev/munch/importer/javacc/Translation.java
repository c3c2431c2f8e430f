package dev.munch.importer.javacc;

import static java.util.Objects.requireNonNullElse;
import static java.util.function.Predicate.not;

import dev.munch.importer.model.CommentText;
import dev.munch.importer.model.ImportedLexer;
import dev.munch.importer.model.ImportedLexer.Definition;
import dev.munch.importer.model.ImportedLexer.Kind;
import dev.munch.importer.model.ImportedLexer.Note;
import dev.munch.importer.model.ImportedRule;
import dev.munch.importer.model.ImportedRule.Effect;
import dev.munch.importer.model.ImportedRule.Patterns;
import dev.munch.importer.model.NameScope;
import dev.munch.io.Location;
import dev.munch.processor.regex.Expr;
import dev.munch.processor.rules.Action.ModeChange;
import dev.munch.processor.rules.Action.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.javacc.parser.JavaCCGlobals;
import org.javacc.parser.Options;
import org.javacc.parser.RStringLiteral;
import org.javacc.parser.RegExprSpec;
import org.javacc.parser.RegularExpression;
import org.javacc.parser.Token;
import org.javacc.parser.TokenProduction;

/** The tokens of a grammar as a lexer in Munch's terms, with a mode for each lexical state. */
final class Translation {
  private final Grammar grammar;
  private final Comments comments;
  private final Regexes regexes = new Regexes();
  private final NameScope names = NameScope.ofConstants();
  private final Set<String> states = new TreeSet<>(JavaCCGlobals.lexstate_S2I.keySet());
  private final List<Definition> definitions = new ArrayList<>();
  private final List<Kind> kinds = new ArrayList<>();
  private final List<ImportedRule> rules = new ArrayList<>();
  private final List<Note> notes = new ArrayList<>();

  Translation(Grammar grammar) {
    this.grammar = grammar;
    comments = new Comments(grammar.tokens());
  }

  ImportedLexer lexer() {
    String header = comments.take(grammar.tokens().get(0).beginLine);
    List<RegExprSpec> specs = grammar.specs();
    kinds.add(new Kind(names.claim("EOF"), /* isEndOfInput= */ true, 0, ""));
    // The labels keep their names.
    specs.stream().map(spec -> spec.rexp.label).filter(not(String::isEmpty)).forEach(names::claim);
    // A token is a definition too if another uses it, which may be a later one.
    specs.forEach(spec -> regexes.prepare(spec.rexp));
    specs.forEach(this::add);
    declareEmptyStates();
    noteCode();
    return new ImportedLexer(
        JavaCCGlobals.cu_name + "Token",
        header,
        definitions,
        List.of(),
        kinds,
        rules,
        notes,
        Set.of());
  }

  private void add(RegExprSpec spec) {
    RegularExpression regex = spec.rexp;
    TokenProduction production = regex.tpContext;
    Location location = grammar.at(Grammar.line(regex));
    String comment =
        production.isExplicit
            ? CommentText.lines(
                comments.take(production.getLine()), comments.take(Grammar.line(regex)))
            : "";
    Regexes.Definition defined = regexes.definition(regex);
    Expr pattern = defined != null ? defined.regex() : regexes.translate(regex);
    if (Regexes.splitsPairs(pattern)) {
      notes.add(new Note(location, "a match of half a surrogate pair. Munch reads code points."));
    }
    if (defined != null) {
      String own = regex.private_rexp ? comment : "";
      definitions.add(new Definition(defined.name(), pattern, null, own, location));
    }
    if (!regex.private_rexp) {
      String kind = regex.label.isEmpty() ? names.claim(nameFor(regex)) : regex.label;
      List<Token> action = spec.act.getActionTokens();
      String code = action.isEmpty() ? "" : "Action: " + Comments.of(action);
      kinds.add(Kind.of(kind, CommentText.lines(comment, code)));
      Patterns patterns =
          patterns(spec, defined != null ? new Expr.Reference(defined.name()) : pattern);
      rules.add(new ImportedRule(kind, patterns, effect(spec), modes(production), "", location));
    }
  }

  private static String nameFor(RegularExpression regex) {
    return regex instanceof RStringLiteral literal && !literal.image.isEmpty()
        ? NameScope.forLiteral(literal.image)
        : TokenProduction.kindImage[regex.tpContext.kind] + "_AT_LINE_" + Grammar.line(regex);
  }

  /** JavaCC tries no match at the end of the input, and Munch takes none that makes no progress. */
  private Patterns patterns(RegExprSpec spec, Expr pattern) {
    TokenProduction production = spec.rexp.tpContext;
    boolean ignoreCase = Options.getIgnoreCase() || production.ignoreCase;
    if (!regexes.matchesEmpty(pattern)) {
      return new Patterns(pattern, null, null, null, ignoreCase);
    }
    if (spec.nextState != null && !List.of(production.lexStates).contains(spec.nextState)) {
      Expr beforeEnd = Expr.sequence(new Expr.Group("=", Expr.ANY), pattern);
      return new Patterns(beforeEnd, null, null, null, ignoreCase);
    }
    notes.add(
        new Note(
            grammar.at(Grammar.line(spec.rexp)), "an empty match that could repeat for ever."));
    return new Patterns(pattern, Expr.EMPTY, null, null, ignoreCase);
  }

  private static Effect effect(RegExprSpec spec) {
    Outcome outcome =
        switch (spec.rexp.tpContext.kind) {
          case TokenProduction.TOKEN -> Outcome.TOKEN;
          case TokenProduction.MORE -> Outcome.MORE;
          default -> Outcome.SKIP;
        };
    ModeChange change = spec.nextState == null ? ModeChange.NONE : ModeChange.GO_TO;
    return new Effect(outcome, change, requireNonNullElse(spec.nextState, ""));
  }

  private List<String> modes(TokenProduction production) {
    boolean isEverywhere = production.lexStates.length == states.size() && states.size() > 1;
    return isEverywhere && production.firstToken.next.image.equals("*")
        ? List.of("*")
        : List.of(production.lexStates);
  }

  /** A mode exists only through the rules that name it, but a lexical state needs none. */
  private void declareEmptyStates() {
    Set<String> empty = new TreeSet<>(states);
    empty.remove(ImportedRule.DEFAULT_MODE);
    rules.forEach(rule -> rule.modes().forEach(empty::remove));
    if (!empty.isEmpty()) {
      String kind = names.claim("NEVER");
      kinds.add(Kind.of(kind, "Never matches. It declares the modes that no other rule names."));
      Patterns never = Patterns.of(Expr.NOTHING);
      rules.add(new ImportedRule(kind, never, Effect.TOKEN, List.copyOf(empty), "", grammar.at(0)));
    }
  }

  private void noteCode() {
    if (Options.getJavaUnicodeEscape()) {
      notes.add(
          new Note(grammar.atOption("JAVA_UNICODE_ESCAPE"), "the decoding of \\u in the input."));
    }
    if (!grammar.declarations().isEmpty()) {
      notes.add(new Note(grammar.atOption("TOKEN_MGR_DECLS"), "the code in TOKEN_MGR_DECLS."));
    }
    for (RegExprSpec spec : grammar.actions()) {
      int line = spec.act.getActionTokens().get(0).beginLine;
      notes.add(new Note(grammar.at(line), "the code of an action."));
    }
  }
}
