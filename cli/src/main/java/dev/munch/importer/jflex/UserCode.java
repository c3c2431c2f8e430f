package dev.munch.importer.jflex;

import dev.munch.importer.jflex.Spec.Code;
import dev.munch.importer.jflex.Spec.Directive;
import dev.munch.importer.model.ImportedLexer.Note;
import dev.munch.importer.model.JavaCode;
import dev.munch.importer.model.JavaToken;
import dev.munch.io.Location;
import dev.munch.io.SourceFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiPredicate;

/** All the Java inside a specification's class, and what it asks of the class around it. */
final class UserCode {
  /** The members of JFlex's class, and the variables of its loop, that the drop-in class lacks. */
  private static final List<String> MISSING =
      List.of(
          ("zzState zzFinalHighSurrogate zzFin zzCMap zzCanGrow zzInput zzAction zzAttributes"
                  + " zzCurrentPosL zzMarkedPosL zzEndReadL zzBufferL zzTransL zzRowMapL zzAttrL"
                  + " ZZ_LEXSTATE ZZ_CMAP ZZ_CMAP_TOP ZZ_CMAP_BLOCKS ZZ_ACTION ZZ_ROWMAP ZZ_TRANS"
                  + " ZZ_ATTRIBUTE ZZ_ERROR_MSG")
              .split(" "));

  /**
   * A block or an action.
   *
   * @param location that of its directive or rule
   */
  private record Snippet(String text, JavaCode code, Location location) {}

  private final Spec spec;
  private final SourceFiles files;
  private final List<Snippet> snippets = new ArrayList<>();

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
    snippets.add(new Snippet(text, JavaCode.of(text), location));
  }

  /** Returns whether the code calls a method that it does not declare. */
  boolean needs(String method) {
    return find(method, (code, at) -> true).isPresent() && !declares(method);
  }

  /** Returns whether the code changes a variable. */
  boolean assigns(String variable) {
    return find(variable, (code, at) -> isAssigned(code, at, at + 1)).isPresent();
  }

  /** Returns a note at the first use of each thing that the drop-in class cannot give. */
  List<Note> notes() {
    List<Note> notes = new ArrayList<>();
    for (String name : MISSING) {
      note(notes, name, (code, at) -> true, name + ", which the class does not have.");
    }
    note(
        notes,
        "zzBuffer",
        (code, at) ->
            code.text(at + 1).equals("[")
                ? isAssigned(code, at, code.after(at + 1))
                : code.text(at + 1).equals(".")
                    && code.text(at + 3).equals("(")
                    && !code.text(at + 2).equals("clone"),
        "this use of zzBuffer. It is a char[], and the matcher may miss changes to its chars.");
    String twice = "a method in the place of one of JFlex's own. The class has both.";
    note(notes, "zzRefill", UserCode::isMethod, twice);
    note(notes, "yyreset", (code, at) -> isMethod(code, at) && takesOnlyAReader(code, at), twice);
    for (Directive directive : spec.directives()) {
      if (directive.name().equals("%cup2") && !declares("token")) {
        String text = "%cup2's imports and its methods token. Add them to the specification.";
        notes.add(new Note(directive.location(), text));
      } else if (directive.name().equals("%implements")
          && JavaCode.of(directive.value()).has("FlexLexer")
          && returnsElementTypes()
          && !declares("getTokenStart")) {
        notes.add(
            new Note(directive.location(), "the methods of FlexLexer, from IntelliJ's skeleton."));
      }
    }
    return notes;
  }

  /** Tells IntelliJ's FlexLexer, whose tokens are IElementTypes, from others of that name. */
  private boolean returnsElementTypes() {
    return spec.directives().stream()
        .anyMatch(each -> each.name().equals("%type") && each.value().contains("IElementType"));
  }

  private boolean declares(String method) {
    return find(method, UserCode::isMethod).isPresent();
  }

  /** Returns whether the name at an index is that of a method that is being declared. */
  private static boolean isMethod(JavaCode code, int at) {
    return code.text(at + 1).equals("(")
        && List.of("{", "throws").contains(code.text(code.after(at + 1)));
  }

  private static boolean takesOnlyAReader(JavaCode code, int at) {
    JavaCode parameters = code.slice(at + 1, code.after(at + 1));
    return parameters.has("Reader") && !parameters.has(",");
  }

  /** Returns whether the variable in a range of tokens, perhaps after a qualifier, is changed. */
  private static boolean isAssigned(JavaCode code, int from, int to) {
    String before = code.text(code.text(from - 1).equals(".") ? from - 3 : from - 1);
    return code.is(to, JavaToken.ASSIGNMENT) || before.equals("++") || before.equals("--");
  }

  private void note(
      List<Note> notes, String name, BiPredicate<JavaCode, Integer> test, String text) {
    find(name, test).ifPresent(location -> notes.add(new Note(location, text)));
  }

  /** Returns the first place where a name stands and a test of its index holds. */
  private Optional<Location> find(String name, BiPredicate<JavaCode, Integer> test) {
    for (Snippet snippet : snippets) {
      JavaCode code = snippet.code();
      OptionalInt found =
          code.find(at -> code.text(at).equals(name) && test.test(code, at)).findFirst();
      if (found.isPresent()) {
        return Optional.of(location(snippet, (int) code.tokens().get(found.getAsInt()).start()));
      }
    }
    return Optional.empty();
  }

  /**
   * JFlex tells only where a snippet's rule or directive starts, so this looks for it from there.
   */
  private Location location(Snippet snippet, int offset) {
    Path file = snippet.location().file();
    String text = files.read(file);
    int from =
        text.lines()
            .limit(snippet.location().line() - 1L)
            .mapToInt(line -> line.length() + 1)
            .sum();
    int start = text.indexOf(snippet.text(), from);
    return start < 0
        ? snippet.location()
        : new Location(file, SourceFiles.lineAt(text, start + offset));
  }
}
