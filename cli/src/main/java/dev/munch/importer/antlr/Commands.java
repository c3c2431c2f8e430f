package dev.munch.importer.antlr;

import dev.munch.importer.model.ImportedLexer.Note;
import dev.munch.io.BadInput;
import dev.munch.io.Location;
import dev.munch.processor.rules.Action.Outcome;
import java.util.List;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.tool.LexerGrammar;
import org.antlr.v4.tool.Rule;
import org.antlr.v4.tool.ast.GrammarAST;

/**
 * What the commands after a rule's arrow come to.
 *
 * @param type the name of the token that the rule gives
 * @param outcome what becomes of the text
 * @param channel the channel's number
 * @param channelName the channel as the rule names it, or ""
 * @param change what becomes of the modes
 */
record Commands(String type, Outcome outcome, int channel, String channelName, StackChange change) {
  static Commands of(Rule rule, LexerGrammar lexer, Location location, List<Note> notes) {
    String type = rule.name;
    Outcome outcome = Outcome.TOKEN;
    String channelName = "";
    StackChange change = StackChange.NONE;
    for (GrammarAST command : commands(rule)) {
      boolean isCall = command.getType() == ANTLRParser.LEXER_ACTION_CALL;
      String name = (isCall ? command.getChild(0) : command).getText();
      String argument = isCall ? command.getChild(1).getText() : "";
      switch (name) {
        case "skip" -> outcome = Outcome.SKIP;
        case "more" -> outcome = Outcome.MORE;
        case "channel" -> channelName = argument;
        case "popMode" -> change = change.then(StackChange.POP);
        case "pushMode" -> change = change.then(StackChange.push(mode(argument, lexer, location)));
        case "mode" -> change = change.then(StackChange.goTo(mode(argument, lexer, location)));
        case "type" -> {
          String target = isNumber(argument) ? nameOfType(argument, lexer) : argument;
          outcome = Outcome.TOKEN;
          if (target.equals("EOF") || isNumber(target)) {
            notes.add(
                new Note(
                    location,
                    "type(%s) in %s, which gives its own kind.".formatted(argument, rule.name)));
          } else {
            type = target;
          }
        }
        default ->
            notes.add(new Note(location, "the command %s of %s.".formatted(name, rule.name)));
      }
    }
    if (outcome == Outcome.MORE && !channelName.isEmpty()) {
      notes.add(
          new Note(
              location,
              "the channel of " + rule.name + ". Give it to the rule that ends the token."));
    }
    return outcome == Outcome.TOKEN
        ? new Commands(type, outcome, channel(channelName, lexer), channelName, change)
        : new Commands(rule.name, outcome, 0, "", change);
  }

  private static List<GrammarAST> commands(Rule rule) {
    return rule.ast.getNodesWithType(ANTLRParser.LEXER_ALT_ACTION).stream()
        .flatMap(alternative -> Bodies.children(alternative).stream().skip(1))
        .toList();
  }

  private static boolean isNumber(String argument) {
    return argument.matches("[0-9]+");
  }

  private static String nameOfType(String number, LexerGrammar lexer) {
    int type = Integer.parseInt(number);
    return type > 0 && type < lexer.typeToTokenList.size()
        ? lexer.typeToTokenList.get(type)
        : number;
  }

  private static String mode(String argument, LexerGrammar lexer, Location location) {
    if (!isNumber(argument)) {
      return argument;
    }
    return lexer.modes.keySet().stream()
        .skip(Integer.parseInt(argument))
        .findFirst()
        .orElseThrow(() -> new BadInput(location, "there is no mode " + argument + "."));
  }

  private static int channel(String name, LexerGrammar lexer) {
    return switch (name) {
      case "", "DEFAULT_TOKEN_CHANNEL" -> 0;
      case "HIDDEN" -> 1;
      default -> isNumber(name) ? Integer.parseInt(name) : lexer.getChannelValue(name);
    };
  }
}
