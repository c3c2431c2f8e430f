package dev.munch.importer.antlr;

import dev.munch.importer.model.ImportedLexer.Note;
import dev.munch.importer.model.ImportedRule.Patterns;
import dev.munch.io.Location;
import dev.munch.processor.rules.Action.Outcome;

/** A rule whose mode and mode commands are still ANTLR's. {@code rule} names its source. */
record Draft(
    String rule,
    String kind,
    Patterns patterns,
    Outcome outcome,
    String mode,
    StackChange change,
    String comment,
    Location location) {

  Draft with(Patterns other) {
    return new Draft(rule, kind, other, outcome, mode, change, comment, location);
  }

  Draft doing(Outcome otherOutcome, StackChange otherChange) {
    return new Draft(rule, kind, patterns, otherOutcome, mode, otherChange, comment, location);
  }

  Draft in(String otherMode) {
    return new Draft(rule, kind, patterns, outcome, otherMode, change, comment, location);
  }

  Draft withComment(String more) {
    return new Draft(
        rule, kind, patterns, outcome, mode, change, (comment + "\n" + more).strip(), location);
  }

  /** Returns a note on this rule, whose name takes the place of %s. */
  Note note(String what) {
    return new Note(location, what.replace("%s", rule));
  }

  Draft withoutComment() {
    return new Draft(rule, kind, patterns, outcome, mode, change, "", location);
  }
}
