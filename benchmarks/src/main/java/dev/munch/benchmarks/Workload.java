package dev.munch.benchmarks;

import java.util.Locale;

/** A text, and the rules that every tool has for it. */
enum Workload {
  JAVA("Java", Corpus.JAVA, Grammar.JAVA),
  DENSE("Dense Java", Corpus.DENSE_JAVA, Grammar.JAVA),
  JSON("JSON", Corpus.JSON, Grammar.JSON),
  JAPANESE("Japanese", Corpus.JAPANESE, Grammar.PROSE),
  TEMPLATE("Template", Corpus.TEMPLATE, Grammar.TEMPLATE);

  final String title;
  final Corpus corpus;
  final Grammar grammar;

  Workload(String title, Corpus corpus, Grammar grammar) {
    this.title = title;
    this.corpus = corpus;
    this.grammar = grammar;
  }

  String shortName() {
    return name().toLowerCase(Locale.ROOT);
  }

  String text() {
    return corpus.text();
  }
}
