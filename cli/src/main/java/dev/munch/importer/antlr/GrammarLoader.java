package dev.munch.importer.antlr;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.munch.io.BadInput;
import dev.munch.io.Location;
import dev.munch.io.SourceFiles;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.antlr.v4.Tool;
import org.antlr.v4.misc.CharSupport;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.tool.ANTLRMessage;
import org.antlr.v4.tool.Grammar;
import org.antlr.v4.tool.GrammarTransformPipeline;
import org.antlr.v4.tool.LexerGrammar;
import org.antlr.v4.tool.Rule;
import org.antlr.v4.tool.ast.GrammarAST;
import org.antlr.v4.tool.ast.GrammarRootAST;
import org.jspecify.annotations.Nullable;

/** Runs ANTLR's front end on a grammar and its imports, and stops at the first error. */
final class GrammarLoader extends Tool {
  /** The grammar in the file, with its imports merged, and its lexer, which may be the same. */
  record Loaded(Grammar whole, LexerGrammar lexer) {}

  private static final Pattern OPEN_BLOCK = Pattern.compile("Block starting +at line (\\d+)");

  private final Path file;
  private final SourceFiles files;
  private final Comments comments;
  private final IdentityHashMap<CharStream, Path> paths = new IdentityHashMap<>();
  private final Map<String, Grammar> imported = new HashMap<>();
  private Path current;
  private @Nullable BadInput failure;

  GrammarLoader(Path file, SourceFiles files, Comments comments) {
    this.file = file;
    this.files = files;
    this.comments = comments;
    current = file;
  }

  Loaded load() {
    GrammarRootAST root = read(file);
    if (root.grammarType == ANTLRParser.PARSER) {
      String lexerName = root.getOptionString("tokenVocab");
      throw new BadInput(
          location(root.getChild(0)),
          "this is a parser grammar. Import its lexer"
              + (lexerName == null ? "." : ", " + lexerName + ".g4."));
    }
    // An enum needs neither the target language nor the numbers of the tokens.
    root.setOption("language", null);
    Path vocabulary = find(root.getOptionString("tokenVocab") + ".tokens").orElse(null);
    if (vocabulary == null) {
      root.setOption("tokenVocab", null);
    } else {
      libDirectory = String.valueOf(vocabulary.toAbsolutePath().getParent());
    }
    Grammar whole = createGrammar(root);
    whole.fileName = file.toString();
    whole.loadImportedGrammars();
    GrammarTransformPipeline transform = new GrammarTransformPipeline(whole, this);
    transform.process();
    LexerGrammar lexer = whole instanceof LexerGrammar own ? own : extractLexer(whole, transform);
    processNonCombinedGrammar(lexer, false);
    if (lexer.rules.values().stream().allMatch(rule -> rule.isFragment())) {
      throw new BadInput(
          location(root.getChild(0)), "this grammar has only fragments. Import one that uses it.");
    }
    return new Loaded(whole, lexer);
  }

  /** The parser rules go unchecked: they may need a vocabulary or a target that is not here. */
  private LexerGrammar extractLexer(Grammar whole, GrammarTransformPipeline transform) {
    GrammarRootAST root = transform.extractImplicitLexer(whole);
    if (root == null) {
      throw new BadInput(location(whole.ast.getChild(0)), "this grammar has no tokens.");
    }
    root.setOption("language", null);
    LexerGrammar lexer = new LexerGrammar(this, root);
    lexer.fileName = whole.fileName;
    lexer.originalGrammar = whole;
    lexer.implicitLexerOwner = whole;
    return lexer;
  }

  /** Returns where a node was written. */
  Location location(Object node) {
    Token token = ((GrammarAST) node).getToken();
    return new Location(paths.getOrDefault(token.getInputStream(), file), token.getLine());
  }

  private GrammarRootAST read(Path path) {
    String source = files.read(path);
    if (source.isBlank()) {
      throw new BadInput(new Location(path, 1), "this file is empty.");
    }
    // For a stream without a name, ANTLR does not check that the grammar is named as its file.
    // The line break keeps its lexer from reading past the end within an escape.
    CharStream text = new ANTLRStringStream(source + "\n");
    paths.put(text, path);
    current = path;
    GrammarRootAST root = parseRefusingOpenBlocks(path, text);
    if (root == null || root.hasErrors) {
      throw new BadInput(new Location(path, 1), "this is no ANTLR 4 grammar.");
    }
    current = file;
    root.getNodesWithType(ANTLRParser.STRING_LITERAL).forEach(this::checkEscapes);
    comments.collect(root);
    return root;
  }

