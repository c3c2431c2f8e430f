package dev.munch.importer.jflex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import dev.munch.importer.jflex.Layout.Section;
import dev.munch.importer.jflex.Spec.Directive;
import dev.munch.importer.model.CommentText;
import dev.munch.importer.model.Fields;
import dev.munch.io.BadInput;
import dev.munch.io.Location;
import dev.munch.io.SourceFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java_cup.runtime.Symbol;
import jflex.core.AbstractLexScan;
import jflex.core.LexScan;
import jflex.core.sym;
import jflex.exceptions.GeneratorException;
import jflex.l10n.ErrorMessages;
import jflex.logging.Out;
import jflex.option.Options;
import jflex.scanner.LexicalStates;
import jflex.scanner.ScannerException;

/** The tokens of JFlex's own scanner, with their locations and comments. */
final class SpecScanner {
  /**
   * One token.
   *
   * @param type one of {@link sym}
   * @param value its text, code point, count or action, if it has one
   * @param caseless whether {@code %ignorecase} came before it
   */
  record SpecToken(int type, Object value, boolean caseless, String comment, Location location) {}

  private final LexScan scanner;
  private final Layout layout;
  private final List<SpecToken> tokens = new ArrayList<>();
  private final List<String> comments = new ArrayList<>();
  private int next;

  /** Scans a file and what it includes. */
  SpecScanner(Path file, SourceFiles files) {
    String text = files.read(file);
    layout = new Layout(file, text, files);
    scanner = new LexScan(new StringReader(text));
    scanner.setFile(file.toFile());
    configureJFlex(files);
    do {
      tokens.add(scan());
    } while (tokens.get(tokens.size() - 1).type() != sym.EOF);
  }

  /** JFlex keeps its settings in static fields, so only one file can be scanned at a time. */
  private static void configureJFlex(SourceFiles files) {
    Options.encoding = requireNonNullElse(files.charset(), UTF_8);
    Out.setOutputStream(OutputStream.nullOutputStream());
  }

  /** Returns the next token, or else the end of the file. */
  SpecToken peek() {
    return tokens.get(Math.min(next, tokens.size() - 1));
  }

  SpecToken take() {
    SpecToken token = peek();
    next++;
    comments.add(token.comment());
    return token;
  }

  boolean takeIf(int type) {
    boolean found = peek().type() == type;
    if (found) {
      take();
    }
    return found;
  }

  SpecToken expect(int type, String what) {
    if (peek().type() != type) {
      throw expected(what);
    }
    return take();
  }

  BadInput expected(String what) {
    String where = peek().type() == sym.EOF ? " before the end of the file." : " here.";
    return new BadInput(peek().location(), "expected " + what + where);
  }

  /** Returns the comments of the tokens taken since the last call. */
  String claimComments() {
    String all = CommentText.lines(comments);
    comments.clear();
    return all;
  }

  AbstractLexScan options() {
    return scanner;
  }

  List<Directive> directives() {
    return layout.directives();
  }

  List<String> states() {
    return List.copyOf(scanner.stateNames());
  }

  Set<String> inclusiveStates() {
    return Fields.get(AbstractLexScan.class, scanner, "states", LexicalStates.class)
        .getInclusiveStates()
        .stream()
        .map(states()::get)
        .collect(toSet());
  }

  NamedSets sets() {
    // Loads the default tables, if no directive or property has.
    int unused = scanner.getMaximumCodePoint();
    return new NamedSets(scanner.getUnicodeProperties(), isCaseless());
  }

  private SpecToken scan() {
    Symbol symbol = nextSymbol();
    // The layout has already passed the line break that ends a macro, and maybe the end of its
    // file.
    boolean endsMacro = symbol.sym == sym.REGEXPEND && scanner.yystate() != LexScan.JAVA_CODE;
    boolean isEnd = endsMacro || symbol.sym == sym.EOF;
    Location location = isEnd && !tokens.isEmpty() ? lastLocation() : layout.location(symbol.left);
    String before = endsMacro ? "" : layout.claimComments();
    if (!isEnd) {
      layout.pass(symbol.left, symbol.right, scanner.yytext());
    }
    String after =
        switch (scanner.yystate()) {
          case LexScan.MACROS -> layout.skip(Section.OPTIONS);
          case LexScan.REGEXPSTART -> layout.skip(Section.RULES);
          case LexScan.REGEXP, LexScan.EATWSPNL -> layout.skip(Section.REGEX);
          default -> "";
        };
    return new SpecToken(
        symbol.sym,
        requireNonNullElse(symbol.value, ""),
        isCaseless(),
        CommentText.lines(before, after),
        location);
  }

  private Symbol nextSymbol() {
    try {
      return scanner.next_token();
    } catch (ScannerException e) {
      Location location = e.line < 0 ? lastLocation() : layout.location(e.line);
      throw new BadInput(
          location,
          e.message == ErrorMessages.UNKNOWN_OPTION
              ? UnknownOptions.explain(scanner.yytext())
              : "JFlex says: " + e.getMessage());
    } catch (NumberFormatException e) {
      throw new BadInput(currentLocation(), "a number is too large.");
    } catch (GeneratorException e) {
      throw new BadInput(currentLocation(), "JFlex cannot read this line.");
    } catch (IOException e) {
      throw new BadInput.WrongEncoding(currentLocation(), "JFlex cannot read this included file.");
    }
  }

  private Location lastLocation() {
    return tokens.isEmpty() ? currentLocation() : tokens.get(tokens.size() - 1).location();
  }

  @SuppressWarnings("deprecation") // Its successor is protected.
  private Location currentLocation() {
    return layout.location(scanner.currentLine());
  }

  private boolean isCaseless() {
    return Fields.get(LexScan.class, scanner, "caseless", Boolean.class);
  }
}
