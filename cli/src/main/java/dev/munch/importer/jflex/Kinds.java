package dev.munch.importer.jflex;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.munch.importer.jflex.Spec.Clause;
import dev.munch.importer.jflex.Spec.Code;
import dev.munch.importer.model.ImportedLexer.Note;
import dev.munch.importer.model.Names;
import dev.munch.importer.model.Place;
import dev.munch.importer.model.Rule.Effect;
import dev.munch.importer.model.SourceText;
import dev.munch.processor.rules.Action.ModeChange;
import dev.munch.processor.rules.Action.Outcome;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What becomes of the actions. One that returns a constant gives that kind. Any other code gets a
 * kind of its own, so that a {@code switch} can run it.
 */
final class Kinds {
  private static final CodePointSet BLANK = CodePointSet.anyOf(" \t\n\u000B\f\r\u0085\u2028\u2029");

  private final States states;
  private final Macros macros;
  private final Names names = Names.ofConstants();
  private final Map<Code, ActionCode> actions = new LinkedHashMap<>();
  private final Map<Code, String> kinds = new HashMap<>();
  private final Set<String> constants;

  /** The actions of the rules other than {@code <<EOF>>}. */
  private final Set<Code> onText;

  Kinds(List<Clause> clauses, States states, Macros macros) {
    this.states = states;
    this.macros = macros;
    for (Clause clause : clauses) {
      actions.computeIfAbsent(clause.action(), code -> ActionCode.of(code.text(), states.all()));
    }
    onText = clauses.stream().filter(c -> c.pattern() != null).map(Clause::action).collect(toSet());
    nameConstants();
    constants = Set.copyOf(kinds.values());
    nameOthers(clauses.stream().filter(clause -> !kinds.containsKey(clause.action())).toList());
  }

  ActionCode action(Code code) {
    return requireNonNull(actions.get(code));
  }

  String of(Code code) {
    return requireNonNull(kinds.get(code));
  }

  /** Returns a name for a kind that no action has. */
  String claim(String wanted) {
    return names.claim(wanted);
  }

  /** Returns the effect of an action, with {@code state} as the state that it enters. */
  Effect effect(Code code, @Nullable String state) {
    Outcome outcome = action(code).skips() ? Outcome.SKIP : Outcome.TOKEN;
    return state == null
        ? new Effect(outcome, ModeChange.NONE, "")
        : new Effect(outcome, ModeChange.GO_TO, states.mode(state));
  }

  /** Returns what stands above a rule: its comments, and its action if attributes cannot say it. */
  String comment(Clause clause) {
    Code code = clause.action();
    ActionCode action = action(code);
    if (!code.place().equals(clause.place())) {
      return clause.comment();
    }
    String constant = action.constant();
    boolean showsCode = action.doesMore() || (constant != null && ActionCode.isLiteral(constant));
    return SourceText.lines(clause.comment(), showsCode ? shown(code.text()) : action.comments());
  }

  /** Returns a note for each action that does more, and one for each way to wrap a constant. */
  List<Note> notes() {
    List<Note> notes = new ArrayList<>();
    Map<List<Object>, List<Place>> wrappers = new LinkedHashMap<>();
    actions.forEach(
        (code, action) -> {
          if (action.doesMore() && (onText.contains(code) || !ActionCode.isPlainEnd(code.text()))) {
            notes.add(new Note(code.place(), "the code of an action of " + of(code) + "."));
          } else if (action.wrapper() != null) {
            List<Object> key = List.of(action.wrapper(), code.place().file());
            wrappers.computeIfAbsent(key, unused -> new ArrayList<>()).add(code.place());
          }
        });
    wrappers.forEach(
        (key, places) ->
            notes.add(
                new Note(
                    places.get(0),
                    "the call %s around a constant%s.".formatted(key.get(0), others(places)))));
    return notes;
  }

  /** Constants come first, so that they keep their names. */
  private void nameConstants() {
    Map<String, String> byConstant = new HashMap<>();
    Map<String, String> qualified = new HashMap<>();
    for (boolean literals : List.of(false, true)) {
      actions.forEach(
          (code, action) -> {
            String constant = action.constant();
            if (constant != null && ActionCode.isLiteral(constant) == literals) {
              String name = ActionCode.simpleName(constant);
              // A bare name is taken for the first qualified one, but A.X and B.X differ.
              boolean isFirst =
                  !literals
                      && (constant.equals(name)
                          || qualified.computeIfAbsent(name, k -> constant).equals(constant));
              String key = isFirst ? name : constant;
              kinds.put(
                  code, byConstant.computeIfAbsent(key, k -> names.claim(literals ? name : k)));
            }
          });
    }
  }

