package dev.munch.benchmarks;

import static dev.munch.benchmarks.Tools.jflex;
import static dev.munch.benchmarks.Tools.munch;

import dev.munch.sample.JavaTokenScanner;
import dev.munch.sample.PythonToken;
import dev.munch.sample.PythonTokenScanner;
import java.io.StringReader;
import java.util.List;
import java.util.stream.Stream;

/** The table of uses. The build writes the variants of the Java rules: see {@code JavaVariants}. */
final class Uses {
  /** Each workload as one long text, and Java from the other sources. */
  private static final List<Use> TEXTS =
      Stream.concat(
              Stream.of(Workload.values()).map(workload -> text(workload, Source.STRING)),
              Stream.of(text(Workload.JAVA, Source.UTF8), text(Workload.JAVA, Source.READER)))
          .toList();

  private static final List<Use> ON_REAL_TEXT =
      List.of(
          lines(Source.STRING),
          lines(Source.READER),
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
              "caret",
              "A rule with `^`, taken on most lines",
              Corpus.JAVA::whole,
              munch(IndentTokenScanner::of, Drain::munch),
              jflex(IndentFlex::new, Drain::jflex)),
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
              "python",
              "The Python sample",
              Corpus.PYTHON::whole,
              munch(
                  PythonTokenScanner::of,
                  scanner -> Drain.munchUpTo(PythonToken.ENDMARKER, scanner)),
              jflex(PythonFlex::new, Drain::jflex)));

  static final List<Use> ALL =
      Stream.of(TEXTS, ON_REAL_TEXT, ShortWords.USES, AntlrUses.USES, JflexDropIns.USES)
          .flatMap(List::stream)
          .toList();

  private Uses() {}

  static Use named(String name) {
    return ALL.stream().filter(use -> use.name().equals(name)).findFirst().orElseThrow();
  }

  static Stream<Job> jobs() {
    return ALL.stream().flatMap(use -> Stream.of(use.munch(), use.peer()));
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

  private static Use text(Workload workload, Source source) {
    return new Use(
            workload.shortName() + source.suffix,
            workload.title + ", " + source.title,
            workload.corpus::whole,
            source.munch(workload.grammar),
            source.jflex(workload.grammar))
        .checkedAgainst(Source.STRING.munch(workload.grammar));
  }
}
