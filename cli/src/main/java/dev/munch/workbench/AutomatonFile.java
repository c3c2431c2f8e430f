package dev.munch.workbench;

import dev.munch.io.BadInput;
import dev.munch.processor.nfa.Nfa;
import dev.munch.processor.regex.Flags;
import dev.munch.processor.regex.Regex;
import dev.munch.processor.regex.RegexException;
import dev.munch.processor.regex.RegexParser;
import dev.munch.processor.unicode.CodePointSet;
import dev.munch.processor.unicode.NamedClasses;
import dev.munch.processor.unicode.Notation;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the two file formats share: lines, named states, and the spelling of symbols. */
final class AutomatonFile {
  /** A bracketed class, in which others may stand one level deep. */
  static final String CLASS = "\\[(?:\\\\.|\\[(?:\\\\.|[^]\\\\])++]|[^]\\\\])++]";

  /** A line that is neither blank nor a comment, without white space around it. */
  record Line(Path file, int number, String text, Consumer<String> warnings) {
    void warn(String doubt) {
      warnings.accept(file + ":" + number + ": warning: " + doubt);
    }

    BadInput bad(String problem) {
      String excerpt = Notation.visible(text, 100);
      return new BadInput(file + ":" + number + ": " + problem + "\n  " + excerpt);
    }
  }

  private final Nfa.Builder nfa = new Nfa.Builder();
  private final Map<String, Integer> states = new LinkedHashMap<>();

  /** Reads either format, and passes on a warning wherever the file may mean something else. */
  static Operand read(Path file, @Nullable Charset charset, Consumer<String> warnings) {
    List<Line> lines = lines(file, charset, warnings);
    return GrammarFormat.recognizes(lines.get(0))
        ? GrammarFormat.read(lines)
        : EdgesFormat.read(lines);
  }

  /** Returns at least one line. The runtime decodes the file, as it would for any scanner. */
  private static List<Line> lines(Path file, @Nullable Charset charset, Consumer<String> warnings) {
    List<Line> lines = new ArrayList<>();
    Searcher.forRegex("[^\\r\\n]+")
        .search(
            file,
            charset,
            match -> {
              String text = match.text().replaceAll("^\\h+|(?<!\\h)\\h+$", "");
              Line line = new Line(file, match.line(), text, warnings);
              if (line.text().contains("\0")) {
                throw line.bad("this may be UTF-16 without a byte-order mark. Give --charset.");
              }
              if (!text.isEmpty() && !text.startsWith("#") && !text.startsWith("//")) {
                lines.add(line);
              }
            });
    if (lines.isEmpty()) {
      throw new BadInput(file + ": there is no automaton or grammar in this file.");
    }
    return lines;
  }

  static boolean isEmptyMove(String symbol) {
    return symbol.equals("e") || EmptyString.isAlways(symbol);
  }

  /** Reads a character, which stands for itself whatever it is, or an escape or a class. */
  static CodePointSet parseSymbol(String symbol, Line line) {
    if (EmptyString.isLookAlike(symbol)) {
      // Saved files may have it bare, so it cannot be taken for the empty move.
      line.warn(
          "%s is read as a character here. Write [%s] if that is meant, or ε for the empty string."
              .formatted(symbol, symbol));
    }
    if (symbol.codePointCount(0, symbol.length()) == 1) {
      return CodePointSet.of(symbol.codePointAt(0));
    }
    try {
      if (RegexParser.parse(symbol, Flags.initial(false)).regex() instanceof Regex.Chars chars) {
        return chars.set();
      }
    } catch (RegexException fault) {
      throw new BadInput(line.file() + ":" + line.number() + ": " + fault.getMessage());
    }
    throw line.bad(
        Notation.quote(symbol, 40)
            + " is not one symbol. Write a character, a class such as [a-z], or e for the empty move.");
  }

  /**
   * Writes a set so that {@link #parseSymbol} reads it, and it cannot be taken for an empty move.
   */
  static String printSymbol(CodePointSet set) {
    String text = Notation.of(set);
    if (set.equals(NamedClasses.DOT)) {
      return "[^" + Notation.of(set.complement()).substring(1);
    }
    if (set.isSingle() && text.equals("\\" + Character.toString(set.first(0)))) {
      return text.substring(1);
    }
    return EmptyString.isAlone(text) ? "[" + text + "]" : text;
  }

  /** Returns the number of a state, adding it if it is new. */
  int state(String name) {
    return states.computeIfAbsent(name, unused -> nfa.addState());
  }

  /** Adds a state under a name that no line can have. */
  int freshState() {
    return state("." + states.size());
  }

  Nfa.Builder nfa() {
    return nfa;
  }

  Operand finish(int start) {
    return new Operand(nfa.build(start), List.copyOf(states.keySet()), null);
  }
}
