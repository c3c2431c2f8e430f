package dev.munch.sample.parsers;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.munch.sample.JsonTokenScanner;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java_cup.runtime.ComplexSymbolFactory;
import java_cup.runtime.ComplexSymbolFactory.ComplexSymbol;
import java_cup.runtime.Symbol;
import javax.tools.ToolProvider;
import org.antlr.v4.runtime.ANTLRInputStream;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.VocabularyImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParsersTest {
  private static JsonParser antlr(String json) {
    return new JsonParser(
        new CommonTokenStream(
            new MunchTokenSource<>(
                CharStreams.fromString(json), JsonTokenScanner.of(""), JsonParser.VOCABULARY)));
  }

  private static Symbol cup(String sum) throws Exception {
    ComplexSymbolFactory symbols = new ComplexSymbolFactory();
    return new SumParser(new CupTokens(SumTokenScanner.of(sum), symbols), symbols).parse();
  }

  private static Lexer imported(String query) {
    return new MunchTokenSource<>(
        CharStreams.fromString(query),
        QueryTokenScanner.of(""),
        QueryParser.VOCABULARY,
        QueryToken::channel);
  }

  /** Returns the tree, and then every token with its type, channel and place. */
  private static List<String> parseQuery(Lexer lexer) {
    CommonTokenStream tokens = new CommonTokenStream(lexer);
    QueryParser parser = new QueryParser(tokens);
    List<String> result = new ArrayList<>(List.of(parser.query().toStringTree(parser)));
    assertThat(parser.getNumberOfSyntaxErrors()).isEqualTo(0);
    tokens.getTokens().forEach(token -> result.add(token.toString()));
    return result;
  }

  private static List<String> errorsOf(Recognizer<?, ?> recognizer) {
    List<String> errors = new ArrayList<>();
    recognizer.removeErrorListeners();
    recognizer.addErrorListener(
        new BaseErrorListener() {
          @Override
          public void syntaxError(
              Recognizer<?, ?> source,
              Object token,
              int line,
              int column,
              String message,
              RecognitionException cause) {
            assertThat(cause != null || source instanceof JsonParser).isTrue();
            errors.add(line + ":" + column + " " + message);
          }
        });
    return errors;
  }

  @Test
  void anImportedLexerGivesTheTreeAndTokensOfAntlrsOwn() {
    String query = "SELECT a, b /* 😀 \r /* c */ d */\nfrom t Where a <= 'it''s' and b \\ 2 = 1";
    assertThat(parseQuery(imported(query)))
        .containsExactlyElementsIn(parseQuery(new QueryLexer(CharStreams.fromString(query))))
        .inOrder();
  }

  @Test
  void lexicalErrorsGoToTheListenersAndTheParserGoesOn() {
    String query = "select a ?\n from # t";
    Lexer lexer = imported(query);
    List<String> errors = errorsOf(lexer);
    assertThat(parseQuery(lexer).get(0)).isEqualTo("(query select a from t <EOF>)");
    assertThat(errors)
        .containsExactly(
            "1:9 token recognition error at: '?'", "2:6 token recognition error at: '#'")
        .inOrder();
  }

  @Test
  void theAdapterAnswersAsAntlrsOwnLexerDoes() {
    List<List<Object>> answers = new ArrayList<>();
    for (Lexer lexer : List.of(imported("a"), new QueryLexer(CharStreams.fromString("a")))) {
      lexer.nextToken();
      lexer.setInputStream(CharStreams.fromString(" from t", "name"));
      lexer.setLine(7);
      String first = lexer.nextToken().toString();
      List<Object> seen = new ArrayList<>(List.of(first, lexer.getText(), lexer.getCharIndex()));
      lexer.reset();
      seen.addAll(List.of(lexer.getSourceName(), lexer.getAllTokens().toString()));
      answers.add(seen);
    }
    assertThat(answers.get(0)).isEqualTo(answers.get(1));
  }

  @Test
  @SuppressWarnings("deprecation")
  void theAdapterMatchesWhatAStreamMakesOfItsText() {
    CharStream lowerCase =
        new ANTLRInputStream("[\"😀\", NULL]") {
          @Override
          public int LA(int i) {
            return Character.toLowerCase(super.LA(i));
          }
        };
    Lexer lexer = new MunchTokenSource<>(lowerCase, JsonTokenScanner.of(""), JsonParser.VOCABULARY);
    assertThat(lexer.getAllTokens().stream().map(Token::getText).toList())
        .containsExactly("[", "\"😀\"", ",", "NULL", "]")
        .inOrder();
  }

  @Test
  void theAdapterPairsATokenWithALiteralThatHasEscapes() {
    String[] literals = {null, "'\"\\u{1F600}\\u0041\\\\n\\'\"'"};
    Lexer lexer =
        new MunchTokenSource<>(
            CharStreams.fromString("\"😀A\\n'\""),
            JsonTokenScanner.of(""),
            new VocabularyImpl(literals, null));
    assertThat(lexer.nextToken().getType()).isEqualTo(1);
  }

  @Test
  void theAdapterCompilesForJava8(@TempDir Path classes) {
    String source = "src/main/java/dev/munch/sample/parsers/MunchTokenSource.java";
    String[] arguments = {"--release", "8", "-proc:none", "-d", classes.toString(), source};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isEqualTo(0);
  }

  @Test
  void antlrBuildsATree() {
    JsonParser parser = antlr("{\"a\": [1, null]}");
    assertThat(parser.document().toStringTree(parser))
        .isEqualTo(
            "(document (value (object { (member \"a\" : (value (array [ (value 1) , (value null) ]))) })) <EOF>)");
  }

  @Test
  void antlrLocatesAndRecoversFromAnError() {
    JsonParser parser = antlr("{\n  \"a\" 1}");
    List<String> errors = errorsOf(parser);
    parser.document();
    assertThat(errors).containsExactly("2:6 missing COLON at '1'");
  }

  @Test
  void cupEvaluates() throws Exception {
    assertThat(cup("2 + 3 * (4 + 10000000000000000000)").value)
        .isEqualTo(new BigInteger("30000000000000000014"));
  }

  @Test
  void cupKnowsWhereASymbolStartsAndEnds() {
    ComplexSymbol number =
        (ComplexSymbol)
            new CupTokens(SumTokenScanner.of("\n 123"), new ComplexSymbolFactory()).next_token();
    assertThat(
            Stream.of(number.xleft, number.xright)
                .map(at -> at.getLine() + ":" + at.getColumn() + "@" + at.getOffset())
                .toList())
        .containsExactly("2:2@2", "2:5@5")
        .inOrder();
  }

  @Test
  void cupLocatesAnError() {
    assertThat(assertThrows(IllegalArgumentException.class, () -> cup("1 +\n * 2")))
        .hasMessageThat()
        .isEqualTo("2:2: unexpected TIMES");
  }
}
