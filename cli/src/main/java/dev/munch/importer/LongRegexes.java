package dev.munch.importer;

import dev.munch.importer.model.ImportedLexer;
import dev.munch.importer.model.ImportedLexer.Definition;
import dev.munch.importer.model.ImportedRule;
import dev.munch.importer.model.NameScope;
import dev.munch.io.Location;
import dev.munch.processor.regex.Expr;
import dev.munch.processor.regex.RegexPrinter;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Moves the halves of a regex into definitions, until each part fits a string constant. */
final class LongRegexes {
  /** A class file allows 65,535 bytes, and takes up to three for a char beyond ASCII. */
  private static final int MAX_BYTES = 65_000;

  private final NameScope names = NameScope.ofDefinitions();
  private final List<Definition> definitions = new ArrayList<>();

  private LongRegexes() {}

  static ImportedLexer split(ImportedLexer lexer) {
    LongRegexes parts = new LongRegexes();
    lexer.definitions().forEach(each -> parts.names.claim(each.name()));
    lexer.definitions().forEach(parts::add);
    List<ImportedRule> rules = lexer.rules().stream().map(parts::fit).toList();
    return new ImportedLexer(
        lexer.name(),
        lexer.comment(),
        parts.definitions,
        lexer.inherits(),
        lexer.kinds(),
        rules,
        lexer.notes(),
        lexer.inexactKinds());
  }

  private void add(Definition whole) {
    Location at = whole.location();
    Expr regex = fit(whole.regex(), at);
    Expr except = fitIfGiven(whole.except(), at);
    definitions.add(new Definition(whole.name(), regex, except, whole.comment(), at));
  }

  private ImportedRule fit(ImportedRule rule) {
    Location at = rule.location();
    ImportedRule.Patterns whole = rule.patterns();
    ImportedRule.Patterns patterns =
        new ImportedRule.Patterns(
            fit(whole.value(), at),
            fitIfGiven(whole.except(), at),
            fitIfGiven(whole.until(), at),
            fitIfGiven(whole.followedBy(), at),
            whole.ignoreCase());
    return new ImportedRule(rule.kind(), patterns, rule.effect(), rule.modes(), rule.comment(), at);
  }

  private @Nullable Expr fitIfGiven(@Nullable Expr regex, Location at) {
    return regex == null ? null : fit(regex, at);
  }

  private Expr fit(Expr regex, Location at) {
    if (RegexPrinter.print(regex).chars().map(c -> c < 0x80 ? 1 : 3).sum() <= MAX_BYTES) {
      return regex;
    }
    if (regex instanceof Expr.Chars chars && chars.negated()) {
      return define(Expr.ANY, new Expr.Chars(chars.set(), chars.properties(), false), at);
    }
    return Expr.map(halves(regex), half -> define(half, null, at));
  }

  /** Returns the same regex as a node with two children, unless it has just one. */
  private static Expr halves(Expr regex) {
    if (regex instanceof Expr.Text whole) {
      String text = whole.text();
      int middle = text.offsetByCodePoints(0, text.codePointCount(0, text.length()) / 2);
      return new Expr.Sequence(
          List.of(new Expr.Text(text.substring(0, middle)), new Expr.Text(text.substring(middle))));
    } else if (regex instanceof Expr.Chars chars) {
      CodePointSet set = chars.set();
      CodePointSet low = set.intersect(CodePointSet.range(0, set.last(set.rangeCount() / 2)));
      return new Expr.Choice(
          List.of(Expr.chars(low), new Expr.Chars(set.minus(low), chars.properties(), false)));
    }
    List<Expr> children = Expr.children(regex);
    List<Expr> first = children.subList(0, children.size() / 2);
    List<Expr> second = children.subList(first.size(), children.size());
    if (regex instanceof Expr.Sequence) {
      return new Expr.Sequence(List.of(Expr.sequence(first), Expr.sequence(second)));
    }
    return regex instanceof Expr.Choice
        ? new Expr.Choice(List.of(Expr.choice(first), Expr.choice(second)))
        : regex;
  }

  private Expr define(Expr regex, @Nullable Expr except, Location at) {
    String name = names.claim("Part");
    add(new Definition(name, regex, except, "Part of a regex too long for one string.", at));
    return new Expr.Reference(name);
  }
}
