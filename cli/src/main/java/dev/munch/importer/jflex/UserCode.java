package dev.munch.importer.jflex;

import dev.munch.importer.jflex.Spec.Code;
import dev.munch.importer.jflex.Spec.Directive;
import dev.munch.importer.model.ImportedLexer.Note;
import dev.munch.io.Location;
import dev.munch.io.SourceFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** All the Java in a specification, and what it asks of the class around it. */
final class UserCode {
  private static final Pattern INTERNAL = Pattern.compile("\\b(?:zz[A-Z]|ZZ_|yy_)\\w++");

  /** The internals of JFlex's class that the drop-in class has too. */
  private static final Set<String> KEPT =
      Set.of(
          ("zzReader zzBuffer zzStartRead zzMarkedPos zzCurrentPos zzEndRead zzLexicalState zzAtBOL"
                  + " zzAtEOF zzEOFDone zzRefill zzDoEOF zzScanError ZZ_BUFFERSIZE ZZ_UNKNOWN_ERROR"
                  + " ZZ_NO_MATCH ZZ_PUSHBACK_2BIG")
              .split(" "));

  /** What stands before a name where it is declared. */
  private static final String TYPE =
      "(?:\\b(?!(?:return|throw|else|case|new|do|assert)\\b)\\w++\\s++|(?:\\w>++|\\[])\\s*+)";

  private static final String CHANGED = "\\s*+(?:[-+|&]?=(?!=)|\\+\\+|--)";

  /**
   * A block or an action.
   *
   * @param bare its text without strings and comments
   * @param location that of its directive or rule
   */
  private record Piece(String text, String bare, Location location) {}

  private final Spec spec;
  private final SourceFiles files;
  private final List<Piece> pieces = new ArrayList<>();
  private final Map<Path, String> texts = new HashMap<>();

  UserCode(Spec spec, SourceFiles files) {
    this.spec = spec;
    this.files = files;
    for (Directive directive : spec.directives()) {
      if (directive.name().endsWith("{")) {
        add(directive.value(), directive.location());
      }
    }
    for (Code action : spec.clauses().stream().map(Spec.Clause::action).distinct().toList()) {
      add(action.text(), action.location());
    }
  }

  private void add(String code, Location location) {
    String text = code.replaceAll("\r\n?", "\n");
    pieces.add(new Piece(text, JavaCode.bare(text), location));
  }

  /** Returns whether the code uses one of some names, given as a regex, without declaring it. */
  boolean needs(String names) {
    return find("\\b(?:" + names + ")\\b").isPresent() && !declares(names);
  }

  /** Returns whether the code changes one of some variables, given as a regex. */
  boolean assigns(String names) {
    return find("\\b(?:%1$s)%2$s|(?:\\+\\+|--)\\s*+(?:%1$s)\\b".formatted(names, CHANGED))
        .isPresent();
  }

  boolean has(String keyword) {
    return find("\\b" + keyword + "\\b").isPresent();
  }

  /** Returns a note at the first use of each thing that the drop-in class cannot give. */
  List<Note> notes() {
    List<Note> notes = new ArrayList<>();
    pieces.stream()
        .flatMap(piece -> INTERNAL.matcher(piece.bare()).results().map(MatchResult::group))
        .distinct()
        .filter(name -> !KEPT.contains(name) && !declares(name))
        .forEach(
            name -> note(notes, "\\b" + name + "\\b", name + ", which the class does not have."));
    note(
        notes,
        "\\bzzBuffer\\s*+\\[[^;=]*]"
            + CHANGED
            + "|\\bzzBuffer\\s*+\\.\\s*+(?!length\\b(?!\\s*+\\())(?!clone)",
        "this use of zzBuffer. It is a char[], and the scanner does not see changes to its chars.");
    note(
        notes,
        TYPE
            + "(?:zzRefill\\s*+\\(|yyreset\\s*+\\(\\s*+(?:final\\s++)?[\\w.]*\\bReader\\s++\\w++\\s*+\\))",
        "a method in the place of one of JFlex's own. The class has both.");
    for (Directive directive : spec.directives()) {
      if (directive.name().equals("%implements")
          && directive.value().matches(".*\\bFlexLexer\\b.*")
          && returnsElementTypes()
          && !declares("getTokenStart")) {
        notes.add(
            new Note(directive.location(), "the methods of FlexLexer, from IntelliJ's skeleton."));
      }
    }
    return notes;
  }

  /** IntelliJ's FlexLexer must, and another interface of that name hardly will. */
  private boolean returnsElementTypes() {
    return spec.directives().stream()
        .anyMatch(each -> each.name().equals("%type") && each.value().contains("IElementType"));
  }

  private boolean declares(String names) {
    return find(TYPE + "\\b(?:" + names + ")\\b").isPresent();
  }

  private void note(List<Note> notes, String regex, String text) {
    find(regex).ifPresent(location -> notes.add(new Note(location, text)));
  }

  private Optional<Location> find(String regex) {
    Pattern pattern = Pattern.compile(regex);
    for (Piece piece : pieces) {
      Matcher found = pattern.matcher(piece.bare());
      if (found.find()) {
        return Optional.of(location(piece, found.start()));
      }
    }
    return Optional.empty();
  }

  /** JFlex tells only where a piece's rule or directive starts, so this looks for it from there. */
  private Location location(Piece piece, int offset) {
    Path file = piece.location().file();
    String text = texts.computeIfAbsent(file, files::read);
    int from =
        text.lines().limit(piece.location().line() - 1L).mapToInt(line -> line.length() + 1).sum();
    int start = text.indexOf(piece.text(), from);
    return start < 0
        ? piece.location()
        : new Location(file, SourceFiles.lineAt(text, start + offset));
  }
}
