package dev.munch.benchmarks;

import static dev.munch.benchmarks.Tools.jflex;
import static dev.munch.benchmarks.Tools.munch;

import dev.munch.sample.JavaTokenScanner;
import dev.munch.sample.PythonToken;
import dev.munch.sample.PythonTokenScanner;
import dev.munch.sample.WordTokenScanner;
import java.io.StringReader;
import java.util.List;
import java.util.stream.Stream;

/** The table of uses. The build writes the variants of the Java rules: see {@code JavaVariants}. */
final class Uses {
  /** Each workload as one long text, from each source. */
  static final List<Use> TEXTS =
      Stream.of(Workload.values())
          .flatMap(
              workload ->
                  Stream.of(Source.STRING, Source.UTF8, Source.READER)
                      .map(source -> text(workload, source)))
          .toList();

  private static final List<Use> ON_REAL_TEXT =
      List.of(
          lines(Source.STRING),
          lines(Source.UTF8),
          lines(Source.READER),
          lines(Source.CHARS),
          new Use(
              "page",
              "Inputs of about 1,300 chars",
              () -> Corpus.DENSE_JAVA.pieces(1280),
              munch(JavaTokenScanner::of, Drain::munch),
              jflex(JavaFlex::new, Drain::jflex)),
          new Use(
              "files",
              "A new scanner for each file",
              Corpus::javaFiles,
              inputs -> Tools.each(inputs, file -> Drain.munch(JavaTokenScanner.of(file))),
              inputs ->
                  Tools.each(inputs, file -> Drain.jflex(new JavaFlex(new StringReader(file))))),
          new Use(
              "parser",
              "A `Reader` for each file, text and line of each token, some `pushBack`",
              Corpus::javaFiles,
              Tools.munchReading(JavaTokenScanner::of, Steering::munchParsing),
              jflex(JavaLineFlex::new, Steering::jflexParsing)),
          new Use(
              "skipped",
              "`nextWithSkipped()`, against JFlex returning every match",
              Corpus.JAVA::whole,
              munch(TriviaTokenScanner::of, Drain::munchWithSkipped),
              jflex(TriviaFlex::new, Drain::jflex)),
          new Use(
              "kept",
              "`setKeepSkipped(true)`, against the same",
              Corpus.JAVA::whole,
              munch(TriviaTokenScanner::of, Drain::munchKeepingSkipped),
              jflex(TriviaFlex::new, Drain::jflex)),
          new Use(
              "lexeme",
              "`lexeme()` of each token, against JFlex building the same record",
              Corpus.JAVA::whole,
              munch(JavaTokenScanner::of, Drain::munchWithLexemes),
              jflex(JavaPlaceFlex::new, Drain::jflexWithLexemes)),
          new Use(
              "find",
              "`find()` of two rare patterns",
              Corpus.JAVA::whole,
              munch(RareTokenScanner::of, Drain::munchFinding),
              jflex(RareFlex::new, Drain::jflex)),
          new Use(
              "text",
              "`text()` on every token",
              Corpus.JAVA::whole,
              munch(JavaTokenScanner::of, Drain::munchWithText),
              jflex(JavaFlex::new, Drain::jflexWithText)),
          new Use(
              "place",
              "`line()` and `column()` on every token",
              Corpus.JAVA::whole,
              munch(JavaTokenScanner::of, Drain::munchWithPlaces),
              jflex(JavaPlaceFlex::new, Drain::jflexWithPlaces)),
          new Use(
              "peek",
              "`peek()` before each `next()`",
              Corpus.JAVA::whole,
              munch(JavaTokenScanner::of, Steering::munchPeeking),
              jflex(JavaFlex::new, Steering::jflexPeeking)),
          new Use(
              "switch",
              "The parser sets one of two similar modes after each token",
              Corpus.JAVA::whole,
              munch(OperandTokenScanner::of, Steering::munchSwitching),
              jflex(OperandFlex::new, Steering::jflexSwitching)),
          new Use(
              "assign",
              "A mode set for the token after each `=`",
              Corpus.JAVA::whole,
              munch(OperandTokenScanner::of, Steering::munchAfterAssignment),
              jflex(OperandFlex::new, Steering::jflexAfterAssignment)),
          new Use(
              "pushback",
              "`pushBack` splits each operator of several chars",
              Corpus.JAVA::whole,
              munch(JavaTokenScanner::of, Steering::munchSplitting),
              jflex(JavaFlex::new, Steering::jflexSplitting)),
          new Use(
              "marks",
              "A mark at each `(`, rewound after three tokens",
              Corpus.JAVA::whole,
              munch(JavaTokenScanner::of, Steering::munchTrying),
              jflex(JavaFlex::new, Steering::jflexTrying)),
          new Use(
              "caret",
              "A rule with `^`, taken on most lines",
              Corpus.JAVA::whole,
              munch(IndentTokenScanner::of, Drain::munch),
              jflex(IndentFlex::new, Drain::jflex)),
          new Use(
              "keywords",
              "1,000 more keywords that occur, a kind each",
              Corpus.JAVA::whole,
              munch(KeywordTokenScanner::of, Drain::munch),
              jflex(KeywordFlex::new, Drain::jflex)),
          new Use(
              "rollback",
              "Short rollbacks, at each `name.` and `()`",
              Corpus.JAVA::whole,
              munch(RetreatTokenScanner::of, Drain::munch),
              jflex(RetreatFlex::new, Drain::jflex)),
          new Use(
              "more",
              "Comments by `more`",
              Corpus.JAVA::whole,
              munch(MoreTokenScanner::of, Drain::munch),
              jflex(MoreFlex::new, Drain::jflex)),
          new Use(
              "until",
              "Comments in Lua's long brackets, by `until`",
              Corpus.BRACKETED_JAVA::whole,
              munch(BracketTokenScanner::of, Drain::munch),
              jflex(BracketFlex::new, Drain::jflex)),
          new Use(
              "boundary",
              "`find()` of words between `\\b`s",
              Corpus.JAVA::whole,
              munch(WholeWordTokenScanner::of, Drain::munchFinding),
              jflex(WholeWordFlex::new, Drain::jflex)),
          new Use(
              "words",
              "The word-breaking sample, against Lucene's scanner",
              Corpus.EUROPARL::whole,
              munch(WordTokenScanner::of, Words::munch),
              Words::lucene),
          new Use(
              "python",
              "The Python sample",
              Corpus.PYTHON::whole,
              munch(
                  PythonTokenScanner::of,
                  scanner -> Drain.munchUpTo(PythonToken.ENDMARKER, scanner)),
              jflex(PythonFlex::new, Drain::jflex)));

