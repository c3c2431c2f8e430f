package dev.munch.importer.model;

import dev.munch.io.Location;
import dev.munch.processor.regex.Expr;
import dev.munch.processor.regex.RegexPrinter;
import dev.munch.processor.rules.LexerSpec;
import dev.munch.processor.rules.Site;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a reader found. Every comment is plain lines without comment marks, or "". The names of
 * kinds, modes and definitions come from {@link NameScope}.
 *
 * @param name the name that the file suggests for the enum
 * @param comment what stands at the top of the file, such as its licence
 * @param definitions in the order to write them
 * @param inherits the modes that take over the rules of others
 * @param kinds the constants, in the order to write them
 * @param rules in order of precedence: of two matches of one length, the earlier rule's wins
 * @param notes what was not carried over
 * @param inexactKinds the kinds whose rules may match other text than the original's, as when a
 *     predicate is taken as true
 */
public record ImportedLexer(
    String name,
    String comment,
    List<Definition> definitions,
    List<Inherit> inherits,
    List<Kind> kinds,
    List<ImportedRule> rules,
    List<Note> notes,
    Set<String> inexactKinds) {

  /** One {@code @Define}. */
  public record Definition(
      String name, Expr regex, @Nullable Expr except, String comment, Location location) {

    /** Returns it as the processor reads it, which reports its findings at the site. */
    public LexerSpec.Definition toSpec(Site site) {
      return new LexerSpec.Definition(
          name,
          RegexPrinter.attribute(regex),
          RegexPrinter.attribute(except),
          /* shared= */ false,
          site);
    }
  }

  /** One {@code @Inherit}. */
  public record Inherit(String mode, String from) {}

  /** One constant. Its channel is ANTLR's, on which 0 is the parser's. */
  public record Kind(String name, boolean isEndOfInput, int channel, String comment) {
    /** Returns an ordinary kind. */
    public static Kind of(String name, String comment) {
      return new Kind(name, false, 0, comment);
    }
  }

  /** Something that was not carried over, in one line that says what and, if it can, the remedy. */
  public record Note(Location location, String text) {}
}
