package dev.munch.importer.jflex;

import dev.munch.processor.regex.Expr;
import dev.munch.processor.unicode.CaseFolding;
import java.util.List;

/** Spells text so that it ignores case just as {@code %ignorecase} does, where that applies. */
final class Caseless {
  private final Macros macros;

  Caseless(Macros macros) {
    this.macros = macros;
  }

  /** Returns whether the text has letters, and {@code ignoreCase = true} folds them as JFlex. */
  boolean isAsIgnoreCase(Term.Text text) {
    return letters(text) > 0 && foldsAs(CaseFolding.SIMPLE, text);
  }

  Expr expr(Term.Text text) {
    if (letters(text) > 1 && foldsAs(CaseFolding.JAVA, text)) {
      return new Expr.Group("iu:", new Expr.Text(text.text()));
    }
    List<Expr> characters =
        text.text().codePoints().mapToObj(each -> Expr.chars(macros.cases(text, each))).toList();
    return Expr.sequence(characters);
  }

  private long letters(Term.Text text) {
    return text.text().codePoints().filter(each -> !macros.cases(text, each).isSingle()).count();
  }

  private boolean foldsAs(CaseFolding folding, Term.Text text) {
    return text.text()
        .codePoints()
        .allMatch(each -> folding.close(each, each).equals(macros.cases(text, each)));
  }
}