  /** ANTLR takes the rest of the file for a block that is never closed, and only prints a line. */
  private @Nullable GrammarRootAST parseRefusingOpenBlocks(Path path, CharStream text) {
    PrintStream standardOutput = System.out;
    System.setOut(
        new PrintStream(OutputStream.nullOutputStream(), false, UTF_8) {
          @Override
          public void println(@Nullable String message) {
            Matcher block = OPEN_BLOCK.matcher(String.valueOf(message));
            if (block.lookingAt()) {
              throw new BadInput(
                  new Location(path, Integer.parseInt(block.group(1))), "this { is never closed.");
            }
          }
        });
    try {
      return parse(path.toString(), text);
    } finally {
      System.setOut(standardOutput);
    }
  }

  /** ANTLR has no check for this, and would fail later without a line. */
  private void checkEscapes(GrammarAST literal) {
    try {
      CharSupport.getStringFromGrammarStringLiteral(literal.getText());
    } catch (IllegalArgumentException beyondUnicode) {
      throw new BadInput(location(literal), literal.getText() + " is beyond U+10FFFF.");
    }
  }

  @Override
  public Grammar loadImportedGrammar(Grammar importer, GrammarAST name) {
    Grammar grammar = imported.get(name.getText());
    if (grammar == null) {
      String wanted = name.getText() + GRAMMAR_EXTENSION;
      Path path =
          find(wanted)
              .orElseThrow(
                  () ->
                      new BadInput(
                          location(name),
                          "cannot find " + wanted + ". Give its directory with --lib."));
      grammar = createGrammar(read(path));
      grammar.fileName = path.toString();
      imported.put(name.getText(), grammar);
    }
    return grammar;
  }

  /** Looks beside the grammar, in the libraries, and where ANTLR's Maven plugin keeps imports. */
  private Optional<Path> find(String name) {
    List<Path> candidates = new ArrayList<>(List.of(file.resolveSibling(name)));
    files.libraries().forEach(library -> candidates.add(library.resolve(name)));
    for (Path above = file.toAbsolutePath().getParent(); above != null; above = above.getParent()) {
      if (above.endsWith("antlr4")) {
        candidates.add(above.resolve("imports").resolve(name));
      }
    }
    return candidates.stream().filter(Files::exists).findFirst();
  }

  /** ANTLR's tree walkers catch what this throws, and report that in turn. */
  @Override
  public void error(ANTLRMessage message) {
    if (message.getCause() instanceof StackOverflowError tooDeep) {
      throw tooDeep;
    }
    if (failure == null) {
      failure = located(message);
    }
    throw failure;
  }

  private BadInput located(ANTLRMessage message) {
    Token token = message.offendingToken;
    Path path = token == null ? current : paths.getOrDefault(token.getInputStream(), current);
    int line = message.line > 0 || token == null ? message.line : token.getLine();
    if (line <= 0 && message.getCause() instanceof RecognitionException inLexer) {
      line = inLexer.line;
    } else if (line <= 0 && message.getArgs().length > 0) {
      line = lineOfFirstRule(message.getArgs()[0]);
    }
    return new BadInput(
        new Location(path, Math.max(line, 1)), message.getMessageTemplate(false).render());
  }

  /** An error about left recursion has no line, but lists the cycles of rules. */
  private static int lineOfFirstRule(Object argument) {
    if (argument instanceof Iterable<?> all && all.iterator().hasNext()) {
      return lineOfFirstRule(all.iterator().next());
    }
    return argument instanceof Rule rule ? rule.ast.getChild(0).getLine() : 0;
  }

  /** ANTLR's warnings are about a grammar that works as it is. */
  @Override
  public void warning(ANTLRMessage message) {}

  /** ANTLR would keep a text of the whole tree after each step. */
  @Override
  public void log(String component, String message) {}
}
