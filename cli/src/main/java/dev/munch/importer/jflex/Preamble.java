package dev.munch.importer.jflex;

import dev.munch.Lexeme;
import dev.munch.importer.jflex.Spec.Clause;
import dev.munch.importer.jflex.Spec.Code;
import dev.munch.importer.jflex.Spec.Directive;
import dev.munch.importer.model.CommentText;
import dev.munch.importer.model.ImportedLexer.Note;
import dev.munch.importer.model.JavaCode;
import dev.munch.importer.model.JavaToken;
import dev.munch.io.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What stands before the rules, apart from macros and states: user code and directives. */
final class Preamble {
  private final Spec spec;
  private final List<String> comments = new ArrayList<>();
  private final List<Note> notes = new ArrayList<>();

  Preamble(Spec spec) {
    this.spec = spec;
    readHeader();
    for (Directive directive : spec.directives()) {
      comments.add(directive.comment());
      String loss = loss(directive);
      if (loss != null) {
        notes.add(new Note(directive.location(), loss));
      }
    }
  }

  /** Takes the comments around the package and the imports, and notes any code after those. */
  private void readHeader() {
    boolean startsStatement = true;
    for (Lexeme<JavaToken> token : JavaCode.scan(spec.userCode())) {
      if (token.kind() == JavaToken.COMMENT) {
        comments.add(CommentText.plain(token.text()));
      } else if (startsStatement && !List.of("package", "import", ";").contains(token.text())) {
        Location location = new Location(spec.file(), token.line());
        notes.add(new Note(location, "the Java code before the first %%."));
        return;
      } else {
        startsStatement = token.text().equals(";");
      }
    }
  }

  String comment() {
    return CommentText.lines(comments);
  }

  List<Note> notes() {
    return notes;
  }

  /** Returns the notes on the directives that even a drop-in class does not follow. */
  List<Note> notesOnClass() {
    return spec.directives().stream()
        .flatMap(
            each ->
                Stream.ofNullable(lossInClass(each)).map(loss -> new Note(each.location(), loss)))
        .toList();
  }

  /** Returns the rule that {@code %standalone} puts after all others, to print unmatched text. */
  Clause standaloneRule() {
    Location location = new Location(spec.file(), 0);
    Code action = new Code("System.out.print(yytext());", Integer.MAX_VALUE, -1, location);

    return new Clause(Set.copyOf(spec.states()), false, Term.ANY_CHAR, null, action, "", location);
  }

  /** Returns the {@code <<EOF>>} rule that directives imply, unless the file has its own. */
  Optional<Clause> endRule() {
    if (spec.clauses().stream().anyMatch(c -> c.pattern() == null && c.states().isEmpty())) {
      return Optional.empty();
    }
    Clause rule = null;
    for (Directive directive : spec.directives()) {
      String code =
          switch (directive.name()) {
            case "%eofval{" -> directive.value();
            case "%cup", "%cup2", "%byaccj" -> rule == null ? "return EOF;" : null;
            default -> null;
          };
      if (code != null) {
        Code action = new Code(code, Integer.MAX_VALUE, -1, directive.location());
        rule = new Clause(Set.of(), false, null, null, action, "", directive.location());
      }
    }
    return Optional.ofNullable(rule);
  }

  /** The directives that are not named here shape only JFlex's class, or its warnings. */
  private @Nullable String loss(Directive directive) {
    String name = directive.name();
    return switch (name) {
      case "%{", "%init{", "%eof{" ->
          directive.value().isEmpty()
              ? null
              : "the code in " + name + ". Put it around the scanner.";
      case "%extends", "%implements", "%ctorarg" -> name + ". Write a class around the scanner.";
      case "%cup", "%cup2", "%byaccj" -> name + ". Give the parser an adapter.";
      case "%standalone" -> "%standalone: main, and the rule that prints unmatched text.";
      case "%debug", "%cupdebug" -> name + ". Print the tokens after next().";
      case "%eofclose" -> directive.value().equals("false") ? null : "%eofclose. Call close().";
      case "%token_size_limit" -> "%token_size_limit. Call setMaxTokenLength.";
      default -> lossInClass(directive);
    };
  }

  private @Nullable String lossInClass(Directive directive) {
    String name = directive.name();
    return switch (name) {
      case "%debug" -> "%debug: main, and the printing of each match.";
      case "%cupdebug" -> "%cupdebug: main, and the method that prints each token.";
      case "%7bit", "%8bit", "%full" -> name + ". Other characters are now matched like any.";
      case "%unicode" ->
          spec.sets().hasAllPlanes() ? null : "%unicode's end at U+FFFF. Classes now go beyond.";
      default -> null;
    };
  }
}