  /** Actions with the same code share a kind, and so do skipped rules that look alike. */
  private void nameOthers(List<Clause> clauses) {
    Map<Code, List<Object>> keys = new HashMap<>();
    Map<List<Object>, List<Clause>> groups = new LinkedHashMap<>();
    for (Clause clause : clauses) {
      List<Object> key =
          keys.computeIfAbsent(
              clause.action(),
              code ->
                  action(code).skips()
                      ? List.of(describe(clause))
                      : List.of(code.text(), onText.contains(code)));
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(clause);
    }
    for (List<Clause> group : groups.values()) {
      String wanted = nameFor(group);
      String suffix = action(group.get(0).action()).skips() ? "_SKIPPED" : "_ACTION";
      String name = names.claim(constants.contains(wanted) ? wanted + suffix : wanted);
      group.forEach(clause -> kinds.put(clause.action(), name));
    }
  }

  private String nameFor(List<Clause> group) {
    Code code = group.get(0).action();
    String hint = ActionCode.hint(code.text());
    List<String> descriptions = group.stream().map(this::describe).distinct().toList();
    if (action(code).skips() || (hint == null && descriptions.size() == 1)) {
      return descriptions.get(0);
    }
    return hint != null ? upperSnake(hint) : afterCall(code);
  }

  private static String afterCall(Code code) {
    String call = ActionCode.firstCall(code.text());
    return call == null ? "ACTION" : upperSnake(call);
  }

  private String describe(Clause clause) {
    Term pattern = clause.pattern();
    ActionCode action = action(clause.action());
    String from = clause.states().size() == 1 ? states.of(clause).get(0) : Spec.INITIAL;
    String prefix = from.equals(Spec.INITIAL) ? "" : upperSnake(from) + "_";
    if (pattern == null) {
      return prefix + "EOF";
    } else if (action.state() != null) {
      boolean ends = action.state().equals(Spec.INITIAL) && !prefix.isEmpty();
      return ends ? prefix + "END" : "BEGIN_" + upperSnake(states.mode(action.state()));
    }
    if ((pattern instanceof Term.Repeat loop ? loop.body() : pattern) instanceof Term.Use use) {
      return upperSnake(use.name());
    } else if (macros.facts(pattern).alphabet().minus(BLANK).isEmpty()) {
      return action.skips() ? "WHITESPACE" : prefix + "WHITESPACE";
    } else if (action.skips()) {
      return prefix + "SKIPPED";
    }
    return pattern instanceof Term.Text text
        ? prefix + Names.forLiteral(text.text())
        : prefix + afterCall(clause.action());
  }

  /** Returns a kind's name in the style of a definition's. */
  static String camel(String kind) {
    return Stream.of(kind.split("_"))
        .filter(word -> !word.isEmpty())
        .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
        .collect(joining());
  }

  private static String upperSnake(String name) {
    return name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", "_").toUpperCase(Locale.ROOT);
  }

  /** The first line has lost its indentation, and so cannot tell that of the others. */
  private static String shown(String code) {
    int lineEnd = code.indexOf('\n');
    return lineEnd < 0
        ? "{ " + code + " }"
        : "{ "
            + code.substring(0, lineEnd).strip()
            + "\n"
            + code.substring(lineEnd + 1).stripIndent().indent(2).stripTrailing()
            + " }";
  }

  private static String others(List<Place> places) {
    List<String> runs = new ArrayList<>();
    for (int first = 1, last; first < places.size(); first = last + 1) {
      last = first;
      while (last + 1 < places.size()
          && places.get(last + 1).line() == places.get(last).line() + 1) {
        last++;
      }
      runs.add(places.get(first).line() + (last > first ? "-" + places.get(last).line() : ""));
    }
    String start = places.size() == 2 ? ", also on line " : ", also on lines ";
    return runs.isEmpty() ? "" : runs.stream().collect(joining(", ", start, ""));
  }
}
