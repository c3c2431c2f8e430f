package dev.munch.benchmarks;

import static dev.munch.benchmarks.Tools.jflex;

import java.util.List;
import java.util.function.Supplier;

/** Drop-in classes, each against JFlex's class. The build imports them: see {@code DropIns}. */
final class JflexDropIns {
  static final List<Use> USES =
      List.of(
          plain("java", "Java", Corpus.JAVA::whole),
          plain("dense", "Dense Java", Corpus.DENSE_JAVA::whole),
          plain("line", "Inputs of one line", () -> Corpus.DENSE_JAVA.pieces(1)),
          new Use(
              "jflex-drop-in-parser",
              "Text and line of each token, some `yypushback`, JFlex's drop-in class",
              Corpus::javaFiles,
              jflex(JavaLineFlexDropIn::new, Steering::jflexParsing),
              jflex(JavaLineFlex::new, Steering::jflexParsing)),
          new Use(
              "jflex-drop-in-caret",
              "A rule with `^`, JFlex's drop-in class",
              Corpus.JAVA::whole,
              jflex(IndentFlexDropIn::new, Drain::jflex),
              jflex(IndentFlex::new, Drain::jflex)));

  private JflexDropIns() {}

  private static Use plain(String name, String title, Supplier<List<String>> inputs) {
    return new Use(
        "jflex-drop-in-" + name,
        title + ", JFlex's drop-in class",
        inputs,
        jflex(JavaFlexDropIn::new, Drain::jflex),
        jflex(JavaFlex::new, Drain::jflex));
  }
}
