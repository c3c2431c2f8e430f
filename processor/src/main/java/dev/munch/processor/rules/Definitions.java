package dev.munch.processor.rules;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.munch.processor.regex.Flags;
import dev.munch.processor.regex.Regex;
import dev.munch.processor.regex.RegexException;
import dev.munch.processor.regex.RegexParser;
import dev.munch.processor.regex.RegexParser.NameInClass;
import dev.munch.processor.regex.RegexParser.Parsed;
import dev.munch.processor.regex.Span;
import dev.munch.processor.regex.Suggestions;
import dev.munch.processor.rules.LexerSpec.Definition;
import dev.munch.processor.unicode.Notation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A lexer's definitions: checks them, and parses regexes that may use them. */
final class Definitions {
  private final Map<String, Definition> declared = new LinkedHashMap<>();

  /** The names that each definition uses, for those whose own text has no fault. */
  private final Map<String, Set<String>> uses = new LinkedHashMap<>();

  /** The definitions that can be expanded: nothing that they use has a fault or a cycle. */
  private final Set<String> valid = new HashSet<>();

  /** The tree of each definition, for each set of flags under which it is used. */
  private final Map<String, Regex> resolved = new HashMap<>();

  private final DefinedClasses classes = new DefinedClasses(declared.keySet());

  /** The regexes that are checked once it is known which definitions are one class. */
  private final List<OwnedRegex> withNamesInClasses = new ArrayList<>();

  private record OwnedRegex(Parsed parsed, String owner, Site site) {}

  private final Set<String> used = new HashSet<>();
  private final List<Finding> findings;
  private boolean sawEveryUse = true;

  Definitions(List<Definition> definitions, List<Finding> findings) {
    this.findings = findings;
    for (Definition definition : definitions) {
      declare(definition);
    }
    for (Definition definition : declared.values()) {
      Set<String> inRegex = namesIn(definition, "regex", definition.regex());
      Set<String> inExcept = namesIn(definition, "except", definition.except());
      if (inRegex != null && inExcept != null) {
        inRegex.addAll(inExcept);
        uses.put(definition.name(), inRegex);
      }
    }
    findValid();
    reportCycles();
  }

  /**
   * Parses one of a rule's regexes. Returns null once a fault in or behind it has been reported.
   */
  @Nullable Parsed parse(String regex, Flags flags, boolean closer, String owner, Site site) {
    Parsed parsed = parseAndCheck(regex, flags, closer, owner, site);
    return parsed != null && valid.containsAll(names(parsed)) ? parsed : null;
  }

  /** Returns the tree that a reference to a valid definition stands for. */
  Regex resolve(Regex.Reference reference) {
    Flags flags = reference.flags();
    String use = reference.name() + " " + flags.bits() + flags.simpleFolding();
    Regex tree = resolved.get(use);
    if (tree == null) {
      Definition definition = requireNonNull(declared.get(reference.name()));
      tree = classes.parse(definition, flags);
      resolved.put(use, tree);
    }
    return tree;
  }

  /** Warns of definitions that are unused or misused. Call it after the last rule was parsed. */
  void checkUses() {
    for (OwnedRegex source : withNamesInClasses) {
      for (NameInClass use : source.parsed().namesInClasses()) {
        Finding warning = classes.check(use, source.owner(), source.site());
        if (warning != null) {
          findings.add(warning);
        }
      }
    }
    for (Definition definition : declared.values()) {
      if (sawEveryUse && !definition.shared() && !used.contains(definition.name())) {
        findings.add(
            Finding.warning(
                Finding.Warning.UNUSED_DEFINITION,
                definition.site(),
                "The definition " + definition.name() + " is never used.",
                "Write " + braced(definition.name()) + " in a rule, or remove the definition."));
      }
    }
  }

  private void declare(Definition definition) {
    Site site = definition.site().attribute("name");
    if (!RegexParser.isName(definition.name())) {
      findings.add(
          Finding.error(
              site,
              Notation.quote(definition.name()) + " cannot name a definition.",
              "Use ASCII letters, digits and underscores, and do not start with a digit."));
    } else if (declared.putIfAbsent(definition.name(), definition) != null) {
      findings.add(
          Finding.error(
              site, braced(definition.name()) + " is defined twice.", "Rename or remove one."));
    }
  }

