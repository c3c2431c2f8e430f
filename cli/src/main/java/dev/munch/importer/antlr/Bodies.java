package dev.munch.importer.antlr;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.munch.processor.regex.Expr;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antlr.v4.misc.CharSupport;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.tool.Rule;
import org.antlr.v4.tool.ast.GrammarAST;
import org.antlr.v4.tool.ast.QuantifierAST;
import org.jspecify.annotations.Nullable;

/**
 * Turns the tree of a lexer rule into a regex, node for node. References have the grammar's names,
 * a letter that ignores case is a class, and lazy loops still have ANTLR's meaning.
 */
final class Bodies {
  private Bodies() {}

  static Expr of(Rule rule) {
    return convert(block(rule), rule.caseInsensitive);
  }

  /** Returns the node of the literal that is all that a rule matches, if there is one. */
  static @Nullable GrammarAST onlyLiteral(Rule rule) {
    GrammarAST node = block(rule);
    while (node.getType() == ANTLRParser.LEXER_ALT_ACTION
        || (node.getChildCount() == 1
            && (node.getType() == ANTLRParser.BLOCK || node.getType() == ANTLRParser.ALT))) {
      node = children(node).get(0);
    }
    return node.getType() == ANTLRParser.STRING_LITERAL ? node : null;
  }

  static String text(GrammarAST literal) {
    return requireNonNull(CharSupport.getStringFromGrammarStringLiteral(literal.getText()));
  }

  static List<GrammarAST> children(GrammarAST node) {
    return IntStream.range(0, node.getChildCount())
        .mapToObj(index -> (GrammarAST) node.getChild(index))
        .toList();
  }

  private static GrammarAST block(Rule rule) {
    return (GrammarAST) rule.ast.getFirstChildWithType(ANTLRParser.BLOCK);
  }

  private static Expr convert(GrammarAST node, boolean ignoreCase) {
    Stream<Expr> parts =
        children(node).stream()
            .filter(child -> child.getType() != ANTLRParser.OPTIONS)
            .map(child -> convert(child, ignoreCase));
    return switch (node.getType()) {
      case ANTLRParser.BLOCK, ANTLRParser.SET -> choice(parts.toList());
      case ANTLRParser.ALT -> Expr.sequence(parts.toList());
      case ANTLRParser.LEXER_ALT_ACTION -> convert(children(node).get(0), ignoreCase);
      case ANTLRParser.OPTIONAL -> loop(node, parts.toList().get(0), 0, 1);
      case ANTLRParser.CLOSURE -> loop(node, parts.toList().get(0), 0, Expr.UNBOUNDED);
      case ANTLRParser.POSITIVE_CLOSURE -> loop(node, parts.toList().get(0), 1, Expr.UNBOUNDED);
      case ANTLRParser.NOT -> {
        Expr.Chars chars = requireNonNull(asClass(parts.toList().get(0)));
        yield new Expr.Chars(chars.set(), chars.properties(), true);
      }
      case ANTLRParser.STRING_LITERAL ->
          Expr.sequence(
              text(node)
                  .codePoints()
                  .mapToObj(each -> Expr.chars(Classes.range(each, each, ignoreCase)))
                  .toList());
      case ANTLRParser.RANGE ->
          Expr.chars(Classes.range(character(node, 0), character(node, 1), ignoreCase));
      case ANTLRParser.LEXER_CHAR_SET -> simplest(Classes.parse(node.getText(), ignoreCase));
      case ANTLRParser.WILDCARD -> Expr.ANY;
      case ANTLRParser.TOKEN_REF ->
          node.getText().equals("EOF") ? Expr.END : new Expr.Reference(node.getText());
      // The reader lists all other code as not carried over.
      case ANTLRParser.SEMPRED ->
          requireNonNullElse(Predicates.assertion(node.getText()), Expr.EMPTY);
      case ANTLRParser.EPSILON, ANTLRParser.ACTION -> Expr.EMPTY;
      default -> throw new IllegalStateException("not part of a lexer rule: " + node.getText());
    };
  }

  private static int character(GrammarAST range, int end) {
    return text(children(range).get(end)).codePointAt(0);
  }

  private static Expr loop(GrammarAST node, Expr body, int min, int max) {
    return ((QuantifierAST) node).isGreedy()
        ? Expr.repeat(body, min, max)
        : new Expr.Repeat(body, min, max, true);
  }

  /** Joins neighbouring options of one character into a class. */
  private static Expr choice(List<Expr> options) {
    List<Expr> joined = new ArrayList<>();
    for (Expr option : options) {
      Expr.Chars next = asClass(option);
      Expr.Chars last = joined.isEmpty() ? null : asClass(joined.get(joined.size() - 1));
      if (next == null || last == null) {
        joined.add(option);
      } else {
        List<String> properties =
            Stream.concat(last.properties().stream(), next.properties().stream())
                .distinct()
                .toList();
        joined.set(
            joined.size() - 1,
            simplest(new Expr.Chars(last.set().union(next.set()), properties, false)));
      }
    }
    return Expr.choice(joined);
  }

  private static Expr simplest(Expr.Chars chars) {
    return chars.properties().isEmpty() ? Expr.chars(chars.set()) : chars;
  }

  private static Expr.@Nullable Chars asClass(Expr expr) {
    if (expr instanceof Expr.Text one && one.text().codePoints().count() == 1) {
      return new Expr.Chars(CodePointSet.anyOf(one.text()), List.of(), false);
    }
    return expr instanceof Expr.Chars chars && !chars.negated() ? chars : null;
  }
}
