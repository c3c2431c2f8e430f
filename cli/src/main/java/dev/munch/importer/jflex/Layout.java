package dev.munch.importer.jflex;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.munch.importer.jflex.Spec.Directive;
import dev.munch.importer.model.CommentText;
import dev.munch.io.BadInput;
import dev.munch.io.Location;
import dev.munch.io.SourceFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Follows JFlex's scanner through the files, and picks up what it passes over without a token:
 * comments, directives and includes.
 */
final class Layout {
  private static final Pattern SPACE = Pattern.compile("[\\v \\t\\x08]++");
  private static final Pattern LINE_COMMENT = Pattern.compile("//\\V*+");
  private static final Pattern COMMENT_MARK = Pattern.compile("/\\*|\\*/");
  private static final Pattern INCLUDE = Pattern.compile("%include[ \\t]++(\\V*+)");
  private static final Pattern BLOCK =
      Pattern.compile("(%[a-z]*+\\{)\\V*+\\v((?s).*?)(?<=\\v)%[a-z]*+}\\V*+");
  private static final Pattern OPTION = Pattern.compile("(%[\\w-]++)([^%/\\v]*+)");

  /** Which directives may stand at a point. */
  enum Section {
    OPTIONS,
    RULES,
    REGEX
  }

  private final SourceFiles files;
  private final Deque<OpenFile> open = new ArrayDeque<>();
  private final List<Directive> directives = new ArrayList<>();
  private final List<String> waiting = new ArrayList<>();

  Layout(Path file, String text, SourceFiles files) {
    this.files = files;
    open.push(new OpenFile(file, text));
  }

  List<Directive> directives() {
    return directives;
  }

  /** Returns the location of a line of the current file, as JFlex counts them: from 0. */
  Location location(int line) {
    OpenFile source = open.element();
    return source.location(source.offset(line));
  }

  /** Moves past a token. JFlex's column can fall short, and some tokens start with white space. */
  void pass(int line, int column, String token) {
    OpenFile source = open.element();
    String text = token.strip().lines().findFirst().orElse("");
    int start = source.text.indexOf(text, Math.max(source.at, source.offset(line) + column));
    source.at = start < 0 ? source.at : start + text.length();
  }

  /** Returns the comments on lines of their own that no token has claimed yet. */
  String claimComments() {
    String comments = String.join("\n", waiting).strip();
    waiting.clear();
    return comments;
  }

  /** Moves to the next token, and returns the comments on the line of the last one. */
  String skip(Section section) {
    List<String> trailing = new ArrayList<>();
    while (true) {
      OpenFile source = open.element();
      int start = source.at;
      if (source.take(SPACE)) {
        continue;
      }
      if (source.take(LINE_COMMENT) || source.takeBlockComment()) {
        String comment = CommentText.plain(source.text.substring(start, source.at));
        (source.followsText(start) && waiting.isEmpty() ? trailing : waiting).add(comment);
      } else if (section != Section.REGEX && source.take(INCLUDE)) {
        include(source.found.group(1).strip(), source.location(start));
      } else if (section == Section.OPTIONS && (source.take(BLOCK) || source.take(OPTION))) {
        MatchResult found = source.found.toMatchResult();
        directives.add(
            new Directive(
                found.group(1), found.group(2).strip(), claimComments(), source.location(start)));
      } else if (source.at == source.text.length() && open.size() > 1) {
        open.pop();
      } else {
        return String.join("\n", trailing);
      }
    }
  }

  private void include(String name, Location location) {
    Path file;
    try {
      // As JFlex has it: even a name that starts with a slash is taken from the including file.
      Path directory = location.file().getParent();
      file = directory == null ? Path.of(name) : Path.of(directory.toString(), name);
    } catch (InvalidPathException e) {
      throw new BadInput(location, "%include names no file.");
    }
    if (!Files.isRegularFile(file)) {
      throw new BadInput(location, "%include finds no file " + file + ".");
    }
    Path absolute = file.toAbsolutePath().normalize();
    if (open.stream().anyMatch(each -> each.file.toAbsolutePath().normalize().equals(absolute))) {
      throw new BadInput(location, file + " includes itself.");
    }
    if (hasUtf8Mark(file)) {
      throw new BadInput(
          new Location(file, 1), "JFlex cannot include a file with a byte-order mark. Remove it.");
    }
    open.push(new OpenFile(file, files.read(file)));
  }

  /** JFlex's scanner opens an included file by itself, and would take the mark for text. */
  private static boolean hasUtf8Mark(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(3), UTF_8).equals("\uFEFF");
    } catch (IOException e) {
      throw BadInput.of(file, e);
    }
  }

  /** A file, and how far it has been read. */
  private static final class OpenFile {
    final Path file;
    final String text;
    final Matcher found;
    int at;

    /** JFlex also ends a line at a form feed and its like, which editors do not. */
    private final int[] jflexLines;

    private final int[] lines;

    OpenFile(Path file, String text) {
      this.file = file;
      this.text = text;
      found = SPACE.matcher(text);
      jflexLines = starts("\\v");
      lines = starts("\n");
    }

    int offset(int jflexLine) {
      return jflexLines[Math.max(0, Math.min(jflexLine, jflexLines.length - 1))];
    }

    Location location(int offset) {
      return new Location(file, line(offset) + 1);
    }

    boolean followsText(int offset) {
      return !text.substring(lines[line(offset)], offset).isBlank();
    }

    boolean take(Pattern pattern) {
      boolean matches = found.usePattern(pattern).region(at, text.length()).lookingAt();
      at = matches ? found.end() : at;
      return matches;
    }

    /** JFlex's comments nest. */
    boolean takeBlockComment() {
      if (!text.startsWith("/*", at)) {
        return false;
      }
      found.usePattern(COMMENT_MARK).region(at, text.length());
      for (int depth = 0; found.find(); ) {
        depth += found.group().equals("/*") ? 1 : -1;
        if (depth == 0) {
          at = found.end();
          return true;
        }
      }
      throw new BadInput(location(at), "this comment is never closed.");
    }

    private int line(int offset) {
      int index = Arrays.binarySearch(lines, offset);
      return index >= 0 ? index : -index - 2;
    }

    private int[] starts(String lineEnd) {
      IntStream ends = Pattern.compile(lineEnd).matcher(text).results().mapToInt(MatchResult::end);
      return IntStream.concat(IntStream.of(0), ends).toArray();
    }
  }
}
