package dev.munch.processor.declaration;

import dev.munch.processor.rules.Action;
import dev.munch.processor.rules.Action.ModeChange;
import dev.munch.processor.rules.Action.Outcome;
import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.RuleSpec;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one {@code @Token}, and refuses attributes that contradict each other. */
final class TokenReader {
  private TokenReader() {}

  /** Returns the rule, or null if it has no text to check. */
  static @Nullable RuleSpec read(
      Annotation token, int kind, boolean lexerIgnoresCase, List<Finding> errors) {
    String regex = token.string("value");
    String literal = token.string("literal");
    if (!regex.isEmpty() && !literal.isEmpty()) {
      errors.add(
          error(
              token,
              " has both a regex and a literal.",
              "Keep one, or write two @Token annotations."));
      return null;
    }
    if (!token.has("value") && !token.has("literal")) {
      errors.add(
          error(
              token,
              " has neither a regex nor a literal.",
              "Write @Token(\"[a-z]+\") or @Token(literal = \"+\")."));
      return null;
    }
    if (token.flag("skip") && token.flag("more")) {
      errors.add(
          error(
              token,
              " has both skip and more.",
              "Keep one: skip drops the text, and more keeps it."));
    }
    if (!token.string("followedBy").isEmpty() && !token.string("until").isEmpty()) {
      errors.add(
          error(
              token,
              " has both followedBy and until.",
              "Keep until, and write the context as a look-ahead, (?=...), at the end of the opener"
                  + " or of the closer."));
      return null;
    }
    List<ModeChange> changes = modeChanges(token);
    if (changes.size() > 1) {
      errors.add(
          error(
              token,
              " has more than one of push, pop and goTo.",
              "Keep one. To pop and then push a mode, write goTo."));
    }
    ModeChange change = changes.isEmpty() ? ModeChange.NONE : changes.get(0);
    String target = token.string(change == ModeChange.PUSH ? "push" : "goTo");
    return new RuleSpec(
        Placement.nameOf(token.element()),
        regex + literal,
        regex.isEmpty() && token.has("literal"),
        token.string("except"),
        token.string("followedBy"),
        token.string("until"),
        token.string("recover"),
        token.string("label"),
        token.get("ignoreCase", Boolean.class, lexerIgnoresCase),
        token.get("priority", Integer.class, 0),
        token.has("in") ? token.strings("in") : List.of(RuleSpec.DEFAULT_MODE),
        new Action(kind, outcome(token), change, target),
        token.site());
  }

  private static Finding error(Annotation token, String predicate, String remedy) {
    return Finding.error(token.site(), Placement.nameOf(token.element()) + predicate, remedy);
  }

  private static Outcome outcome(Annotation token) {
    if (token.flag("skip")) {
      return Outcome.SKIP;
    }
    return token.flag("more") ? Outcome.MORE : Outcome.TOKEN;
  }

  private static List<ModeChange> modeChanges(Annotation token) {
    List<ModeChange> changes = new ArrayList<>();
    if (!token.string("push").isEmpty()) {
      changes.add(ModeChange.PUSH);
    }
    if (token.flag("pop")) {
      changes.add(ModeChange.POP);
    }
    if (!token.string("goTo").isEmpty()) {
      changes.add(ModeChange.GO_TO);
    }
    return changes;
  }
}
