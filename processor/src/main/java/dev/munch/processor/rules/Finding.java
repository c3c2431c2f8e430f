package dev.munch.processor.rules;

import dev.munch.processor.regex.RegexException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Something to tell the author of a lexer.
 *
 * @param site what is at fault
 * @param message the fault, and on later lines its remedy
 * @param warning which warning this is, or null for an error
 */
public record Finding(Site site, String message, @Nullable Warning warning) {
  private static final String HOW_TO_SUPPRESS = "\nIf it is meant, add @SuppressWarnings(\"";

  /** The warnings, which unlike errors can be suppressed. */
  public enum Warning {
    UNUSED_DEFINITION,
    SUSPICIOUS_RANGE,
    GREEDY_LOOP,
    CUT_BRANCH,
    CUT_CLOSER,
    SKIPPED_LINE_END,
    BARE_DOT,
    BARE_ANCHOR,
    REGEX_AS_LITERAL,
    JAVA_ESCAPE,
    POSIX_CLASS,
    SURROGATE_PAIR,
    SOURCE_ENCODING,
    MISTYPED_MODE,
    UNFILLABLE_NUMBER,
    MISREAD_NUMBER,
    MISWRITTEN_CLASS,
    ESCAPED_BACKSLASH,
    MISSED_CLOSER,
    LAST_LINE,
    SPLIT_CRLF,
    OUTRUN_OPENER,
    OUTRUN_CLOSER,
    GREEDY_RECOVER,
    STOLEN_PREFIX,
    SKIPPED_MARGIN,
    INHERITED_CLASH,
    INHERITED_ORDER,
    LOCAL_LEXER;

    /** Returns the name to give to {@code SuppressWarnings}. */
    public String suppressionName() {
      return "munch:" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** Returns the line that ends the message of a finding that a name suppresses. */
  public static String howToSuppress(String name) {
    return HOW_TO_SUPPRESS + name + "\").";
  }

  /** Returns whether this is a warning, or an error that says how to suppress it. */
  public boolean isSuppressible() {
    return !isError() || message.contains(HOW_TO_SUPPRESS);
  }

  /** Returns an error. */
  public static Finding error(Site site, String problem, String remedy) {
    return new Finding(site, problem + "\n" + remedy, null);
  }

  /** Returns the error for a fault in a regex that belongs to {@code owner}. */
  static Finding error(Site site, String owner, RegexException fault) {
    return new Finding(site, owner + ": " + fault.getMessage(), null);
  }

  /** Returns a warning. */
  public static Finding warning(Warning warning, Site site, String problem, String remedy) {
    return new Finding(site, problem + "\n" + remedy, warning);
  }

  /** Returns whether this finding stops the build. */
  public boolean isError() {
    return warning == null;
  }
}
