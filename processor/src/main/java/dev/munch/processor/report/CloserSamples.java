package dev.munch.processor.report;

import static java.util.stream.Collectors.joining;

import dev.munch.processor.analysis.Explorer;
import dev.munch.processor.analysis.Explorer.Example;
import dev.munch.processor.analysis.Explorer.Side;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.processor.rules.Ending;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Proposes texts that close the token of an {@code until} rule, and texts that leave it open. */
final class CloserSamples {
  /**
   * The texts in which one of a rule's searches finds a match, and those in which it finds none.
   */
  private record Results(List<Example> matching, List<Example> failing) {}

  private static final int MAX_GROUP_LENGTH = 8;
  private static final Example EMPTY = new Example("", "");

  private final CompiledLexer lexer;
  private final Map<Integer, Results> byStart = new HashMap<>();

  CloserSamples(CompiledLexer lexer) {
    this.lexer = lexer;
  }

  /** Appends likely closers to a rule's match. A rule without {@code until} needs none. */
  Stream<Example> closed(int rule, Example match) {
    Ending ending = lexer.rules().rules().get(rule).ending();
    if (ending instanceof Ending.Closer) {
      return append(match, openings(rule));
    }
    if (!(ending instanceof Ending.BackReferenceCloser closer)) {
      return Stream.of(match);
    }
    // Any part of the opener may be what its group has captured.
    List<String> rests = results(rule, 1).matching.stream().map(Example::text).toList();
    return substrings(match.text())
        .map(
            group ->
                closer.pieces().stream()
                    .map(piece -> piece.isGroup() ? group : piece.text())
                    .collect(joining()))
        .flatMap(middle -> rests.stream().map(rest -> middle + rest))
        .flatMap(tail -> append(match, openings(rule).map(head -> head + tail)));
  }

  /** Appends texts without a closer to a rule's match. There are none if every token is closed. */
  Stream<Example> unclosed(int rule, Example match) {
    Ending ending = lexer.rules().rules().get(rule).ending();
    if (ending instanceof Ending.Closer) {
      return append(match, results(rule, 0).failing.stream().map(Example::text));
    }
    return ending instanceof Ending.BackReferenceCloser closer && !closer.orInputEnd()
        ? Stream.of(match)
        : Stream.empty();
  }

  /** Returns matches of the closer, or of its part before the first back-reference. */
  private Stream<String> openings(int rule) {
    // A space reads better, and keeps the closer from running into the opener.
    return results(rule, 0).matching.stream()
        .flatMap(each -> Stream.of(" ", "", each.before()).map(gap -> gap + each.text()))
        .distinct();
  }

  private Results results(int rule, int search) {
    return byStart.computeIfAbsent(lexer.rules().startOfSearches(rule) + search, this::explore);
  }

  private Results explore(int start) {
    List<Example> matching = new ArrayList<>();
    List<Example> failing = new ArrayList<>();
    try {
      new Explorer(new Side(lexer.rules(), lexer.minimal(), start))
          .exploreEachLeftContext(CodePointSet.ALL, state -> !state.isMarked())
          .forEach(
              (outcomes, examples) ->
                  (outcomes.get(0).rule() == Dfa.NONE ? failing : matching).addAll(examples));
    } catch (Explorer.TooLarge e) {
      // Nothing is proved, so neither list may be empty.
      return new Results(List.of(EMPTY), List.of(EMPTY));
    }
    return new Results(Candidates.shortestFirst(matching), Candidates.shortestFirst(failing));
  }

  private static Stream<Example> append(Example match, Stream<String> tails) {
    return tails.map(tail -> new Example(match.before(), match.text() + tail));
  }

  private static Stream<String> substrings(String text) {
    int[] points = CodePointSet.codePoints(text);
    return IntStream.rangeClosed(0, Math.min(points.length, MAX_GROUP_LENGTH))
        .boxed()
        .flatMap(
            length ->
                IntStream.rangeClosed(0, points.length - length)
                    .mapToObj(from -> new String(points, from, length)))
        .distinct();
  }
}
