package dev.munch.importer.antlr;

import dev.munch.importer.antlr.Ways.Code;
import dev.munch.importer.antlr.Ways.Way;
import dev.munch.importer.model.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.antlr.v4.tool.LexerGrammar;
import org.antlr.v4.tool.Rule;
import org.antlr.v4.tool.ast.GrammarAST;

/** What a drop-in class tells apart: each {@link Way} through each rule that is a token. */
final class Cases {
  /** One way, and the kind that stands for it. */
  record Case(String kind, Rule rule, Way way) {
    List<Code> predicates() {
      return way.code().stream().filter(code -> code.isPredicate() && code.isPlaced()).toList();
    }

    List<Code> actions() {
      return way.code().stream().filter(code -> !code.isPredicate()).toList();
    }

    boolean isGuarded() {
      return !predicates().isEmpty();
    }

    /** Returns the name of the mode in which only this case matches. */
    String modeAlone() {
      return "ONLY_" + kind;
    }
  }

  /** In order of precedence. */
  final List<Case> all = new ArrayList<>();

  final String unmatched;

  Cases(LexerGrammar lexer, Ways ways) {
    Names names = Names.ofConstants();
    List<Rule> tokens = lexer.rules.values().stream().filter(rule -> !rule.isFragment()).toList();
    Map<String, String> own =
        tokens.stream()
            .filter(rule -> !Kinds.isImplicit(rule.name))
            .collect(Collectors.toMap(rule -> rule.name, rule -> names.claim(rule.name)));
    // No other kind may have the name of a token type, since the class pairs those by name.
    lexer.tokenNameToTypeMap.keySet().stream().filter(names::isFree).forEach(names::claim);
    for (Rule rule : tokens) {
      GrammarAST literal = Kinds.isImplicit(rule.name) ? Bodies.onlyLiteral(rule) : null;
      String wanted = literal == null ? rule.name : Names.forLiteral(Bodies.text(literal));
      for (Way way : ways.of(rule)) {
        String first = own.remove(rule.name);
        all.add(new Case(first != null ? first : names.claim(wanted), rule, way));
      }
    }
    unmatched = names.claim("UNMATCHED");
  }

  List<Case> in(String mode) {
    return all.stream().filter(each -> each.rule.mode.equals(mode)).toList();
  }

  /** Returns whether a mode has a predicate to evaluate, and so a twin without those rules. */
  boolean isGuarded(String mode) {
    return in(mode).stream().anyMatch(Case::isGuarded);
  }

  static String modeUnguarded(String mode) {
    return mode + "_UNGUARDED";
  }
}
