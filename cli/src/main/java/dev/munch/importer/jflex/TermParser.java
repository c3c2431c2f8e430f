package dev.munch.importer.jflex;

import static dev.munch.processor.regex.Expr.UNBOUNDED;

import dev.munch.importer.jflex.SpecScanner.SpecToken;
import dev.munch.io.BadInput;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import jflex.core.sym;
import org.jspecify.annotations.Nullable;

/** Parses a regex, by JFlex's grammar. */
final class TermParser {
  private final SpecScanner in;

  TermParser(SpecScanner in) {
    this.in = in;
  }

  Term choice() {
    List<Term> options = new ArrayList<>();
    do {
      options.add(sequence());
    } while (in.takeIf(sym.BAR));
    return Term.choice(options);
  }

  private Term sequence() {
    List<Term> items = new ArrayList<>(List.of(required(prefixed())));
    for (Term item = prefixed(); item != null; item = prefixed()) {
      int last = items.size() - 1;
      if (item instanceof Term.Text text
          && items.get(last) instanceof Term.Text before
          && isWhole(text.text())) {
        String joined = before.text() + text.text();
        items.set(last, new Term.Text(joined, text.caseless(), before.counted() + text.counted()));
      } else {
        items.add(item);
      }
    }
    return Term.sequence(items);
  }

  /** Two halves of a pair that are written apart are two code points. */
  private static boolean isWhole(String text) {
    return text.isEmpty() || !Character.isLowSurrogate(text.charAt(0));
  }

  private Term required(@Nullable Term term) {
    if (term == null) {
      throw in.expected("a regex");
    }
    return term;
  }

  private @Nullable Term prefixed() {
    if (in.takeIf(sym.BANG)) {
      return not(required(prefixed()));
    } else if (in.takeIf(sym.TILDE)) {
      return new Term.UpTo(required(prefixed()));
    }
    Term atom = atom();
    return atom == null ? null : repeated(atom);
  }

  /** Sees through {@code !(!a|b)}, which is how JFlex spells a difference. */
  private static Term not(Term term) {
    List<Term> options =
        new ArrayList<>(term instanceof Term.Choice choice ? choice.options() : List.of(term));
    for (int i = 0; i < options.size() && options.size() > 1; i++) {
      if (options.get(i) instanceof Term.Minus minus && minus.whole().equals(Term.ANY_TEXT)) {
        options.remove(i);
        return new Term.Minus(minus.part(), Term.choice(options));
      }
    }
    return new Term.Minus(Term.ANY_TEXT, term);
  }

  private Term repeated(Term atom) {
    for (Term term = atom; ; ) {
      if (in.takeIf(sym.STAR)) {
        term = new Term.Repeat(term, 0, UNBOUNDED);
      } else if (in.takeIf(sym.PLUS)) {
        term = new Term.Repeat(term, 1, UNBOUNDED);
      } else if (in.takeIf(sym.QUESTION)) {
        term = new Term.Repeat(term, 0, 1);
      } else if (in.peek().type() == sym.REPEAT) {
        term = counted(term);
      } else {
        return term;
      }
    }
  }

  private Term counted(Term body) {
    SpecToken first = in.take();
    int min = (Integer) first.value();
    int max = in.peek().type() == sym.REPEAT ? (Integer) in.take().value() : min;
    in.expect(sym.RBRACE, "} after the count");
    if (max == 0 || max < min) {
      throw new BadInput(
          first.location(), "the upper count must be above 0, and no less than the lower.");
    }
    return min == 1 && max == 1 ? body : new Term.Repeat(body, min, max);
  }

  private @Nullable Term atom() {
    SpecToken token = in.peek();
    if (in.takeIf(sym.OPENBRACKET)) {
      Term inner = choice();
      in.expect(sym.CLOSEBRACKET, ")");
      return inner;
    } else if (in.takeIf(sym.STRING)) {
      String text = (String) token.value();
      return new Term.Text(text, token.caseless(), text.length());
    } else if (in.takeIf(sym.CHAR)) {
      return new Term.Text(Character.toString((Integer) token.value()), token.caseless(), 1);
    } else if (in.takeIf(sym.NEWLINE)) {
      return Term.LINE_BREAK;
    }
    return in.takeIf(sym.POINT) ? new Term.Named(NamedSets.DOT) : classOrMacro();
  }

