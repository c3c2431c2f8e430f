package dev.munch.importer.javacc;

import org.javacc.parser.JavaCCParserTokenManager;
import org.javacc.parser.JavaCharStream;
import org.javacc.parser.Token;

/**
 * The tokens of a JJTree grammar without its node descriptors, such as {@code #Sum(>1)}, which
 * leaves a grammar of JavaCC's. Running JJTree would do that too, but would move the lines.
 */
final class TreeGrammarTokens extends JavaCCParserTokenManager {
  private int previousKind;

  TreeGrammarTokens(JavaCharStream chars) {
    super(chars);
  }

  @Override
  public Token getNextToken() {
    Token token = super.getNextToken();
    // After a <, the # marks a private regex.
    while (token.image.equals("#") && previousKind != LT) {
      token = afterDescriptor();
    }
    previousKind = token.kind;
    return token;
  }

  private Token afterDescriptor() {
    Token token;
    do {
      super.getNextToken();
      token = super.getNextToken();
    } while (token.kind == DOT);
    for (int depth = 0; token.kind != EOF && (depth > 0 || token.kind == LPAREN); ) {
      depth += token.kind == LPAREN ? 1 : token.kind == RPAREN ? -1 : 0;
      token = super.getNextToken();
      if (depth == 0) {
        break;
      }
    }
    return token;
  }
}
