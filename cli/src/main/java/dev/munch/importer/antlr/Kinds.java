package dev.munch.importer.antlr;

import static java.util.Objects.requireNonNull;

import dev.munch.importer.model.ImportedLexer.Kind;
import dev.munch.importer.model.NameScope;
import dev.munch.processor.rules.Action.Outcome;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.tool.Grammar;
import org.antlr.v4.tool.Rule;
import org.antlr.v4.tool.ast.GrammarAST;
import org.jspecify.annotations.Nullable;

/** The constants of the enum: ANTLR's token types, in its order, and one for each more rule. */
final class Kinds {
  private final NameScope names = NameScope.ofConstants();

  /** By ANTLR's name: the constant, and then one for each further channel. */
  private final Map<String, List<Kind>> byType = new LinkedHashMap<>();

  private final Map<String, String> byRule = new HashMap<>();

  Kinds(GrammarLoader.Loaded grammar, Map<Rule, Commands> tokens, Comments comments) {
    Map<String, String> types = new LinkedHashMap<>();
    Comments.declaredTokens(grammar.lexer().ast)
        .forEach(name -> types.putIfAbsent(name.getText(), comments.of(name)));
    tokens.forEach(
        (rule, commands) -> {
          if (commands.type().equals(rule.name)) {
            types.merge(
                rule.name, comments.of(rule.ast.getChild(0)), (a, b) -> (a + "\n" + b).strip());
          }
        });
    Comments.declaredTokens(grammar.whole().ast)
        .forEach(name -> types.putIfAbsent(name.getText(), comments.of(name)));
    tokens.values().forEach(commands -> types.putIfAbsent(commands.type(), ""));

    Map<String, String> constants = name(grammar, types.keySet());
    types.forEach(
        (type, comment) -> {
          Rule own = grammar.lexer().getRule(type);
          int channel = channel(type, tokens.get(own), tokens);
          Kind kind =
              new Kind(
                  requireNonNull(constants.get(type)), /* isEndOfInput= */ false, channel, comment);
          byType.put(type, new ArrayList<>(List.of(kind)));
        });
    tokens.forEach((rule, commands) -> byRule.put(rule.name, onChannel(commands).name()));
  }

  static boolean isImplicit(String rule) {
    return rule.matches(Grammar.AUTO_GENERATED_TOKEN_NAME_PREFIX + "[0-9]+");
  }

  List<Kind> all() {
    return byType.values().stream().flatMap(List::stream).toList();
  }

  String of(Rule rule) {
    return requireNonNull(byRule.get(rule.name));
  }

  /** A literal of the parser's is named by its text, with a name that no other token has. */
  private Map<String, String> name(GrammarLoader.Loaded grammar, Iterable<String> types) {
    Map<String, String> constants = new HashMap<>();
    for (String type : types) {
      if (!isImplicit(type)) {
        constants.put(type, names.claim(type));
      }
    }
    grammar.whole().ast.getNodesWithType(ANTLRParser.TOKEN_REF).stream()
        .map(GrammarAST::getText)
        .filter(names::isFree)
        .forEach(names::claim);
    for (String type : types) {
      Rule rule = grammar.lexer().getRule(type);
      GrammarAST literal = rule == null || !isImplicit(type) ? null : Bodies.onlyLiteral(rule);
      String wanted = literal == null ? type : NameScope.forLiteral(Bodies.text(literal));
      constants.computeIfAbsent(
          type, unused -> names.claim(names.isFree(wanted) ? wanted : wanted + "_LITERAL"));
    }
    return constants;
  }

  /** A type has the channel of its own rule, or else of the first rule that gives it. */
  private static int channel(String type, @Nullable Commands own, Map<Rule, Commands> tokens) {
    if (own != null && own.outcome() == Outcome.TOKEN && own.type().equals(type)) {
      return own.channel();
    }
    return tokens.values().stream()
        .filter(commands -> commands.outcome() == Outcome.TOKEN && commands.type().equals(type))
        .map(Commands::channel)
        .findFirst()
        .orElse(0);
  }

  /** A constant has one channel, so the same type on another one is TYPE__CHANNEL. */
  private Kind onChannel(Commands commands) {
    List<Kind> kinds = requireNonNull(byType.get(commands.type()));
    for (Kind kind : kinds) {
      if (kind.channel() == commands.channel() || commands.outcome() != Outcome.TOKEN) {
        return kind;
      }
    }
    String base = kinds.get(0).name();
    String channel = commands.channel() == 0 ? "DEFAULT" : commands.channelName();
    kinds.add(
        new Kind(
            names.claim(base + "__" + channel),
            /* isEndOfInput= */ false,
            commands.channel(),
            base + " on another channel."));
    return kinds.get(kinds.size() - 1);
  }
}
