package dev.munch.importer.antlr;

import dev.munch.importer.model.CommentText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenStream;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.tool.ast.GrammarAST;
import org.antlr.v4.tool.ast.GrammarRootAST;

/** Gives each comment of a grammar to the rule or declared token that it is about. */
final class Comments {
  /** A rule, or a name in {@code tokens}, and the indexes of its first and last token. */
  private record Declared(Token name, int first, int last) {}

  private final IdentityHashMap<Token, List<String>> byName = new IdentityHashMap<>();
  private final List<String> header = new ArrayList<>();

  /**
   * Reads a file's comments, before ANTLR rewrites its tree. One within a rule or after it on its
   * line is that rule's; any other is the next rule's, or else the file's.
   */
  void collect(GrammarRootAST root) {
    List<Declared> owners = owners(root);
    TokenStream tokens = root.tokenStream;
    int nameOfGrammar = ((GrammarAST) root.getChild(0)).getToken().getTokenIndex();
    int next = 0;
    Token previous = null;
    for (int index = 0; index < tokens.size(); index++) {
      Token token = tokens.get(index);
      if (token.getType() != ANTLRParser.COMMENT && token.getType() != ANTLRParser.DOC_COMMENT) {
        continue;
      }
      while (next < owners.size() && owners.get(next).last() < index) {
        next++;
      }
      List<String> target = header;
      if (next > 0 && tokens.get(owners.get(next - 1).last()).getLine() == token.getLine()) {
        target = listOf(owners.get(next - 1));
      } else if (next < owners.size() && index > nameOfGrammar) {
        target = listOf(owners.get(next));
      }
      boolean adjoins = previous != null && previous.getLine() + 1 == token.getLine();
      if (target == header && !header.isEmpty() && !adjoins) {
        header.add("");
      }
      // Settings for a formatter of grammars say nothing about the lexer.
      if (!token.getText().contains("$antlr-format")) {
        target.add(CommentText.plain(token.getText()));
      }
      previous = token;
    }
  }

  /** Returns the comments of the rule or declared token with this name node. */
  String of(Object name) {
    return text(byName.getOrDefault(((GrammarAST) name).getToken(), List.of()));
  }

  /** Returns the comments that belong to no rule. */
  String header() {
    return text(header);
  }

  private static String text(List<String> comments) {
    return String.join("\n", comments).replaceAll("\n{3,}", "\n\n").strip();
  }

  private List<String> listOf(Declared owner) {
    return byName.computeIfAbsent(owner.name(), unused -> new ArrayList<>());
  }

  private static List<Declared> owners(GrammarRootAST root) {
    List<Declared> owners = new ArrayList<>();
    for (GrammarAST rule : root.getNodesWithType(ANTLRParser.RULE)) {
      Token name = ((GrammarAST) rule.getChild(0)).getToken();
      owners.add(new Declared(name, rule.getTokenStartIndex(), rule.getTokenStopIndex()));
    }
    for (GrammarAST declared : declaredTokens(root)) {
      int index = declared.getToken().getTokenIndex();
      owners.add(new Declared(declared.getToken(), index, index));
    }
    owners.sort(Comparator.comparingInt(Declared::first));
    return owners;
  }

  /** Returns the names in a grammar's {@code tokens} blocks. */
  static List<GrammarAST> declaredTokens(GrammarRootAST root) {
    return root.getAllChildrenWithType(ANTLRParser.TOKENS_SPEC).stream()
        .flatMap(block -> Bodies.children(block).stream())
        .toList();
  }
}
