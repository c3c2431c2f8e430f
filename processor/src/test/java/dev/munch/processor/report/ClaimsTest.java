package dev.munch.processor.report;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.munch.internal.input.Input;
import dev.munch.internal.input.TextSource;
import dev.munch.internal.match.LongestMatch;
import dev.munch.internal.scan.Fault;
import dev.munch.internal.scan.Lexicon;
import dev.munch.internal.scan.Scan;
import dev.munch.internal.tables.Automaton;
import dev.munch.processor.LexerReader.Found;
import dev.munch.processor.analysis.Explanation.Reason;
import dev.munch.processor.analysis.Explorer.Example;
import dev.munch.processor.analysis.Explorer.Side;
import dev.munch.processor.analysis.Gaps;
import dev.munch.processor.analysis.Overlaps;
import dev.munch.processor.analysis.Overlaps.Overlap;
import dev.munch.processor.analysis.Samples;
import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.processor.rules.Limits;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.processor.unicode.Notation;
import dev.munch.testing.RandomRegex;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds what the report says of a lexer, and the tokenizer of its page, to the runtime. */
class ClaimsTest {
  /** What the runtime matches at a place: a rule or -1, and the length without a closer. */
  private record Match(int rule, int length) {
    static Match of(Lexicon lexicon, int mode, String before, String text) {
      String all = before + text;
      Input input = new Input(TextSource.of(all, all.length()), false);
      LongestMatch matcher = new LongestMatch(lexicon.automaton, input);
      int rule = matcher.find(mode, before.length(), before.length());
      return new Match(
          rule == LongestMatch.UNCLOSED ? matcher.opener() : Math.max(rule, -1),
          (int) matcher.matchEnd() - before.length());
    }
  }

  private static final class Faulty extends RuntimeException {
    private static final long serialVersionUID = 1;

    Faulty(Fault fault) {
      super("@" + fault.offset, null, false, false);
    }
  }

  @Test
  void eachOverlapHappensAsItsRowSaysAndNoneIsLeftOut() throws IOException {
    int rows = 0;
    for (Found found : ExampleLexers.all()) {
      CompiledLexer lexer = found.lexer();
      Lexicon whole = ExampleLexers.lexicon(found, lexer.rules(), lexer.minimal());
      Overlaps overlaps =
          new Overlaps(lexer.rules(), lexer.subsets(), lexer.minimal(), Limits.DEFAULT);
      List<String> texts = texts(lexer);
      for (int loser = 0; loser < lexer.rules().rules().size(); loser++) {
        Rule rule = lexer.rules().rules().get(loser);
        Lexicon alone = alone(found, rule);
        List<Overlap> lost = overlaps.lostBy(loser);
        for (Overlap row : lost) {
          check(found, whole, alone, row);
          rows++;
        }
        for (int mode : rule.modes()) {
          for (String text : texts) {
            Match own = Match.of(alone, 0, "", text);
            Match best = own.rule < 0 ? own : Match.of(whole, mode, "", text);
            if (own.rule >= 0 && best.rule != loser && best.length == own.length) {
              assertWithMessage("%s: %s on %s", found.name(), rule.spec(), Notation.quote(text))
                  .that(lost.stream().map(row -> List.of(row.mode(), row.winner())).toList())
                  .contains(List.of(mode, best.rule));
            }
          }
        }
      }
    }
    assertThat(rows).isGreaterThan(200);
  }

  private static void check(Found found, Lexicon whole, Lexicon alone, Overlap row) {
    Example input = row.example();
    RuleSpec winner = found.lexer().rules().rules().get(row.winner()).spec();
    RuleSpec loser = found.lexer().rules().rules().get(row.loser()).spec();
    Match won = Match.of(whole, row.mode(), input.before(), input.text());
    Match lost = Match.of(alone, 0, input.before(), input.text());
    String claim = found.name() + ": " + row;

    assertWithMessage(claim).that(List.of(won.rule, lost.rule)).isEqualTo(List.of(row.winner(), 0));
    if (row.reason() == Reason.LENGTH || (winner.followedBy() + loser.followedBy()).isEmpty()) {
      assertWithMessage(claim).that(won.length).isEqualTo(input.mark());
      assertWithMessage(claim).that(lost.length).isEqualTo(input.mark());
    }
    boolean isTrue =
        switch (row.reason()) {
          case WON -> false;
          case LENGTH -> !winner.followedBy().isEmpty();
          case PRIORITY -> winner.priority() > loser.priority();
          case LITERAL -> winner.literal() && !loser.literal();
          case ORDER -> winner.priority() == loser.priority() && row.winner() < row.loser();
          case RECOVER -> loser.isRecovery();
        };
    assertWithMessage(claim).that(isTrue).isTrue();
  }

