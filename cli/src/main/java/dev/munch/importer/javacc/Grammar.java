package dev.munch.importer.javacc;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.munch.importer.model.Fields;
import dev.munch.io.BadInput;
import dev.munch.io.Location;
import dev.munch.io.SourceFiles;
import dev.munch.processor.unicode.Notation;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.javacc.parser.Expansion;
import org.javacc.parser.JavaCCErrors;
import org.javacc.parser.JavaCCGlobals;
import org.javacc.parser.JavaCCParser;
import org.javacc.parser.JavaCCParserConstants;
import org.javacc.parser.JavaCCParserTokenManager;
import org.javacc.parser.JavaCharStream;
import org.javacc.parser.Main;
import org.javacc.parser.MetaParseException;
import org.javacc.parser.Options;
import org.javacc.parser.ParseException;
import org.javacc.parser.RegExprSpec;
import org.javacc.parser.RegularExpression;
import org.javacc.parser.Semanticize;
import org.javacc.parser.Token;
import org.javacc.parser.TokenMgrError;

/**
 * A grammar that JavaCC has parsed and checked. JavaCC keeps it in static fields and prints its
 * errors on {@code System.err}, so there is one grammar at a time, and only inside {@link #read}.
 */
final class Grammar {
  private static final Pattern ERROR =
      Pattern.compile("(?m)^Error: (?:Line (\\d+), Column \\d+: )?(.*)");

  private final Path file;
  private final ByteArrayOutputStream messages = new ByteArrayOutputStream();
  private final List<Token> tokens = new ArrayList<>();
  private final List<RegExprSpec> actions = new ArrayList<>();

  private Grammar(Path file) {
    this.file = file;
  }

  /** Parses a grammar, and returns what {@code use} makes of it. */
  static synchronized <T> T read(Path file, SourceFiles files, Function<Grammar, T> use) {
    String text = files.read(file);
    Grammar grammar = new Grammar(file);
    PrintStream standardError = System.err;
    System.setErr(new PrintStream(grammar.messages, true, UTF_8));
    try {
      Main.reInitAll();
      grammar.parse(text);
      return use.apply(grammar);
    } finally {
      System.setErr(standardError);
      // This is the one setting that JavaCC never resets.
      Options.language = Options.Language.java;
    }
  }

  static int line(RegularExpression regex) {
    return Fields.get(Expansion.class, regex, "line", Integer.class);
  }

  Location at(int line) {
    return new Location(file, line);
  }

  /** Returns the line that sets an option. */
  Location atOption(String name) {
    Stream<Token> uses = tokens.stream().filter(token -> token.image.equalsIgnoreCase(name));
    return at(uses.mapToInt(token -> token.beginLine).findFirst().orElse(0));
  }

  /** Returns every token of the file. */
  List<Token> tokens() {
    return tokens;
  }

  /** Returns the rules and the private regexes, in the order of their kinds. */
  List<RegExprSpec> specs() {
    return JavaCCGlobals.rexprlist.stream().flatMap(each -> each.respecs.stream()).toList();
  }

  /** Returns the rules that have an action, the one for {@code <EOF>} included. */
  List<RegExprSpec> actions() {
    return actions;
  }

  /** Returns the tokens of {@code TOKEN_MGR_DECLS}. */
  List<Token> declarations() {
    List<?> declared = JavaCCGlobals.token_mgr_decls;
    return declared == null ? List.of() : declared.stream().map(Token.class::cast).toList();
  }

  /** Returns the package of the parser, or "". */
  String packageName() {
    StringBuilder name = new StringBuilder();
    JavaCCGlobals.cu_to_insertion_point_1.stream()
        .dropWhile(token -> token.kind != JavaCCParserConstants.PACKAGE)
        .skip(1)
        .takeWhile(token -> token.kind != JavaCCParserConstants.SEMICOLON)
        .forEach(token -> name.append(token.image));
    return name.toString();
  }

  /** Throws the first error that JavaCC has printed, if there is one. */
  void check() {
    Matcher error = ERROR.matcher(messages.toString(UTF_8));
    if (JavaCCErrors.get_error_count() > 0 && error.find()) {
      int line = error.group(1) == null ? 0 : Integer.parseInt(error.group(1));
      throw new BadInput(at(line), error.group(2));
    }
  }

  private void parse(String text) {
    JavaCharStream chars = new JavaCharStream(new StringReader(text));
    boolean isTree = file.toString().toLowerCase(Locale.ROOT).endsWith(".jjt");
    JavaCCParser parser =
        new JavaCCParser(
            isTree ? new TreeGrammarTokens(chars) : new JavaCCParserTokenManager(chars));
    Token beforeFirst = parser.token;
    try {
      parser.javacc_input();
      Stream.iterate(beforeFirst.next, token -> token != null, token -> token.next)
          .forEach(tokens::add);
      // The checks remove the rule for <EOF>.
      specs().stream().filter(rule -> !rule.act.getActionTokens().isEmpty()).forEach(actions::add);
      Semanticize.start();
    } catch (MetaParseException e) {
      check();
    } catch (ParseException e) {
      throw unexpected(e.currentToken == null ? parser.getToken(1) : e.currentToken.next, e);
    } catch (TokenMgrError e) {
      String problem =
          String.valueOf(e.getMessage()).replaceFirst(" at line \\d+, column \\d+", "");
      throw new BadInput(at(chars.getEndLine()), problem);
    } catch (VirtualMachineError e) {
      throw e;
    } catch (RuntimeException | Error e) {
      // JavaCC fails like this on a bad Unicode escape or number, and at times after an error.
      check();
      boolean isEscape = String.valueOf(e.getMessage()).startsWith("Invalid escape");
      throw new BadInput(
          at(isEscape ? chars.getEndLine() : parser.token.beginLine),
          isEscape ? "four hex digits must follow \\u." : cannotStand(parser.token));
    }
    if (Options.getUserTokenManager()) {
      throw new BadInput(
          atOption("USER_TOKEN_MANAGER"), "with USER_TOKEN_MANAGER, the grammar has no lexer.");
    }
    if (specs().stream().allMatch(spec -> spec.rexp.private_rexp)) {
      throw new BadInput(at(0), "the grammar has no tokens.");
    }
  }

  private BadInput unexpected(Token token, ParseException cause) {
    String problem = cannotStand(token);
    int[][] expected = cause.expectedTokenSequences;
    if (expected != null && expected.length == 1) {
      problem += " Expected " + cause.tokenImage[expected[0][0]] + ".";
    }
    return new BadInput(at(token.beginLine), problem);
  }

  private static String cannotStand(Token token) {
    if (token.kind == JavaCCParserConstants.EOF) {
      return "the grammar ends too early.";
    }
    return token.image.equals("\"")
        ? "this string is not closed, or has an unknown escape."
        : Notation.quote(token.image) + " cannot stand here.";
  }
}
