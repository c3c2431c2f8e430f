package dev.munch.workbench;

import static dev.munch.workbench.GrammarLine.NONTERMINAL;

import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.nfa.Nfa;
import dev.munch.processor.unicode.CodePointSet;
import dev.munch.workbench.AutomatonFile.Line;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Right-linear grammars, such as {@code S -> a A | b | ε}. The first rule is the start's. */
final class GrammarFormat {
  private static final Pattern RULE = Pattern.compile("(" + NONTERMINAL + ")\\h*(?:->|→|::=)(.*)");

  private final AutomatonFile file = new AutomatonFile();
  private final Set<String> defined = new HashSet<>();
  private final int accepting = file.freshState();

  private GrammarFormat() {}

  static boolean recognizes(Line line) {
    return RULE.matcher(line.text()).matches();
  }

  static Operand read(List<Line> lines) {
    GrammarFormat grammar = new GrammarFormat();
    lines.forEach(line -> grammar.defined.add(parse(line).group(1)));
    lines.forEach(grammar::addRule);
    grammar.file.nfa().setRole(grammar.accepting, Nfa.Role.ACCEPT);
    return grammar.file.finish(grammar.file.state(parse(lines.get(0)).group(1)));
  }

  /** Writes a trimmed automaton, whose start is its first state. */
  static void write(Dfa dfa, PrintWriter out) {
    if (dfa.size() == 0) {
      out.println("S -> S");
    }
    for (int state = 0; state < dfa.size(); state++) {
      StringJoiner alternatives = new StringJoiner(" | ", name(state) + " -> ", "");
      dfa.edges(state)
          .forEach((target, set) -> alternatives.add(terminal(set) + " " + name(target)));
      out.println(dfa.accepts(state) ? alternatives.add("ε") : alternatives);
    }
  }

  private static String name(int state) {
    String letters = "SABCDEFGHIJKLMNOPQRTUVWXYZ";
    return state < letters.length() ? letters.substring(state, state + 1) : "N" + state;
  }

  private static String terminal(CodePointSet set) {
    String symbol = AutomatonFile.printSymbol(set);
    if (symbol.matches("[A-Z]")) {
      return "[" + symbol + "]";
    }
    return symbol.matches("[|\\[\\\\]") ? "\\" + symbol : symbol;
  }

  private static Matcher parse(Line line) {
    Matcher rule = RULE.matcher(line.text());
    if (!rule.matches()) {
      throw line.bad("expected a rule such as \"S -> a A | ε\", whose name starts with a capital.");
    }
    return rule;
  }

  private void addRule(Line line) {
    Matcher rule = parse(line);
    for (List<String> words : GrammarLine.alternatives(line, rule.group(2), defined)) {
      addAlternative(file.state(rule.group(1)), words, line);
    }
  }

  private void addAlternative(int from, List<String> words, Line line) {
    if (words.isEmpty()) {
      throw line.bad("an alternative is blank. Write ε for the empty string, and \\| for a bar.");
    }
    int state = from;
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      boolean empty = words.size() == 1 ? EmptyString.isAlone(word) : EmptyString.isAlways(word);
      if (empty && !defined.contains(word)) {
        continue;
      }
      if (word.matches(NONTERMINAL)) {
        if (i < words.size() - 1) {
          throw line.bad(
              word + " does not end its alternative, so the grammar is not right-linear.");
        }
        if (!defined.contains(word)) {
          throw line.bad(
              word + " has no rule. For a capital letter as a terminal, write it as in [A].");
        }
        file.nfa().addEpsilon(state, file.state(word));
        return;
      }
      int next = file.freshState();
      file.nfa().addEdge(state, AutomatonFile.parseSymbol(word, line), next);
      state = next;
    }
    file.nfa().addEpsilon(state, accepting);
  }
}
