package dev.munch.importer.antlr;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.munch.LexException;
import dev.munch.ScannerInput;
import dev.munch.ScannerTables;
import dev.munch.TokenScanner;
import dev.munch.importer.Enums;
import dev.munch.importer.model.ImportedLexer;
import dev.munch.io.SourceFiles;
import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.testing.Lexers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EmptyStackException;
import java.util.List;
import java.util.function.Function;
import org.antlr.v4.Tool;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.LexerInterpreter;
import org.antlr.v4.runtime.LexerNoViableAltException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.tool.ANTLRMessage;
import org.antlr.v4.tool.Grammar;
import org.antlr.v4.tool.LexerGrammar;

/**
 * One grammar, as ANTLR interprets it and as it is imported. Both give their tokens up to the first
 * error, since they recover in different ways.
 */
final class Both {
  private static final String ERROR = "!";
  private static final List<String> CRASH = List.of("ANTLR pops from an empty stack");
  private static final int MAX_MATCHES = 500;

  final ImportedLexer imported;
  private final LexerGrammar original;
  private final Lexer antlr;
  private final ScannerTables<Lexers.Kind> tables;
  private final String grammar;

  Both(Path file) throws IOException {
    grammar = Files.readString(file);
    imported = AntlrReader.read(file, new SourceFiles(null, List.of()));
    tables = Lexers.tables(CompiledLexer.compile(Enums.spec(imported)), false);
    Tool tool =
        new Tool(new String[] {"-encoding", "UTF-8", "-lib", file.getParent().toString()}) {
          @Override
          public void warning(ANTLRMessage message) {}
        };
    Grammar whole = tool.loadGrammar(file.toString());
    original = whole instanceof LexerGrammar lexer ? lexer : whole.implicitLexer;
    antlr = stoppingAtErrors(antlrOn(""));
  }

  /** Takes the rules of a lexer grammar. */
  static Both of(Path directory, String rules) throws IOException {
    return new Both(Files.writeString(directory.resolve("L.g4"), "lexer grammar L;\n" + rules));
  }

  /** Returns every text of up to so many of the pieces, but for the empty one. */
  static List<String> texts(int length, String... pieces) {
    List<String> texts = new ArrayList<>(List.of(pieces));
    for (int from = 0, round = 1; round < length; round++) {
      for (int to = texts.size(); from < to; from++) {
        for (String piece : pieces) {
          texts.add(texts.get(from) + piece);
        }
      }
    }
    return texts;
  }

  String java() {
    return Enums.source(imported, "T");
  }

  List<String> notes() {
    return java()
        .lines()
        .filter(line -> line.startsWith("// - "))
        .map(line -> line.substring(5))
        .toList();
  }

  void assertAgreeOn(List<String> texts) {
    for (String text : texts) {
      List<String> actual = munch(text);
      List<String> expected = antlr(text);
      if (!actual.equals(expected) && !expected.equals(CRASH)) {
        assertWithMessage("%s\n%s\non %s", grammar, java(), text).that(actual).isEqualTo(expected);
      }
    }
  }

  Lexer antlrOn(String text) {
    return original.createLexerInterpreter(CharStreams.fromString(text));
  }

  TokenScanner<Lexers.Kind> munchOn(String text) {
    return new Lexers.Scanner(tables, ScannerInput.of(text));
  }

  List<String> munch(String text) {
    return tokens(
        munchOn(text),
        kind -> {
          ImportedLexer.Kind own =
              imported.kinds().get(List.of(Lexers.Kind.values()).indexOf(kind));
          return own.name().replaceFirst("__.*", "") + "/" + own.channel();
        });
  }

  List<String> antlr(String text) {
    return tokens(
        antlr,
        text,
        token -> {
          String name = antlr.getVocabulary().getSymbolicName(token.getType());
          return (name != null ? name : imported.kinds().get(token.getType() - 1).name())
              + "/"
              + token.getChannel();
        });
  }

  static <K extends Enum<K>> List<String> tokens(
      TokenScanner<K> scanner, Function<K, String> name) {
    List<String> tokens = new ArrayList<>();
    try {
      while (scanner.next() != null) {
        tokens.add(name.apply(scanner.kind()) + "(" + scanner.text() + ")");
      }
      return tokens;
    } catch (LexException e) {
      return withError(tokens);
    }
  }

  static List<String> tokens(Lexer lexer, String text, Function<Token, String> name) {
    lexer.setInputStream(CharStreams.fromString(text));
    List<String> tokens = new ArrayList<>();
    try {
      while (tokens.size() < MAX_MATCHES) {
        Token token = lexer.nextToken();
        boolean isEmpty = token.getStopIndex() < token.getStartIndex();
        if (token.getType() == Token.EOF) {
          // ANTLR drops in silence what more has left unfinished.
          return isEmpty ? tokens : withError(tokens);
        }
        tokens.add(name.apply(token) + "(" + (isEmpty ? "" : token.getText()) + ")");
      }
      return withError(tokens);
    } catch (LexerNoViableAltException | IllegalStateException e) {
      return withError(tokens);
    } catch (EmptyStackException e) {
      return CRASH;
    }
  }

  /** Where only an empty match is left, ANTLR repeats it for ever and Munch reports an error. */
  private static List<String> withError(List<String> tokens) {
    while (!tokens.isEmpty() && tokens.get(tokens.size() - 1).matches("[^(]*\\(\\)")) {
      tokens.remove(tokens.size() - 1);
    }
    tokens.add(ERROR);
    return tokens;
  }

  private static Lexer stoppingAtErrors(Lexer plain) {
    return new LexerInterpreter(
        plain.getGrammarFileName(),
        plain.getVocabulary(),
        List.of(plain.getRuleNames()),
        Arrays.asList(plain.getChannelNames()),
        List.of(plain.getModeNames()),
        plain.getATN(),
        CharStreams.fromString("")) {
      private int matches;

      @Override
      public void reset() {
        super.reset();
        matches = 0;
      }

      @Override
      public void notifyListeners(LexerNoViableAltException e) {
        throw e;
      }

      @Override
      public void skip() {
        count();
        super.skip();
      }

      @Override
      public void more() {
        count();
        super.more();
      }

      private void count() {
        if (++matches > MAX_MATCHES) {
          throw new IllegalStateException("no progress");
        }
      }
    };
  }
}
