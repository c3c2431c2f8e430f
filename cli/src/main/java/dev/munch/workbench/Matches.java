package dev.munch.workbench;

import dev.munch.internal.input.Input;
import dev.munch.internal.input.Place;
import dev.munch.internal.input.Source;
import dev.munch.internal.scan.Cursor;
import dev.munch.internal.scan.Fault;
import dev.munch.internal.scan.Scan;
import dev.munch.internal.tables.Automaton;
import dev.munch.processor.analysis.MatchExplainer;
import dev.munch.processor.rules.Action;
import org.jspecify.annotations.Nullable;

/** Runs the runtime on a loaded lexer, which has no enum, and stops at every match and fault. */
final class Matches {
  /** How the runtime reports a fault here. */
  private static final class Faulty extends RuntimeException {
    private static final long serialVersionUID = 1;

    Faulty(Fault fault) {
      super(fault.message, null, false, false);
    }
  }

  private final LoadedLexer lexer;
  private final Scan scan;
  private final Cursor token;
  private int modeBefore;
  private @Nullable String fault;

  Matches(LoadedLexer lexer, Source source, int mode) {
    this.lexer = lexer;
    scan = new Scan(lexer.lexicon(), source, Faulty::new);
    scan.changeMode(Automaton.GO_TO, mode);
    token = scan.token;
  }

  void setSourceName(String name) {
    scan.faults().setSourceName(name);
  }

  /** Returns false at the end of input. */
  boolean advance() {
    modeBefore = token.mode();
    fault = null;
    try {
      return scan.nextWithSkipped();
    } catch (Faulty e) {
      fault = e.getMessage();
      return true;
    }
  }

  /** Returns the ordinal of the kind, or -1 for a fault or a skipped match that has none. */
  int kind() {
    return token.kind() < lexer.kinds().size() ? token.kind() : -1;
  }

  boolean isSkipped() {
    return token.isMatched()
        && lexer.rule(token.matchedRule()).action().outcome() == Action.Outcome.SKIP;
  }

  /** Returns the message for unmatched text and other faults, or else null. */
  @Nullable String message() {
    Fault unmatched = fault == null ? scan.faults().ofUnmatched() : null;
    return unmatched != null ? unmatched.message : fault;
  }

  /** Returns the mode in which the match started. */
  int mode() {
    return modeBefore;
  }

  long start() {
    return token.start();
  }

  long end() {
    return token.end();
  }

  String text() {
    return token.input().text(start(), end());
  }

  Place place() {
    return scan.place(token, start());
  }

  /** Returns the text around the match's start. */
  MatchExplainer.Text surroundings() {
    Input input = token.input();
    input.beginToken(start());
    long first = start() > 2 ? 0 : input.contentStart();
    return index -> start() + index < first ? Input.END : input.unitAt(start() + index);
  }
}
