package dev.munch.importer.jflex;

import dev.munch.importer.jflex.Spec.Clause;
import dev.munch.importer.model.ImportedLexer.Inherit;
import dev.munch.importer.model.ImportedRule;
import dev.munch.importer.model.NameScope;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** JFlex's states as modes. */
final class States {
  /** With fewer shared rules than this, naming the mode on each is clearer than inheriting. */
  private static final int WORTH_INHERITING = 3;

  private final Set<String> inclusive;
  private final Map<String, String> modes = new LinkedHashMap<>();

  States(Spec spec) {
    inclusive = spec.inclusive();
    NameScope names = NameScope.ofConstants();
    for (String state : spec.states()) {
      modes.put(state, names.claim(state.equals(Spec.INITIAL) ? ImportedRule.DEFAULT_MODE : state));
    }
  }

  List<String> all() {
    return List.copyOf(modes.keySet());
  }

  /** Returns the states in which a rule other than {@code <<EOF>>} applies. */
  List<String> of(Clause clause) {
    Set<String> states = clause.states().isEmpty() ? inclusive : clause.states();
    return modes.keySet().stream().filter(states::contains).toList();
  }

  String mode(String state) {
    return Objects.requireNonNull(modes.get(state));
  }

  List<String> modes(Collection<String> states) {
    return states.stream().map(this::mode).toList();
  }

  /** Returns an inheritance for each inclusive state that has every rule of the first state. */
  List<Inherit> inherits(List<ImportedRule> rules) {
    List<ImportedRule> initial =
        rules.stream().filter(r -> r.modes().contains(ImportedRule.DEFAULT_MODE)).toList();
    return all().stream()
        .filter(state -> inclusive.contains(state) && !state.equals(Spec.INITIAL))
        .map(this::mode)
        .filter(mode -> initial.size() >= WORTH_INHERITING)
        .filter(mode -> initial.stream().allMatch(rule -> rule.modes().contains(mode)))
        .map(mode -> new Inherit(mode, ImportedRule.DEFAULT_MODE))
        .toList();
  }

  /** Returns the rules with their lists of modes as short as inheritance and {@code *} allow. */
  List<ImportedRule> abbreviate(List<ImportedRule> rules, List<Inherit> inherits) {
    List<String> heirs = inherits.stream().map(Inherit::mode).toList();
    // A mode exists only if a rule names it, and "*" does not count.
    boolean allAreNamed =
        modes.values().stream()
            .filter(mode -> !mode.equals(ImportedRule.DEFAULT_MODE) && !heirs.contains(mode))
            .allMatch(
                mode -> rules.stream().anyMatch(r -> r.modes().contains(mode) && !isInAll(r)));
    return rules.stream()
        .map(
            rule -> {
              List<String> in = rule.modes();
              if (in.contains(ImportedRule.DEFAULT_MODE)) {
                in = in.stream().filter(mode -> !heirs.contains(mode)).toList();
              }
              in = in.size() > 1 && isInAll(rule) && allAreNamed ? List.of("*") : in;
              return rule.in(in, rule.comment());
            })
        .toList();
  }

  private boolean isInAll(ImportedRule rule) {
    return rule.modes().size() == modes.size();
  }
}