  @Test
  void inputFailsWhereTheGapsSayAndNowhereElse() throws IOException {
    for (Found found : ExampleLexers.all()) {
      CompiledLexer lexer = found.lexer();
      Lexicon whole = ExampleLexers.lexicon(found, lexer.rules(), lexer.minimal());
      for (int mode = 0; mode < lexer.rules().modes().size(); mode++) {
        Gaps gaps = Gaps.of(lexer.rules(), lexer.minimal(), mode);
        Example failure = gaps.example();
        assertThat(failure == null).isEqualTo(gaps.sometimes().isEmpty());
        if (failure != null) {
          assertThat(Match.of(whole, mode, failure.before(), failure.text()).rule).isEqualTo(-1);
        }
        for (String text : texts(lexer)) {
          for (String before : List.of("", "a", "\n")) {
            int first = text.codePointAt(0);
            boolean fails = Match.of(whole, mode, before, text).rule < 0;
            assertWithMessage("%s, mode %s: %s", found.name(), mode, Notation.quote(text))
                .that(gaps.sometimes().contains(first) || fails == gaps.always().contains(first))
                .isTrue();
          }
        }
      }
    }
  }

  @Test
  void thePagesTokenizerGivesTheRuntimesTokensAndFaults(@TempDir Path directory) throws Exception {
    StringBuilder script = new StringBuilder();
    try (InputStream in = ReportPage.class.getResourceAsStream("tokenizer.js")) {
      script.append(new String(in.readAllBytes(), UTF_8));
    }
    script.append(
        """
        const show = (tables, text, mode) => console.log(tokenize(tables, text, mode)
            .map(({ kind, start, end, fault }) => `${fault ? "@" + fault.at : kind}:${start}-${end}`).join(" "));
        let tables;
        """);
    List<String> cases = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    for (Found found : ExampleLexers.all()) {
      CompiledLexer lexer = found.lexer();
      String packed = ExampleLexers.tables(lexer.rules(), lexer.minimal());
      script.append("tables = unpack(" + Notation.quote(packed) + ");\n");
      Lexicon lexicon = ExampleLexers.lexicon(found, lexer.rules(), lexer.minimal());
      for (String text : texts(lexer)) {
        int mode = cases.size() % lexer.rules().modes().size();
        script.append("show(tables, " + Notation.quote(text) + ", " + mode + ");\n");
        cases.add(found.name() + ", mode " + mode + ": " + Notation.quote(text));
        expected.add(scan(lexicon, text, mode));
      }
    }

    List<String> actual = runNode(Files.writeString(directory.resolve("test.js"), script));

    assertThat(actual).hasSize(expected.size());
    for (int index = 0; index < expected.size(); index++) {
      assertWithMessage(cases.get(index)).that(actual.get(index)).isEqualTo(expected.get(index));
    }
  }

  private static String scan(Lexicon lexicon, String text, int mode) {
    Scan scan = new Scan(lexicon, TextSource.of(text, text.length()), Faulty::new);
    scan.changeMode(Automaton.GO_TO, mode);
    List<String> tokens = new ArrayList<>();
    while (true) {
      String kind;
      try {
        kind = String.valueOf(scan.next());
      } catch (Faulty e) {
        kind = e.getMessage();
      }
      if (scan.token.isEnd()) {
        return String.join(" ", tokens);
      }
      tokens.add(kind + ":" + scan.token.start() + "-" + scan.token.end());
    }
  }

  private static List<String> runNode(Path script) throws IOException {
    Process node;
    try {
      node = new ProcessBuilder("node", script.toString()).redirectErrorStream(true).start();
    } catch (IOException e) {
      return abort("Put node on the path to test the report's tokenizer.");
    }
    return new String(node.getInputStream().readAllBytes(), UTF_8).lines().toList();
  }

  private static Lexicon alone(Found found, Rule rule) {
    Side side = Side.alone(rule, Limits.DEFAULT);
    return ExampleLexers.lexicon(found, side.lexer(), side.dfa());
  }

  /** Returns texts that reach the lexer's states, strung together at random. */
  private static List<String> texts(CompiledLexer lexer) {
    Samples samples =
        new Samples(lexer.minimal(), lexer.rules().startOfSearches(lexer.rules().rules().size()));
    List<String> pieces = samples.states().mapToObj(samples::of).toList();
    Random random = new Random(pieces.size());
    List<String> texts = new ArrayList<>();
    while (texts.size() < 80) {
      String text =
          random
              .ints(1 + random.nextInt(5), 0, pieces.size())
              .mapToObj(i -> random.nextInt(4) > 0 ? pieces.get(i) : RandomRegex.text(random, 1, 1))
              .collect(joining());
      if (!text.isEmpty() && text.codePoints().allMatch(c -> c < 0xD800 || c > 0xDFFF)) {
        texts.add(text);
      }
    }
    return texts;
  }
}
