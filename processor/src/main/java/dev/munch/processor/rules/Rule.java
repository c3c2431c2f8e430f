package dev.munch.processor.rules;

import dev.munch.processor.regex.Regex;
import dev.munch.processor.regex.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A checked rule. Its trees hold no reference, and only {@code withGroups} holds groups.
 *
 * @param spec the rule as declared
 * @param body what competes with the other rules, which includes the context of a followedBy
 * @param except the strings to take out of the body, if any
 * @param ending where the token ends
 * @param withGroups the rule's own regex, if it has a group that can be asked for
 * @param modes the indexes of the modes in which it applies
 */
public record Rule(
    RuleSpec spec,
    Regex body,
    @Nullable Regex except,
    Ending ending,
    @Nullable Regex withGroups,
    Set<Integer> modes) {

  /** Returns what messages call the rule. */
  public String name() {
    return spec.name();
  }

  /** Returns whether the rule can win and keep nothing of what it matched. */
  public boolean mayBeEmpty() {
    if (ending instanceof Ending.TrailingContext split) {
      return split.head().matchesEmpty();
    }
    return body.matchesEmpty() && (except == null || !except.matchesEmpty(false));
  }

  /** Returns the names of the groups that can be asked for, each once. */
  public List<String> groups() {
    return withGroups == null
        ? List.of()
        : withGroups.all(Regex.Group.class).stream().map(Regex.Group::name).distinct().toList();
  }

  /** Returns what the groups of one name can match, or null if the rule has no such group. */
  public @Nullable Regex group(String name) {
    List<Regex> bodies =
        withGroups == null
            ? List.of()
            : withGroups.all(Regex.Group.class).stream()
                .filter(group -> group.name().equals(name))
                .map(Regex.Group::withoutGroups)
                .toList();
    return bodies.isEmpty() ? null : new Regex.Choice(bodies, Span.NONE);
  }

  /** Returns every tree that becomes an automaton. */
  public List<Regex> trees() {
    List<Regex> trees = new ArrayList<>(List.of(body));
    if (except != null) {
      trees.add(except);
    }
    for (Ending.Search search : ending.searches()) {
      trees.add(search.regex());
    }
    if (withGroups != null) {
      trees.add(withGroups);
    }
    return trees;
  }
}
