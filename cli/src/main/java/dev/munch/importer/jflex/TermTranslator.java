package dev.munch.importer.jflex;

import static dev.munch.processor.regex.Expr.ANY_TEXT;
import static dev.munch.processor.regex.Expr.UNBOUNDED;
import static java.util.Objects.requireNonNull;

import dev.munch.importer.jflex.NamedSets.Spelling;
import dev.munch.importer.jflex.Spec.Macro;
import dev.munch.importer.model.CommentText;
import dev.munch.importer.model.ImportedLexer.Definition;
import dev.munch.importer.model.ImportedRule.Patterns;
import dev.munch.importer.model.NameScope;
import dev.munch.io.Location;
import dev.munch.processor.regex.Expr;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns terms into Munch's regexes, and collects the definitions that they need. */
final class TermTranslator {
  /** A computed class of more ranges than this is defined by its parts, and not written out. */
  private static final int FEW_RANGES = 12;

  private static final Expr LINE_START = new Expr.Atom("^|(?<=[\\x0B\\f\\x85\\x{2028}\\x{2029}])");

  /** The macro or the rule in which a term stands. Its helper definitions are named after it. */
  record Owner(String name, Location location) {
    String name(String suffix) {
      boolean isUpperCase = name.length() > 1 && name.equals(name.toUpperCase(Locale.ROOT));
      return name + (isUpperCase ? "_" + suffix.toUpperCase(Locale.ROOT) : suffix);
    }
  }

  private record Difference(Expr regex, @Nullable Expr except) {}

  private final Macros macros;
  private final NamedSets sets;
  private final Caseless caseless;
  private final NameScope names = NameScope.ofDefinitions();
  private final Map<String, String> macroNames = new HashMap<>();
  private final Map<Difference, String> helpers = new HashMap<>();
  private final List<Definition> definitions = new ArrayList<>();

  /** Defines the macros that are sound, and that no later one replaces. */
  TermTranslator(Spec spec, Macros macros) {
    List<Macro> sound =
        spec.macros().stream().filter(macros::counts).filter(macros::isSound).toList();
    this.macros = macros;
    sets = spec.sets();
    caseless = new Caseless(macros);
    sound.forEach(macro -> macroNames.put(macro.name(), names.claim(macro.name())));
    sound.forEach(this::define);
  }

  List<Definition> definitions() {
    return definitions;
  }

  /** Returns what a rule matches, with the forms that only a whole rule can take. */
  Patterns patterns(Term pattern, @Nullable Term context, boolean atLineStart, Owner owner) {
    if (context == null && !atLineStart) {
      if (pattern instanceof Term.Text text && caseless.isAsIgnoreCase(text)) {
        return new Patterns(new Expr.Text(text.text()), null, null, null, true);
      }
      Expr lazy = lazy(pattern, owner);
      if (lazy != null) {
        return Patterns.of(lazy);
      }
    }
    Difference whole = difference(pattern, owner);
    Expr regex = whole.regex();
    if (atLineStart) {
      String comment = "JFlex's ^, for which a form feed and its like also end a line.";
      Expr lineStart = helper("LineStart", new Difference(LINE_START, null), comment, owner);
      regex = Expr.sequence(lineStart, regex);
    }
    return new Patterns(
        regex, whole.except(), null, context == null ? null : expr(context, owner), false);
  }

  private void define(Macro macro) {
    String name = requireNonNull(macroNames.get(macro.name()));
    Difference body;
    String comment = macro.comment();
    if (macro.body() instanceof Term.Named named && !sets.spelling(named.name()).isEscape()) {
      body = difference(sets.spelling(named.name()));
      helpers.putIfAbsent(body, name);
      comment = CommentText.lines(comment, explain(named));
    } else {
      body = difference(macro.body(), new Owner(name, macro.location()));
    }
    definitions.add(new Definition(name, body.regex(), body.except(), comment, macro.location()));
  }

  private Expr expr(Term term, Owner owner) {
    Difference parts = difference(term, owner);
    return parts.except() == null ? parts.regex() : helper(owner.name("Part"), parts, "", owner);
  }

  private Difference difference(Term term, Owner owner) {
    if (term instanceof Term.Bracket bracket) {
      return classDifference(bracket.body(), owner);
    } else if (term instanceof Term.Minus minus) {
      Term whole = macros.facts(term).matchesEmpty() ? minus.whole() : nonEmpty(minus.whole());
      return new Difference(expr(whole, owner), expr(minus.part(), owner));
    }
    return new Difference(plain(term, owner), null);
  }

  private Term nonEmpty(Term term) {
    return EmptyMatches.without(term, macros);
  }

  private Expr plain(Term term, Owner owner) {
    if (term instanceof Term.Chars chars) {
      return Expr.chars(chars.set());
    } else if (term instanceof Term.Text text) {
      return caseless.expr(text);
    } else if (term instanceof Term.Use use) {
      return new Expr.Reference(requireNonNull(macroNames.get(use.name())));
    } else if (term instanceof Term.Named named) {
      Spelling spelling = sets.spelling(named.name());
      return spelling.isEscape()
          ? new Expr.Chars(CodePointSet.EMPTY, List.of(spelling.regex()), false)
          : helper(NamedSets.title(named.name()), difference(spelling), explain(named), owner);
    } else if (term instanceof Term.Sequence sequence) {
      return Expr.sequence(exprs(sequence.items(), owner));
    } else if (term instanceof Term.Choice choice) {
      return Expr.choice(exprs(choice.options(), owner));
    } else if (term instanceof Term.Repeat repeat) {
      return Expr.repeat(expr(repeat.body(), owner), repeat.min(), repeat.max());
    }
    return upTo(((Term.UpTo) term).end(), owner);
  }

