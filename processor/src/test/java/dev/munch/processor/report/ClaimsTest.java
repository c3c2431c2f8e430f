package dev.munch.processor.report;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.Objects.requireNonNull;

import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.processor.report.Failures.Cause;
import dev.munch.processor.report.Failures.Failure;
import dev.munch.processor.report.Overlaps.Overlap;
import dev.munch.processor.report.Replay.Input;
import dev.munch.processor.rules.Limits;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.processor.unicode.Notation;
import dev.munch.testing.NaiveLexer;
import dev.munch.testing.NaiveLexer.Match;
import dev.munch.testing.NaiveLexer.Result;
import dev.munch.testing.NaiveLexer.Step;
import dev.munch.testing.RandomLexer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * Replays every claim that the report makes of random lexers on a lexer built from {@code
 * java.util.regex}, which shares no automaton and no matcher with the report.
 */
class ClaimsTest {
  private static final int LEXERS = Integer.getInteger("report.lexers", 120);
  private static final int TEXTS = 40;

  private static final List<Subject> SUBJECTS =
      ExampleLexers.random(LEXERS).stream().map(Subject::of).toList();

  private record Subject(RandomLexer rules, Witnesses witnesses, NaiveLexer reference) {
    static Subject of(RandomLexer rules) {
      return new Subject(rules, new Witnesses(rules.compile()), new NaiveLexer(rules.rules()));
    }

    CompiledLexer lexer() {
      return witnesses.lexer;
    }

    String mode(int index) {
      return lexer().rules().modes().get(index);
    }

    RuleSpec rule(int index) {
      return lexer().rules().rules().get(index).spec();
    }

    List<Step> steps(Input input) {
      return requireNonNull(reference.steps(input.text(), mode(input.mode())));
    }

    Optional<Step> firstError(Input input) {
      return steps(input).stream().filter(step -> step.result() != Result.MATCHED).findFirst();
    }

    List<String> texts() {
      return ExampleLexers.texts(lexer(), TEXTS);
    }
  }

  @Test
  void eachErrorHappensAsItsRowSays() {
    Set<Cause> causes = EnumSet.noneOf(Cause.class);
    for (Subject subject : SUBJECTS) {
      for (Failure row : new Failures(subject.witnesses).rows()) {
        Replay.Step shown = row.error();
        Optional<Step> error = subject.firstError(shown.input());
        assertWithMessage("%s\n%s\n%s", subject.rules, row, error)
            .that(
                error
                    .filter(step -> describes(subject, row, shown.input(), step))
                    .map(step -> List.of(step.tokenStart(), step.end())))
            .hasValue(List.of(shown.start(), shown.end()));
        causes.add(row.cause());
      }
    }
    assertThat(causes).containsExactlyElementsIn(Cause.values());
  }

