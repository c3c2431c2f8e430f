package dev.munch.commands;

import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.processor.pipeline.Matches;
import dev.munch.processor.rules.RuleSpec;
import java.util.List;

/**
 * A lexer from a file of any kind, with the tables that its scanner would have.
 *
 * @param channels by kind, its channel if the file is ANTLR's; else empty
 * @param notes what the file says beyond its rules, such as code
 */
record LoadedLexer(
    CompiledLexer compiled,
    List<String> kinds,
    int unmatchedKind,
    List<Integer> channels,
    List<String> notes,
    Matches matches) {

  static LoadedLexer of(
      CompiledLexer lexer,
      List<String> kinds,
      int unmatchedKind,
      List<Integer> channels,
      List<String> notes) {
    Matches matches = new Matches(lexer.rules(), lexer.minimal(), kinds, unmatchedKind);
    return new LoadedLexer(lexer, kinds, unmatchedKind, channels, notes, matches);
  }

  List<String> modes() {
    return compiled.rules().modes();
  }

  RuleSpec rule(int index) {
    return compiled.rules().rules().get(index).spec();
  }
}