  private List<Expr> exprs(List<Term> terms, Owner owner) {
    return terms.stream().map(term -> expr(term, owner)).toList();
  }

  private Expr upTo(Term end, Owner owner) {
    Expr closer = expr(end, owner);
    Macros.Facts facts = macros.facts(end);
    if (facts.length() == 1 && facts.singles().rangeCount() <= FEW_RANGES) {
      Expr other = Expr.chars(facts.singles().complement());
      return Expr.sequence(Expr.repeat(other, 0, UNBOUNDED), closer);
    }
    Difference before = new Difference(ANY_TEXT, Expr.sequence(ANY_TEXT, closer, ANY_TEXT));
    return Expr.sequence(helper(owner.name("Body"), before, "", owner), closer);
  }

  /**
   * Returns a lazy loop for a rule like {@code "<!--" ~"-->"}, or null. It means the same only if
   * the loop starts at a fixed place, ends the rule, and its closer cannot overlap itself.
   */
  private @Nullable Expr lazy(Term pattern, Owner owner) {
    List<Term> items = pattern instanceof Term.Sequence all ? all.items() : List.of(pattern);
    Term opener = Term.sequence(items.subList(0, items.size() - 1));
    if (!(items.get(items.size() - 1) instanceof Term.UpTo upTo)
        || !(upTo.end() instanceof Term.Text end)
        || !(caseless.expr(end) instanceof Expr.Text closer)
        || end.counted() < 2
        || overlapsItself(closer.text())
        || macros.facts(opener).length() == Macros.VARIABLE
        || macros.facts(opener).miscounted()) {
      return null;
    }
    return Expr.sequence(expr(opener, owner), Expr.LAZY_TEXT, closer);
  }

  private static boolean overlapsItself(String text) {
    return IntStream.range(1, text.length()).anyMatch(at -> text.startsWith(text.substring(at)));
  }

  /** A macro inside a class becomes a branch beside the class, or an {@code except}. */
  private Difference classDifference(Term body, Owner owner) {
    if (body instanceof Term.Choice choice) {
      return new Difference(union(choice.options(), owner), null);
    }
    if (!(body instanceof Term.Minus minus)) {
      return difference(body, owner);
    }
    CodePointSet members = macros.members(body);
    if (members.rangeCount() <= FEW_RANGES && !isEscape(minus.part())) {
      return new Difference(Expr.chars(members), null);
    }
    Expr whole = expr(new Term.Bracket(minus.whole()), owner);
    Expr part = expr(new Term.Bracket(minus.part()), owner);
    if (whole.equals(Expr.ANY) && part instanceof Expr.Chars chars) {
      return new Difference(
          new Expr.Chars(chars.set(), chars.properties(), !chars.negated()), null);
    }
    return new Difference(whole, part);
  }

  private Expr union(List<Term> members, Owner owner) {
    CodePointSet.Builder listed = new CodePointSet.Builder();
    List<String> escapes = new ArrayList<>();
    List<Expr> branches = new ArrayList<>();
    for (Term member : members) {
      Expr expr = expr(new Term.Bracket(member), owner);
      if (expr instanceof Expr.Chars chars && !chars.negated()) {
        listed.add(chars.set());
        escapes.addAll(chars.properties());
      } else if (expr instanceof Expr.Text text) {
        listed.add(CodePointSet.anyOf(text.text()));
      } else {
        branches.add(expr);
      }
    }
    CodePointSet set = listed.build();
    branches.add(escapes.isEmpty() ? Expr.chars(set) : new Expr.Chars(set, escapes, false));
    return Expr.choice(branches);
  }

  private boolean isEscape(Term term) {
    return term instanceof Term.Choice choice
        ? choice.options().stream().anyMatch(this::isEscape)
        : term instanceof Term.Named named && sets.spelling(named.name()).isEscape();
  }

  private static Difference difference(Spelling spelling) {
    CodePointSet removed = spelling.removed();
    return new Difference(spelling.withAdded(), removed.isEmpty() ? null : Expr.chars(removed));
  }

  private String explain(Term.Named named) {
    if (named.name().equals(NamedSets.DOT)) {
      return "JFlex's dot, which unlike Java's refuses \\x0B, \\f and unpaired surrogates.";
    }
    String current = sets.spelling(named.name()).current();
    return "JFlex's %s, in its version of Unicode.".formatted(named.name())
        + (current.isEmpty() ? "" : "\nTo follow Munch's version, write " + current + ".");
  }

  private Expr helper(String wanted, Difference body, String comment, Owner owner) {
    String name = helpers.get(body);
    if (name == null) {
      name = names.claim(wanted);
      helpers.put(body, name);
      definitions.add(new Definition(name, body.regex(), body.except(), comment, owner.location()));
    }
    return new Expr.Reference(name);
  }
}