  /** Parses what may stand both inside and outside square brackets. */
  private @Nullable Term classOrMacro() {
    if (in.takeIf(sym.OPENCLASS)) {
      Term body = classBody();
      in.expect(sym.CLOSECLASS, "] or a member of the class");
      return new Term.Bracket(body);
    }
    SpecToken token = in.peek();
    Term term =
        switch (token.type()) {
          case sym.MACROUSE -> new Term.Use((String) token.value(), token.location());
          case sym.JLETTERCLASS -> new Term.Named("[:jletter:]");
          case sym.JLETTERDIGITCLASS -> new Term.Named("[:jletterdigit:]");
          case sym.LETTERCLASS -> new Term.Named("[:letter:]");
          case sym.UPPERCLASS -> new Term.Named("[:uppercase:]");
          case sym.LOWERCLASS -> new Term.Named("[:lowercase:]");
          case sym.DIGITCLASS -> new Term.Named("\\d");
          case sym.DIGITCLASSNOT -> allBut("\\d");
          case sym.WHITESPACECLASS -> new Term.Named("\\s");
          case sym.WHITESPACECLASSNOT -> allBut("\\s");
          case sym.WORDCLASS -> new Term.Named("\\w");
          case sym.WORDCLASSNOT -> allBut("\\w");
          case sym.UNIPROPCCLASS -> new Term.Named("\\p{" + token.value() + "}");
          case sym.UNIPROPCCLASSNOT -> allBut("\\p{" + token.value() + "}");
          default -> null;
        };
    if (term != null) {
      in.take();
    }
    return term;
  }

  private static Term allBut(String name) {
    return new Term.Bracket(others(new Term.Named(name)));
  }

  private static Term others(Term members) {
    return new Term.Minus(Term.ANY_CHAR, members);
  }

  private Term classBody() {
    boolean negated = in.takeIf(sym.HAT);
    if (in.peek().type() == sym.CLOSECLASS) {
      return negated ? Term.ANY_CHAR : new Term.Chars(CodePointSet.EMPTY);
    }
    Term body = members();
    if (in.takeIf(sym.INTERSECTION)) {
      body = new Term.Minus(body, others(operand()));
    } else if (in.takeIf(sym.DIFFERENCE)) {
      body = new Term.Minus(body, operand());
    } else if (in.takeIf(sym.SYMMETRICDIFFERENCE)) {
      Term right = operand();
      body = Term.choice(List.of(new Term.Minus(body, right), new Term.Minus(right, body)));
    }
    return negated ? others(body) : body;
  }

  private Term operand() {
    return in.takeIf(sym.HAT) ? others(members()) : members();
  }

  private Term members() {
    List<Term> members = new ArrayList<>();
    if (in.takeIf(sym.DASH)) {
      members.add(new Term.Chars(CodePointSet.of('-')));
    }
    Term member = member();
    if (member == null) {
      throw in.expected("a member of the class");
    }
    for (; member != null; member = member()) {
      members.add(member);
    }
    return Term.choice(members);
  }

  private @Nullable Term member() {
    SpecToken token = in.peek();
    if (in.takeIf(sym.STRING)) {
      return new Term.Chars(CodePointSet.anyOf((String) token.value()));
    } else if (!in.takeIf(sym.CHAR)) {
      return classOrMacro();
    }
    int first = (Integer) token.value();
    int last =
        in.takeIf(sym.DASH) ? (Integer) in.expect(sym.CHAR, "the end of the range").value() : first;
    if (last < first) {
      throw new BadInput(token.location(), "a range of characters runs backwards.");
    }
    return new Term.Chars(CodePointSet.range(first, last));
  }
}