  @Test
  void noRuleMatchesAtACharacterOfWhichARowSaysSo() {
    int checked = 0;
    for (Subject subject : SUBJECTS) {
      for (Failure row : new Failures(subject.witnesses).rows()) {
        for (String text :
            row.cause() == Cause.NEVER_MATCHED ? subject.texts() : List.<String>of()) {
          for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            if (row.first().contains(text.codePointAt(at))) {
              assertWithMessage("%s\n%s", subject.rules, Notation.quote(text))
                  .that(subject.reference.matches(text, subject.mode(row.mode()), at))
                  .isEmpty();
              checked++;
            }
          }
        }
      }
    }
    assertThat(checked).isGreaterThan(10 * LEXERS);
  }

  @Test
  void aListOfErrorsThatIsCalledCompleteHasTheFirstErrorOfEveryText() {
    int complete = 0;
    for (Subject subject : SUBJECTS) {
      Failures failures = new Failures(subject.witnesses);
      complete += failures.isComplete() ? 1 : 0;
      for (String text : failures.isComplete() ? subject.texts() : List.<String>of()) {
        Input input = new Input(0, text);
        Optional<Step> unlisted =
            subject
                .firstError(input)
                .filter(
                    error ->
                        failures.rows().stream()
                            .noneMatch(row -> describes(subject, row, input, error)));
        assertWithMessage("%s\n%s", subject.rules, input).that(unlisted).isEmpty();
      }
    }
    assertThat(complete).isGreaterThan(LEXERS / 2);
  }

  @Test
  void eachOverlapHappensAsItsRowSaysAndACompleteListLacksNone() {
    int rows = 0;
    int complete = 0;
    for (Subject subject : SUBJECTS) {
      Overlaps overlaps = Overlaps.of(subject.witnesses, Limits.DEFAULT);
      List<List<Object>> listed = new ArrayList<>();
      for (Overlap row : overlaps.rows()) {
        check(subject, row);
        listed.add(
            List.of(
                subject.mode(row.step().mode()),
                subject.rule(row.winner()),
                subject.rule(row.loser())));
      }
      rows += listed.size();
      complete += overlaps.isComplete() ? 1 : 0;
      for (String text : overlaps.isComplete() ? subject.texts() : List.<String>of()) {
        for (Step step : subject.steps(new Input(0, text))) {
          for (RuleSpec loser : losers(subject, text, step)) {
            assertWithMessage("%s\n%s", subject.rules, Notation.quote(text))
                .that(listed)
                .contains(List.of(step.mode(), requireNonNull(step.winner()).rule(), loser));
          }
        }
      }
    }
    assertThat(rows).isGreaterThan(LEXERS);
    assertThat(complete).isGreaterThan(LEXERS / 2);
  }

  @Test
  void theStartTextOfEachModeHasNoError() {
    int length = 0;
    for (Subject subject : SUBJECTS) {
      StartText texts = new StartText(subject.witnesses);
      for (int mode = 0; mode < subject.lexer().rules().modes().size(); mode++) {
        Input input = new Input(mode, texts.of(mode));
        assertWithMessage("%s\n%s", subject.rules, input).that(subject.firstError(input)).isEmpty();
        length += input.text().length();
      }
    }
    assertThat(length).isGreaterThan(2 * LEXERS);
  }

  private static boolean describes(Subject subject, Failure row, Input input, Step error) {
    Result claimed =
        switch (row.cause()) {
          case NEVER_MATCHED, NOT_MATCHED -> Result.NO_MATCH;
          case UNCLOSED -> Result.UNCLOSED;
          case RECOVERED -> Result.RECOVERED;
          case NOTHING_TO_POP -> Result.NOTHING_TO_POP;
          case UNFINISHED -> Result.UNFINISHED;
        };
    return error.result() == claimed
        && error.mode().equals(subject.mode(row.mode()))
        && (error.winner() == null
            ? row.first().contains(input.text().codePointAt(error.start()))
            : error.winner().rule().equals(subject.rule(row.rule())));
  }

  private static void check(Subject subject, Overlap row) {
    Replay.Step shown = row.step();
    String text = shown.input().text();
    RuleSpec winner = subject.rule(row.winner());
    RuleSpec loser = subject.rule(row.loser());
    String claim = subject.rules + "\n" + row;
    List<Step> steps = subject.steps(shown.input());
    List<Step> marked =
        steps.stream()
            .filter(step -> step.start() == shown.start() && step.end() == shown.end())
            .filter(step -> step.mode().equals(subject.mode(shown.mode())))
            .limit(1)
            .toList();
    assertWithMessage(claim).that(marked).hasSize(1);
    Step step = marked.get(0);
    Match won = requireNonNull(step.winner(), claim);
    assertWithMessage(claim).that(won.rule()).isEqualTo(winner);
    assertWithMessage(claim).that(losers(subject, text, step)).contains(loser);
    for (Step earlier : steps.subList(0, steps.indexOf(step))) {
      assertWithMessage(claim).that(earlier.result()).isEqualTo(Result.MATCHED);
    }

    boolean isTie =
        subject.reference.matches(text, step.mode(), step.start()).stream()
            .anyMatch(lost -> lost.rule().equals(loser) && lost.contextEnd() == won.contextEnd());
    boolean hasSameRank = winner.priority() == loser.priority();
    boolean isTrue =
        switch (row.reason()) {
          case WON -> false;
          case LENGTH -> !isTie && !(winner.followedBy() + loser.until()).isEmpty();
          case RECOVER -> isTie && loser.isRecovery() && !winner.isRecovery();
          case PRIORITY -> isTie && winner.priority() > loser.priority();
          case LITERAL -> isTie && hasSameRank && winner.literal() && !loser.literal();
          case ORDER -> isTie && hasSameRank && winner.action().kind() < loser.action().kind();
        };
    assertWithMessage(claim).that(isTrue).isTrue();
  }

  /** Returns the rules that want the same text as a step's winner. */
  private static List<RuleSpec> losers(Subject subject, String text, Step step) {
    Match won = step.winner();
    return subject.reference.matches(text, step.mode(), step.start()).stream()
        .filter(
            lost ->
                won != null
                    && !lost.rule().equals(won.rule())
                    && (lost.end() == won.end()
                        || lost.contextEnd() == won.contextEnd()
                        || !lost.rule().until().isEmpty()))
        .map(Match::rule)
        .toList();
  }
}
