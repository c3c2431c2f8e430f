package dev.munch.benchmarks;

/** A text, and the rules to scan it with. */
public enum Workload {
  JAVA("Java", Grammar.JAVA),
  DENSE_JAVA("Dense Java", Grammar.JAVA),
  JSON("JSON", Grammar.JSON),
  JAPANESE("Japanese", Grammar.PROSE),
  TEMPLATE("Template", Grammar.TEMPLATE);

  final String title;
  final Grammar grammar;

  Workload(String title, Grammar grammar) {
    this.title = title;
    this.grammar = grammar;
  }

  String text() {
    return switch (this) {
      case JAVA -> Corpus.java();
      case DENSE_JAVA -> Corpus.denseJava();
      case JSON -> Corpus.json();
      case JAPANESE -> Corpus.japanese();
      case TEMPLATE -> TemplateGenerator.generate();
    };
  }
}
