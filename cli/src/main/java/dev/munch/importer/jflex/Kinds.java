package dev.munch.importer.jflex;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.munch.importer.jflex.Spec.Clause;
import dev.munch.importer.jflex.Spec.Code;
import dev.munch.importer.model.CommentText;
import dev.munch.importer.model.ImportedLexer.Note;
import dev.munch.importer.model.ImportedRule.Effect;
import dev.munch.importer.model.JavaCode;
import dev.munch.importer.model.NameScope;
import dev.munch.io.Location;
import dev.munch.processor.rules.Action.ModeChange;
import dev.munch.processor.rules.Action.Outcome;
import dev.munch.processor.unicode.CodePointSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What becomes of the actions. Those that only return a constant give that kind. Any other code
 * gets a kind of its own, so that a {@code switch} can run it.
 */
final class Kinds {
  private static final CodePointSet BLANK = CodePointSet.anyOf(" \t\n\u000B\f\r\u0085\u2028\u2029");

  private final States states;
  private final Macros macros;

  private final NameScope names = NameScope.ofConstants();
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
    nameConstants(clauses);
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
    if (!code.location().equals(clause.location())) {
      return clause.comment();
    }
    String constant = action.constant();
    boolean showsCode = action.doesMore() || (constant != null && ActionCode.isLiteral(constant));
    return CommentText.lines(clause.comment(), showsCode ? shown(code.text()) : action.comments());
  }

  /** Returns a note on a file's actions that do more, and one for each way to wrap a constant. */
  List<Note> notes() {
    Map<Path, List<Code>> lost = new LinkedHashMap<>();
    Map<List<Object>, List<Code>> wrappers = new LinkedHashMap<>();
    actions.forEach(
        (code, action) -> {
          if (action.doesMore() && (onText.contains(code) || !ActionCode.isPlainEnd(code.text()))) {
            lost.computeIfAbsent(code.location().file(), unused -> new ArrayList<>()).add(code);
          } else if (action.wrapper() != null) {
            List<Object> key = List.of(action.wrapper(), code.location().file());
            wrappers.computeIfAbsent(key, unused -> new ArrayList<>()).add(code);
          }
        });
    List<Note> notes = new ArrayList<>();
    for (List<Code> codes : lost.values()) {
      String whose =
          codes.size() == 1 ? "an action of " + of(codes.get(0)) : codes.size() + " actions";
      notes.add(note("the code of " + whose, codes));
    }
    wrappers.forEach(
        (key, codes) -> notes.add(note("the call " + key.get(0) + " around a constant", codes)));
    return notes;
  }

  private static Note note(String text, List<Code> codes) {
    List<Location> locations = codes.stream().map(Code::location).toList();
    return new Note(locations.get(0), text + others(locations) + ".");
  }

  /**
   * Constants come first, so that they keep their names. Of the different actions that return one,
   * the plainest has its name.
   */
  private void nameConstants(List<Clause> clauses) {
    Map<String, String> qualified = new HashMap<>();
    Map<String, List<Clause>> byName = new LinkedHashMap<>();
    Map<String, List<Clause>> byLiteral = new LinkedHashMap<>();
    for (Clause clause : clauses) {
      String constant = action(clause.action()).constant();
      if (constant != null && ActionCode.isLiteral(constant)) {
        byLiteral.computeIfAbsent(constant, unused -> new ArrayList<>()).add(clause);
      } else if (constant != null) {
        String name = ActionCode.simpleName(constant);
        // A bare name is taken for the first qualified one, but A.X and B.X differ.
        boolean isFirst =
            constant.equals(name)
                || qualified.computeIfAbsent(name, k -> constant).equals(constant);
        byName.computeIfAbsent(isFirst ? name : constant, unused -> new ArrayList<>()).add(clause);
      }
    }
    Map<String, List<Clause>> claimed = new LinkedHashMap<>();
    byName.forEach((name, group) -> claimed.put(names.claim(name), group));
    byLiteral.forEach(
        (literal, group) -> claimed.put(names.claim(ActionCode.simpleName(literal)), group));
    claimed.forEach(this::nameVariants);
  }

  private void nameVariants(String name, List<Clause> group) {
    Map<String, String> byCode = new HashMap<>();
    Comparator<Clause> plainFirst =
        Comparator.comparing((Clause clause) -> action(clause.action()).doesMore())
            .thenComparing(clause -> action(clause.action()).wrapper() != null);
    for (Clause clause : group.stream().sorted(plainFirst).toList()) {
      String rest = rest(clause.action());
      if (!byCode.containsKey(rest)) {
        String state = stateOf(clause);
        String wanted = state.equals(Spec.INITIAL) ? name : name + "_IN_" + upperSnake(state);
        byCode.put(rest, byCode.isEmpty() ? name : names.claim(wanted));
      }
      kinds.put(clause.action(), byCode.get(rest));
    }
  }

  /** Returns the part of an action that is left to run, given its kind and attributes. */
  private String rest(Code code) {
    ActionCode action = action(code);
    return action.doesMore()
        ? JavaCode.of(code.text()).tight()
        : requireNonNullElse(action.wrapper(), "");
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
                  List.of(
                      rest(code), action(code).skips() ? describe(clause) : onText.contains(code)));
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
    if (hint == null && descriptions.size() > 1) {
      hint = ActionCode.subject(code.text());
    }
    return hint == null || action(code).skips() ? descriptions.get(0) : upperSnake(hint);
  }

  /** Returns the one state that a rule names, or else the first of all. */
  private static String stateOf(Clause clause) {
    return clause.states().size() == 1 ? clause.states().iterator().next() : Spec.INITIAL;
  }

  private String describe(Clause clause) {
    Term pattern = clause.pattern();
    ActionCode action = action(clause.action());
    String from = stateOf(clause);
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
        ? prefix + NameScope.forLiteral(text.text())
        : prefix
            + upperSnake(requireNonNullElse(ActionCode.subject(clause.action().text()), "ACTION"));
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

  /**
   * Indents an action for a comment. Its first line is left out of that, as JFlex has stripped it.
   */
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

  private static String others(List<Location> locations) {
    List<String> runs = new ArrayList<>();
    for (int first = 1, last; first < locations.size(); first = last + 1) {
      last = first;
      while (last + 1 < locations.size()
          && locations.get(last + 1).line() == locations.get(last).line() + 1) {
        last++;
      }
      runs.add(
          locations.get(first).line() + (last > first ? "-" + locations.get(last).line() : ""));
    }
    String start = locations.size() == 2 ? ", also on line " : ", also on lines ";
    return runs.isEmpty() ? "" : runs.stream().collect(joining(", ", start, ""));
  }
}
