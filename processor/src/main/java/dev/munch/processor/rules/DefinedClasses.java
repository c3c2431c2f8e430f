package dev.munch.processor.rules;

import dev.munch.processor.regex.ClassDefinitions;
import dev.munch.processor.regex.Flags;
import dev.munch.processor.regex.Regex;
import dev.munch.processor.regex.RegexException;
import dev.munch.processor.regex.RegexParser;
import dev.munch.processor.regex.RegexParser.NameInClass;
import dev.munch.processor.regex.Suggestions;
import dev.munch.processor.rules.LexerSpec.Definition;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out which definitions are one character class, and so may stand inside another class. */
final class DefinedClasses implements ClassDefinitions {
  private final Set<String> declared;
  private final List<Definition> valid = new ArrayList<>();
  private final Map<String, Integer> indexes = new HashMap<>();

  /** For each set of flags, the members of the first few definitions. Null means not a class. */
  private final Map<Flags, List<@Nullable CodePointSet>> members = new HashMap<>();

  DefinedClasses(Set<String> declared) {
    this.declared = declared;
  }

  /** Adds a definition without faults. Those that it uses must have been added. */
  void add(Definition definition) {
    indexes.put(definition.name(), valid.size());
    valid.add(definition);
  }

  /** A definition that was not added counts as an empty class, so that it causes no more errors. */
  @Override
  public @Nullable CodePointSet find(String name, Flags flags) {
    Integer index = indexes.get(name);
    if (index == null) {
      return declared.contains(name) ? CodePointSet.EMPTY : null;
    }
    // A loop over the earlier definitions keeps a long chain of them from overflowing the stack.
    List<@Nullable CodePointSet> known =
        members.computeIfAbsent(flags, unused -> new ArrayList<>());
    while (known.size() <= index) {
      known.add(asClass(valid.get(known.size()), flags));
    }
    return known.get(index);
  }

  /** Parses a definition under the flags of one of its uses. */
  Regex parse(Definition definition, Flags flags) {
    Regex tree = RegexParser.parse(definition.regex(), flags, this).withGroups();
    if (definition.except().isEmpty()) {
      return tree;
    }
    Regex except = RegexParser.parse(definition.except(), flags, this).regex();
    return new Regex.Difference(tree, except, tree.span());
  }

  /** Returns a warning if a name in a class was taken as plain characters, probably by mistake. */
  @Nullable Finding check(NameInClass use, String owner, Site site) {
    String name = use.span().text();
    if (find(use.name(), Flags.initial(false)) != null) {
      return null;
    }
    String reason;
    String remedy;
    if (declared.contains(use.name())) {
      reason = name + " is not one class";
      remedy =
          use.negated()
              ? "Put it before the class, as in (?:(?!%s)[^...]).".formatted(name)
              : "Put it beside the class, as in ([...]|%s).".formatted(name);
    } else if (!declared.isEmpty() && use.name().length() > 1) {
      reason = "there is no definition " + name;
      remedy =
          "Did you mean {%s}? For the characters themselves, write \\{."
              .formatted(Suggestions.nearest(use.name(), declared).orElseThrow());
    } else {
      return null;
    }
    return Finding.warning(
        Finding.Warning.MISWRITTEN_CLASS,
        site,
        "%s: %s, so within a class it is just those characters.\n%s"
            .formatted(owner, reason, use.span().underlined()),
        remedy);
  }

  private @Nullable CodePointSet asClass(Definition definition, Flags flags) {
    try {
      return withClassesInlined(parse(definition, flags)).asSet();
    } catch (RegexException reportedWhereItIsExpanded) {
      return null;
    }
  }

  private Regex withClassesInlined(Regex tree) {
    if (tree instanceof Regex.Reference reference) {
      CodePointSet set = find(reference.name(), reference.flags());
      return set == null ? tree : new Regex.Chars(set, tree.span());
    }
    List<Regex> children = new ArrayList<>();
    for (Regex child : tree.children()) {
      children.add(withClassesInlined(child));
    }
    return tree instanceof Regex.Group ? children.get(0) : tree.withChildren(children);
  }
}
