package dev.munch.importer.antlr;

import dev.munch.importer.model.Expr;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.tool.LexerGrammar;
import org.antlr.v4.tool.Rule;
import org.antlr.v4.tool.ast.GrammarAST;
import org.antlr.v4.tool.ast.QuantifierAST;
import org.jspecify.annotations.Nullable;

/**
 * Splits a rule into the ways through it that pass different code, so that the kind of a match
 * tells which code to run. Code within a loop or a recursion lies on no fixed way.
 */
final class Ways {
  private static final int MAX_WAYS = 64;
  private static final int VARIES = -1;

  /**
   * An action or a predicate, and where it stands in the match.
   *
   * @param before how many characters come before it, or -1 if that varies
   * @param after likewise
   */
  record Code(GrammarAST node, int before, int after) {
    boolean isPredicate() {
      return node.getType() == ANTLRParser.SEMPRED;
    }

    boolean isPlaced() {
      return before != VARIES || after != VARIES;
    }
  }

  /** What one way matches, and its code in order. */
  record Way(Expr pattern, List<Code> code) {}

  /** A part of a way: a regex, or else code. */
  private record Item(Expr pattern, @Nullable GrammarAST code) {}

  private final LexerGrammar lexer;
  private final Recursion rules;
  private final Set<GrammarAST> lost = new HashSet<>();

  Ways(LexerGrammar lexer, Recursion rules) {
    this.lexer = lexer;
    this.rules = rules;
  }

  /** Returns the code that was met, but lies on no way. */
  Set<GrammarAST> lost() {
    return lost;
  }

  List<Way> of(Rule rule) {
    GrammarAST block = Bodies.block(rule);
    if (codeIn(block, true, new HashSet<>()).findAny().isEmpty()) {
      return List.of(new Way(rules.body(rule.name), List.of()));
    }
    return spread(block, rule, true).stream().map(this::way).toList();
  }

  /** ANTLR runs only the actions of the rule itself, but the predicates of all that it uses. */
  private List<List<Item>> spread(GrammarAST node, Rule rule, boolean withActions) {
    List<GrammarAST> code = codeIn(node, withActions, new HashSet<>()).toList();
    List<GrammarAST> children = Bodies.children(node);
    List<List<Item>> ways = new ArrayList<>();
    if (code.equals(List.of(node))) {
      ways.add(List.of(new Item(Expr.EMPTY, node)));
    } else if (!code.isEmpty()) {
      switch (node.getType()) {
        case ANTLRParser.BLOCK ->
            children.stream()
                .filter(child -> child.getType() != ANTLRParser.OPTIONS)
                .forEach(child -> ways.addAll(spread(child, rule, withActions)));
        case ANTLRParser.LEXER_ALT_ACTION ->
            ways.addAll(spread(children.get(0), rule, withActions));
        case ANTLRParser.ALT -> ways.addAll(product(children, rule, withActions));
        case ANTLRParser.OPTIONAL -> {
          ways.addAll(spread(children.get(0), rule, withActions));
          ways.add(((QuantifierAST) node).isGreedy() ? ways.size() : 0, List.of());
        }
        case ANTLRParser.TOKEN_REF -> {
          Rule used = lexer.getRule(node.getText());
          if (rules.cycle(used.name).isEmpty()) {
            ways.addAll(spread(Bodies.block(used), used, false));
          }
        }
        default -> {}
      }
    }
    if (ways.isEmpty() || ways.size() > MAX_WAYS) {
      lost.addAll(code);
      return List.of(List.of(new Item(Bodies.convert(node, rule.caseInsensitive), null)));
    }
    return ways;
  }

  private List<List<Item>> product(List<GrammarAST> elements, Rule rule, boolean withActions) {
    List<List<Item>> ways = List.of(List.of());
    for (int i = 0; i < elements.size() && ways.size() <= MAX_WAYS; i++) {
      List<List<Item>> tails = spread(elements.get(i), rule, withActions);
      ways =
          ways.stream()
              .flatMap(
                  head ->
                      tails.stream()
                          .map(tail -> Stream.concat(head.stream(), tail.stream()).toList()))
              .toList();
    }
    return ways;
  }

  private Stream<GrammarAST> codeIn(GrammarAST node, boolean withActions, Set<String> seen) {
    Rule used = node.getType() == ANTLRParser.TOKEN_REF ? lexer.getRule(node.getText()) : null;
    if (used != null) {
      return seen.add(used.name) ? codeIn(Bodies.block(used), false, seen) : Stream.empty();
    }
    List<GrammarAST> children = Bodies.children(node);
    return switch (node.getType()) {
      case ANTLRParser.ACTION ->
          withActions && !node.getText().matches("\\{\\s*}") ? Stream.of(node) : Stream.empty();
      case ANTLRParser.SEMPRED ->
          Predicates.assertion(node.getText()) == null ? Stream.of(node) : Stream.empty();
      case ANTLRParser.LEXER_ALT_ACTION -> codeIn(children.get(0), withActions, seen);
      default -> children.stream().flatMap(child -> codeIn(child, withActions, seen));
    };
  }

  private Way way(List<Item> items) {
    List<Expr> patterns = items.stream().map(Item::pattern).toList();
    List<Code> code = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      GrammarAST node = items.get(i).code();
      if (node != null) {
        Expr before = Expr.sequence(patterns.subList(0, i));
        Expr after = Expr.sequence(patterns.subList(i, items.size()));
        code.add(new Code(node, length(before), length(after)));
      }
    }
    return new Way(Expr.sequence(patterns), code);
  }

  /** Returns how many code points all matches have. */
  private int length(Expr expr) {
    if (expr instanceof Expr.Text text) {
      return (int) text.text().codePoints().count();
    } else if (expr instanceof Expr.Reference use) {
      return rules.isRegular(use) ? length(rules.body(use.name())) : VARIES;
    } else if (expr instanceof Expr.Chars || expr instanceof Expr.Repeat) {
      return expr instanceof Expr.Chars ? 1 : VARIES;
    }
    List<Integer> parts = Expr.children(expr).stream().map(this::length).toList();
    if (expr instanceof Expr.Choice) {
      return Set.copyOf(parts).size() == 1 ? parts.get(0) : VARIES;
    }
    return parts.contains(VARIES) ? VARIES : parts.stream().mapToInt(Integer::intValue).sum();
  }
}