  /** Each against the class whose place it takes. The build imports them: see {@code DropIns}. */
  private static final List<Use> DROP_INS =
      Stream.of(Workload.JAVA, Workload.DENSE)
          .map(
              workload ->
                  new Use(
                      "jflex-drop-in-" + workload.shortName(),
                      workload.title + ", JFlex's drop-in class",
                      workload.corpus::whole,
                      jflex(JavaFlexDropIn::new, Drain::jflex),
                      jflex(JavaFlex::new, Drain::jflex)))
          .toList();

  /** All that is not plain scanning of one long text. */
  static final List<Use> OTHERS =
      Stream.of(ON_REAL_TEXT, ShortWords.USES, DROP_INS).flatMap(List::stream).toList();

  private Uses() {}

  static Use named(String name) {
    return all().filter(use -> use.name().equals(name)).findFirst().orElseThrow();
  }

  static Stream<Use> all() {
    return Stream.concat(TEXTS.stream(), OTHERS.stream());
  }

  static Stream<Job> jobs() {
    return all().flatMap(use -> Stream.of(use.munch(), use.peer()));
  }

  private static Use lines(Source source) {
    return new Use(
            "line" + source.suffix,
            "Inputs of one line, " + source.title,
            () -> Corpus.DENSE_JAVA.pieces(1),
            source.munch(Grammar.JAVA),
            source.jflex(Grammar.JAVA))
        .checkedAgainst(Source.STRING.munch(Grammar.JAVA));
  }

  static Use text(Workload workload, Source source) {
    return new Use(
            workload.shortName() + source.suffix,
            workload.title + ", " + source.title,
            workload.corpus::whole,
            source.munch(workload.grammar),
            source.jflex(workload.grammar))
        .checkedAgainst(Source.STRING.munch(workload.grammar));
  }
}
