package dev.munch.importer.antlr;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import dev.munch.importer.model.ImportedLexer.Note;
import dev.munch.importer.model.ImportedRule;
import dev.munch.importer.model.ImportedRule.Effect;
import dev.munch.importer.model.NameScope;
import dev.munch.processor.rules.Action.ModeChange;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Gives each rule at most one mode change, where ANTLR allows several commands.
 *
 * <p>A mode of Munch's stands for a <i>window</i>: the top few modes of ANTLR's stack. As a rule
 * that is one mode. A mode that pops twice needs to know the one below it, so it gets a copy for
 * each that can be there, such as {@code STRING_IN_TAG}.
 */
final class ModeStacks {
  static final String DEFAULT_MODE = "DEFAULT_MODE";

  private static final int MAX_WINDOW = 4;
  private static final int MAX_WINDOWS = 1000;

  /** A change of Munch's mode, and the window that it enters. */
  private record WindowChange(ModeChange change, List<String> window) {}

  private final List<Draft> drafts;
  private final List<Note> notes;

  /** The size of window that a mode's commands need. */
  private final Map<String, Integer> needs = new HashMap<>();

  private final List<List<String>> windows = new ArrayList<>();

  private ModeStacks(List<Draft> drafts, List<Note> notes) {
    this.drafts = drafts;
    this.notes = notes;
  }

  static List<ImportedRule> resolve(List<Draft> drafts, List<Note> notes) {
    ModeStacks stacks = new ModeStacks(drafts, notes);
    stacks.findNeeds();
    stacks.findWindows();
    Map<List<String>, String> names = stacks.names();
    List<ImportedRule> rules = new ArrayList<>();
    drafts.forEach(draft -> stacks.rules(draft, names).forEach(rule -> append(rules, rule)));
    return rules;
  }

  /** Joins a rule to the one before if they differ only in their modes. */
  private static void append(List<ImportedRule> rules, ImportedRule rule) {
    ImportedRule last = rules.isEmpty() ? null : rules.get(rules.size() - 1);
    if (last == null || !rule.equals(last.in(rule.modes(), ""))) {
      rules.add(rule);
      return;
    }
    List<String> modes =
        Stream.concat(last.modes().stream(), rule.modes().stream()).distinct().toList();
    rules.set(rules.size() - 1, last.in(modes, last.comment()));
  }

  private int need(String mode) {
    return needs.getOrDefault(mode, 1);
  }

  private void findNeeds() {
    for (boolean grew = true; grew; ) {
      grew = false;
      for (Draft draft : drafts) {
        StackChange change = draft.change();
        int need = change.drops();
        for (int i = 0; i < change.adds().size(); i++) {
          need = Math.max(need, need(change.adds().get(i)) + change.drops() - i - 1);
        }
        if (Math.min(need, MAX_WINDOW) > need(draft.mode())) {
          needs.put(draft.mode(), Math.min(need, MAX_WINDOW));
          grew = true;
        }
      }
    }
  }

  /** A mode that no rule enters is there for code to enter, with nothing known below it. */
  private void findWindows() {
    Map<String, List<Draft>> byMode = drafts.stream().collect(groupingBy(Draft::mode));
    Set<String> modes = new LinkedHashSet<>(List.of(DEFAULT_MODE));
    drafts.forEach(draft -> modes.add(draft.mode()));
    int done = 0;
    for (String mode : modes) {
      if (windows.stream().noneMatch(window -> top(window).equals(mode))) {
        windows.add(List.of(mode));
      }
      for (; done < windows.size(); done++) {
        List<String> window = windows.get(done);
        for (Draft draft : byMode.getOrDefault(top(window), List.of())) {
          List<String> entered = windowChange(window, draft).window();
          if (!entered.isEmpty() && !windows.contains(entered)) {
            windows.add(entered);
          }
        }
      }
    }
  }

  private WindowChange windowChange(List<String> window, Draft draft) {
    StackChange change = draft.change();
    List<String> adds = change.adds();
    if (change.equals(StackChange.NONE)) {
      return new WindowChange(ModeChange.NONE, List.of());
    }
    if (change.drops() == 0 && standsAlone(adds) && fits(adds)) {
      return new WindowChange(ModeChange.PUSH, adds);
    }
    List<String> next =
        new ArrayList<>(window.subList(0, Math.max(0, window.size() - change.drops())));
    next.addAll(adds);
    if (change.drops() <= window.size() && (next.isEmpty() || fits(next))) {
      return new WindowChange(next.isEmpty() ? ModeChange.POP : ModeChange.GO_TO, next);
    }
    notes.add(
        draft.note(
            "the mode commands of %s, where they reach deeper into the stack than one change can."
                + " Make the other changes with the scanner's popMode() and pushMode()."));
    return adds.isEmpty()
        ? new WindowChange(ModeChange.POP, adds)
        : new WindowChange(
            change.drops() == 0 ? ModeChange.PUSH : ModeChange.GO_TO, List.of(top(adds)));
  }

  private boolean fits(List<String> window) {
    return window.size() == 1
        || windows.contains(window)
        || (window.size() <= MAX_WINDOW && windows.size() < MAX_WINDOWS);
  }

  private boolean standsAlone(List<String> window) {
    for (int i = 0; i < window.size(); i++) {
      if (need(window.get(i)) > i + 1) {
        return false;
      }
    }
    return true;
  }

  /** A mode keeps its name for the window that holds only it, or else for its first window. */
  private Map<List<String>, String> names() {
    NameScope scope = NameScope.ofConstants();
    Map<List<String>, String> names = new HashMap<>();
    names.put(List.of(DEFAULT_MODE), scope.claim(ImportedRule.DEFAULT_MODE));
    windows.stream()
        .filter(window -> window.size() == 1)
        .forEach(window -> names.computeIfAbsent(window, unused -> scope.claim(top(window))));
    for (List<String> window : windows) {
      List<String> parts = new ArrayList<>(window);
      Collections.replaceAll(parts, DEFAULT_MODE, ImportedRule.DEFAULT_MODE);
      String own = top(parts);
      Collections.reverse(parts);
      names.computeIfAbsent(
          window, unused -> scope.claim(scope.isFree(own) ? own : String.join("_IN_", parts)));
    }
    return names;
  }

  /** Returns one rule for each effect that the draft has in some window. */
  private List<ImportedRule> rules(Draft draft, Map<List<String>, String> names) {
    Map<Effect, List<String>> modes = new LinkedHashMap<>();
    for (List<String> window : windows) {
      if (top(window).equals(draft.mode())) {
        WindowChange change = windowChange(window, draft);
        Effect effect =
            new Effect(draft.outcome(), change.change(), names.getOrDefault(change.window(), ""));
        modes
            .computeIfAbsent(effect, unused -> new ArrayList<>())
            .add(requireNonNull(names.get(window)));
      }
    }
    List<ImportedRule> rules = new ArrayList<>();
    modes.forEach(
        (effect, in) -> {
          String comment = rules.isEmpty() ? draft.comment() : "";
          rules.add(
              new ImportedRule(
                  draft.kind(), draft.patterns(), effect, in, comment, draft.location()));
        });
    return rules;
  }

  private static String top(List<String> window) {
    return window.get(window.size() - 1);
  }
}
