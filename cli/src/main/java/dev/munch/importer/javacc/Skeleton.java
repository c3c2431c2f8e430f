package dev.munch.importer.javacc;

import dev.munch.io.BadInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import org.javacc.parser.JavaCCGlobals;
import org.javacc.parser.LexGen;
import org.javacc.parser.NfaState;
import org.javacc.parser.Options;

/**
 * JavaCC's generator of token managers, made to leave out the code that matches. All the rest, from
 * the constructors to the actions and the errors, is just what JavaCC writes.
 */
final class Skeleton extends LexGen {
  /** What the generated code calls to match in a lexical state, whose number follows. */
  private static final String MATCH_CALL = "jjMoveStringLiteralDfa0_";

  private final Positions positions = new Positions();
  private int matcherOffset;
  private int endOfActions;

  /** Generates the class for the grammar that JavaCC holds, and returns what it would match. */
  Positions run(Grammar grammar) {
    Options.setCmdLineOption("-BUILD_TOKEN_MANAGER=true");
    Options.setCmdLineOption("-BUILD_PARSER=false");
    Options.setCmdLineOption("-DEBUG_TOKEN_MANAGER=false");
    Options.setStringOption(Options.USEROPTION__TOKEN_MANAGER_CODE_GENERATOR, "");
    // JavaCC would adapt its code to a Token.java in the output directory. A file holds none.
    Options.setStringOption(Options.USEROPTION__OUTPUT_DIRECTORY, grammar.at(0).toString());
    JavaCCGlobals.toolNames = List.of();
    NfaState.unicodeWarningGiven = Options.getUnicodeInput();
    try {
      start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (IndexOutOfBoundsException e) {
      throw new BadInput(
          grammar.at(Grammar.line(curRE)), "JavaCC fails on this rule, as it does on a {0}.");
    }
    grammar.check();
    IntStream.range(0, maxLexStates).forEach(positions::addTrie);
    return positions;
  }

  /** Returns the source without its first line, given the members that match. */
  String source(String matcher) {
    int secondLine = mainBuffer.indexOf("\n") + 1;
    return mainBuffer.substring(secondLine, matcherOffset)
        + matcher
        + mainBuffer.substring(matcherOffset);
  }

  /** JavaCC forgets an NFA soon after it has written the method that runs it. */
  @Override
  public void genCodeLine(Object... code) {
    if (code[0].toString().contains("++curPos;")) {
      positions.addNfa(mainBuffer.substring(mainBuffer.lastIndexOf("private int jjMoveNfa")));
    }
    super.genCodeLine(code);
  }

  /**
   * Cuts out the matching code. No action is written yet, so none can be taken for a cutting point.
   */
  @Override
  public void DumpSkipActions() {
    int loop = mainBuffer.lastIndexOf("int curLexState = ");
    mainBuffer.replace(
        loop,
        mainBuffer.length(),
        mainBuffer.substring(loop).replaceAll(MATCH_CALL + "(\\d+)\\(\\)", "jjMatch($1)"));
    mainBuffer.delete(
        mainBuffer.lastIndexOf("static final int[] jjnextStates"),
        mainBuffer.lastIndexOf("\n", loop));
    String lastMember =
        Options.getTokenManagerUsesParser() ? " parser = null;" : " setDebugStream(";
    matcherOffset = mainBuffer.indexOf("\n", mainBuffer.lastIndexOf(lastMember)) + 1;
    mainBuffer.delete(matcherOffset, mainBuffer.lastIndexOf("\n/** Token literal values. */"));
    super.DumpSkipActions();
  }

  @Override
  public void DumpTokenActions() {
    super.DumpTokenActions();
    endOfActions = mainBuffer.length();
  }

  /** The NFA's helpers stand before the first template, and its arrays in the templates. */
  @Override
  protected void writeTemplate(String name, Object... options) throws IOException {
    if (name.contains("BoilerPlate")) {
      mainBuffer.setLength(endOfActions);
    }
    stateSetSize = 0;
    super.writeTemplate(name, options);
  }
}
