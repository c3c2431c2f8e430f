package dev.munch.importer.jflex;

import dev.munch.io.Location;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import jflex.core.AbstractLexScan;
import org.jspecify.annotations.Nullable;

/**
 * What a specification says, as written.
 *
 * @param file the file that was named, which may include others
 * @param options what JFlex makes of the directives
 * @param userCode the text before the first {@code %%}
 * @param directives the {@code %} options and blocks
 * @param states as declared, from {@code YYINITIAL} on
 * @param inclusive the states in which a rule applies that names none
 * @param macros as declared
 * @param clauses as declared
 * @param lastComment what stands after the last rule
 * @param sets the classes of the specification's Unicode version
 */
record Spec(
    Path file,
    AbstractLexScan options,
    String userCode,
    List<Directive> directives,
    List<String> states,
    Set<String> inclusive,
    List<Macro> macros,
    List<Clause> clauses,
    String lastComment,
    NamedSets sets) {

  static final String INITIAL = "YYINITIAL";

  /** Returns the name of the class that JFlex would generate, without its type parameters. */
  String className() {
    return options.className().replaceFirst("\\s*<.*", "");
  }

  /**
   * An option or a block of code.
   *
   * @param name with its {@code %}, and a block's with its brace
   * @param value what follows the name, or a block's content
   */
  record Directive(String name, String value, String comment, Location location) {}

  record Macro(String name, Term body, String comment, Location location) {}

  /**
   * One of JFlex's rules.
   *
   * @param states those that it names, itself or through the groups around it
   * @param pattern null for {@code <<EOF>>}
   * @param context what must follow, from {@code /} and {@code $}
   * @param action its own, or after {@code |} that of the next rule
   */
  record Clause(
      Set<String> states,
      boolean atLineStart,
      @Nullable Term pattern,
      @Nullable Term context,
      Code action,
      String comment,
      Location location) {

    /**
     * Of two matches of one length JFlex takes that whose action has the lower line, even if the
     * lines are of different files, and then the later one.
     */
    static final Comparator<Clause> PRECEDENCE =
        Comparator.<Clause>comparingInt(clause -> clause.action.line)
            .thenComparingInt(clause -> -clause.action.index);
  }

  /**
   * An action.
   *
   * @param line as JFlex counts it
   * @param index rises through the specification
   * @param location that of the rule to which it belongs
   */
  record Code(String text, int line, int index, Location location) {}
}
