package dev.munch.importer.model;

import dev.munch.io.Location;
import dev.munch.processor.regex.Expr;
import dev.munch.processor.regex.RegexPrinter;
import dev.munch.processor.rules.Action;
import dev.munch.processor.rules.Action.ModeChange;
import dev.munch.processor.rules.Action.Outcome;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.processor.rules.Site;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One {@code @Token}. Its priority follows from its position in {@link ImportedLexer#rules}.
 *
 * @param kind the name of the constant that bears it
 * @param patterns what it matches
 * @param effect what a match does
 * @param modes the modes in which it applies, or {@code *} for all
 * @param comment plain lines to stand above it, or ""
 * @param location where it came from
 */
public record ImportedRule(
    String kind,
    Patterns patterns,
    Effect effect,
    List<String> modes,
    String comment,
    Location location) {

  /** The mode in which a scanner starts. */
  public static final String DEFAULT_MODE = RuleSpec.DEFAULT_MODE;

  /** Returns this rule in other modes, and with another comment. */
  public ImportedRule in(List<String> otherModes, String otherComment) {
    return new ImportedRule(kind, patterns, effect, otherModes, otherComment, location);
  }

  /** The attributes that say what a rule matches. A value that is text becomes a literal. */
  public record Patterns(
      Expr value,
      @Nullable Expr except,
      @Nullable Expr until,
      @Nullable Expr followedBy,
      boolean ignoreCase) {

    /** Returns the patterns of a rule that has only a value. */
    public static Patterns of(Expr value) {
      return new Patterns(value, null, null, null, false);
    }

    /** Returns the rule that has these patterns, as the processor reads it. */
    public RuleSpec toSpec(
        String name, int priority, List<String> modes, Action action, Site site) {
      String literal = literal();
      return new RuleSpec(
          name,
          literal != null ? literal : RegexPrinter.print(value),
          literal != null,
          RegexPrinter.attribute(except),
          RegexPrinter.attribute(followedBy),
          RegexPrinter.attribute(until),
          ignoreCase,
          priority,
          modes,
          action,
          site);
    }

    /** Returns the text to give as {@code literal}, or null if the rule needs a regex. */
    public @Nullable String literal() {
      return value instanceof Expr.Text text && !text.text().isEmpty() ? text.text() : null;
    }
  }

  /** What becomes of the text and of the mode. {@code mode} is the one to enter, or "". */
  public record Effect(Outcome outcome, ModeChange change, String mode) {
    /** Delivers a token, and stays in the mode. */
    public static final Effect TOKEN = new Effect(Outcome.TOKEN, ModeChange.NONE, "");
  }
}