  /** Returns the definitions that an attribute of one uses, or null if it has a fault. */
  private @Nullable Set<String> namesIn(Definition definition, String attribute, String regex) {
    Site site = definition.site().attribute(attribute);
    Parsed parsed =
        parseAndCheck(regex, Flags.initial(false), false, braced(definition.name()), site);
    return parsed == null ? null : names(parsed);
  }

  private @Nullable Parsed parseAndCheck(
      String regex, Flags flags, boolean closer, String owner, Site site) {
    try {
      Parsed parsed =
          closer
              ? RegexParser.parseCloser(regex, flags, classes)
              : RegexParser.parse(regex, flags, classes);
      for (Span range : parsed.suspiciousRanges()) {
        warnOfRange(range, owner, site);
      }
      used.addAll(names(parsed));
      if (!parsed.namesInClasses().isEmpty()) {
        withNamesInClasses.add(new OwnedRegex(parsed, owner, site));
      }
      for (Regex.Reference reference : parsed.references()) {
        requireDeclared(reference);
      }
      return parsed;
    } catch (RegexException fault) {
      sawEveryUse = false;
      findings.add(Finding.error(site, owner, fault));
      return null;
    }
  }

  private void requireDeclared(Regex.Reference reference) {
    if (!declared.containsKey(reference.name())) {
      Span span = reference.span();
      if (span.source().startsWith("\\b{g}", span.start() - 2)) {
        throw new RegexException(
            span,
            "the grapheme boundary \\b{g} is not supported",
            "Write (?!\\p{M}) to keep a character and its combining marks together.");
      }
      String suggestion =
          Suggestions.nearest(reference.name(), declared.keySet())
              .map(name -> "Did you mean " + braced(name) + "? ")
              .orElse("");
      throw new RegexException(
          reference.span(),
          "there is no definition " + braced(reference.name()),
          suggestion + "Add a @Define to the lexer, or write \\{ for a brace.");
    }
  }

  private void warnOfRange(Span range, String owner, Site site) {
    String stray = range.text().charAt(0) <= '9' ? ":" : "[";
    findings.add(
        Finding.warning(
            Finding.Warning.SUSPICIOUS_RANGE,
            site,
            "%s: the range %s also matches punctuation, such as \"%s\".\n%s"
                .formatted(owner, range.text(), stray, range.underlined()),
            "Give digits, capitals and small letters a range each, as in [0-9A-Za-z]."));
  }

  /** Works outward from the definitions that use no other. */
  private void findValid() {
    Map<String, List<String>> users = new HashMap<>();
    Deque<String> candidates = new ArrayDeque<>();
    for (Map.Entry<String, Set<String>> user : uses.entrySet()) {
      candidates.add(user.getKey());
      for (String name : user.getValue()) {
        users.putIfAbsent(name, new ArrayList<>());
        users.get(name).add(user.getKey());
      }
    }
    while (!candidates.isEmpty()) {
      String name = candidates.remove();
      if (valid.containsAll(requireNonNull(uses.get(name))) && valid.add(name)) {
        classes.add(requireNonNull(declared.get(name)));
        candidates.addAll(users.getOrDefault(name, List.of()));
      }
    }
  }

  /** Every invalid definition leads either to a fault that has been reported, or into a cycle. */
  private void reportCycles() {
    Set<String> visited = new HashSet<>(valid);
    for (String first : uses.keySet()) {
      List<String> path = new ArrayList<>();
      String name = first;
      while (uses.containsKey(name) && visited.add(name)) {
        path.add(name);
        name = uses.get(name).stream().filter(n -> !valid.contains(n)).findFirst().orElseThrow();
      }
      if (path.contains(name)) {
        path.add(name);
        String cycle =
            path.subList(path.indexOf(name), path.size()).stream()
                .map(Definitions::braced)
                .collect(joining(" -> "));
        findings.add(
            Finding.error(
                requireNonNull(declared.get(name)).site(),
                "The definitions form a cycle: " + Notation.abbreviate(cycle, 400) + ".",
                "A regex cannot be recursive. Write a loop, or use push and pop for nesting."));
      }
    }
  }

  private Set<String> names(Parsed parsed) {
    Set<String> names = new LinkedHashSet<>();
    for (Regex.Reference reference : parsed.references()) {
      names.add(reference.name());
    }
    for (NameInClass use : parsed.namesInClasses()) {
      if (declared.containsKey(use.name())) {
        names.add(use.name());
      }
    }
    return names;
  }

  private static String braced(String name) {
    return "{" + name + "}";
  }
}
