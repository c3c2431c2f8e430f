package dev.munch.commands;

import dev.munch.commands.Comparison.Disagreement;
import dev.munch.commands.Comparison.Pair;
import dev.munch.processor.analysis.Explorer.Example;
import dev.munch.processor.pipeline.Matches;
import dev.munch.processor.unicode.Notation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Builds whole inputs around a match on which two lexers disagree, and runs both scanners on them.
 */
final class Counterexamples {
  private static final int MAX_PREFIXES = 6;
  private static final int MAX_SAMPLES = 40;
  private static final int MAX_TRIES = 4000;

  /** A token, or an error, and its offsets. */
  private record ScannedToken(String kind, long start, long end) {}

  private final LoadedLexer old;
  private final LoadedLexer revised;

  /** By pair of modes, inputs after which the scanners are likely in those. */
  private final Map<Pair, Set<String>> prefixes = new HashMap<>(Map.of(new Pair(0, 0), Set.of("")));

  /** Matches of all kinds, to put before and after a candidate. */
  private final Set<String> samples = new LinkedHashSet<>(List.of("", " ", "\n"));

  Counterexamples(LoadedLexer old, LoadedLexer revised) {
    this.old = old;
    this.revised = revised;
  }

  void addSample(String text) {
    samples.add(text);
    text.codePoints().forEach(each -> samples.add(Character.toString(each)));
  }

  /** Notes a match that leads from one pair of modes to another. */
  void addTransition(Pair from, Example match, Pair to) {
    List<String> known = List.copyOf(prefixes.getOrDefault(from, Set.of()));
    for (String prefix : to.equals(new Pair(0, 0)) ? List.<String>of() : known) {
      Set<String> longer = prefixes.computeIfAbsent(to, unused -> new LinkedHashSet<>());
      Stream.of("", match.before(), " ")
          .limit(Math.max(0, MAX_PREFIXES - longer.size()))
          .forEach(separator -> longer.add(prefix + separator + match.text()));
    }
  }

  boolean canReach(Pair modes) {
    return prefixes.containsKey(modes);
  }

  /** Returns a short input that holds a candidate, and whose tokens differ. */
  Optional<String> find(Pair modes, Example candidate) {
    List<String> pieces =
        samples.stream()
            .sorted(Comparator.comparingInt(String::length))
            .limit(MAX_SAMPLES)
            .toList();
    List<String> heads =
        prefixes.getOrDefault(modes, Set.of()).stream()
            .flatMap(
                prefix ->
                    Stream.of(
                        prefix + candidate.before(), prefix, prefix + " " + candidate.before()))
            .distinct()
            .toList();
    // What a change of mode or a closer does shows only in what follows.
    Stream<String> tails =
        Stream.concat(
            pieces.stream(),
            pieces.stream().flatMap(one -> pieces.stream().map(other -> one + other)));
    Stream<String> ends =
        Stream.concat(Stream.of("", candidate.text()), tails)
            .flatMap(tail -> heads.stream().map(head -> head + candidate.text() + tail));
    Stream<String> starts =
        pieces.stream()
            .flatMap(piece -> heads.stream().map(head -> piece + head + candidate.text()));
    return heads.stream()
        .map(head -> head + candidate.text())
        .limit(1)
        .filter(this::differ)
        .findFirst()
        .or(
            () ->
                Stream.concat(ends.limit(MAX_TRIES), starts)
                    .sorted(Comparator.comparingInt(String::length))
                    .filter(this::differ)
                    .findFirst());
  }

  boolean differ(String input) {
    return !tokens(old, input).equals(tokens(revised, input));
  }

  Disagreement show(String rules, String input) {
    return new Disagreement(rules, input, describe(old, input), describe(revised, input));
  }

  /** Returns whether unmatched text is the same to both: an error, or a kind of one name. */
  boolean failAlike() {
    return name(old, old.unmatchedKind()).equals(name(revised, revised.unmatchedKind()));
  }

  /** Channels count where both lexers have them. */
  String name(LoadedLexer lexer, int kind) {
    if (kind < 0) {
      return "error";
    }
    int channel =
        old.channels().isEmpty() || revised.channels().isEmpty() ? 0 : lexer.channels().get(kind);
    return lexer.kinds().get(kind) + (channel == 0 ? "" : "/" + channel);
  }

  private String describe(LoadedLexer lexer, String input) {
    String all =
        tokens(lexer, input).stream()
            .map(
                token ->
                    token.kind
                        + " "
                        + Notation.quote(input.substring((int) token.start, (int) token.end)))
            .collect(Collectors.joining(", "));
    return all.isEmpty() ? "no token" : all;
  }

  private List<ScannedToken> tokens(LoadedLexer lexer, String input) {
    List<ScannedToken> tokens = new ArrayList<>();
    Matches matches = lexer.matches();
    matches.reset(input, 0);
    while (matches.next()) {
      if (!matches.isSkipped()) {
        tokens.add(new ScannedToken(name(lexer, matches.kind()), matches.start(), matches.end()));
      }
    }
    return tokens;
  }
}
