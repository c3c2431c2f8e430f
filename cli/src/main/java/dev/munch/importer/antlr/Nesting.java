package dev.munch.importer.antlr;

import static java.util.Objects.requireNonNull;

import dev.munch.importer.model.ImportedRule.Patterns;
import dev.munch.processor.regex.Expr;
import dev.munch.processor.rules.Action.Outcome;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Recursion of the nested-comment kind, {@code OPENER (ITEM | RECURSIVE)* CLOSER}, as modes.
 *
 * <p>Modes never go back on a choice, and ANTLR may. Whether the two agree cannot be decided in
 * general, so they are compared on texts made of the rule's own pieces.
 */
final class Nesting {
  private static final int SAMPLES = 2000;
  private static final int MAX_PIECES = 8;
  private static final int MAX_SHAPES = 8;
  private static final int STUCK = -1;
  private static final int UNCLOSED = -2;

  private record Shape(Expr opener, List<Expr> items, Expr closer) {}

  /** One rule within a shape. It closes the shape, opens another, or neither. */
  private record ShapePiece(Expr pattern, boolean closes, @Nullable Shape opens) {}

  private final Expr whole;
  private final Shape outer;
  private final Simulator antlr;
  private final Map<Shape, List<ShapePiece>> pieces = new LinkedHashMap<>();

  private Nesting(Expr whole, Shape outer, Simulator antlr) {
    this.whole = whole;
    this.outer = outer;
    this.antlr = antlr;
  }

  /** Returns null for another shape, or if modes would end the token elsewhere. */
  static @Nullable Nesting of(Expr expr, Recursion rules, Simulator antlr) {
    Shape outer = shape(expr, rules, new HashSet<>());
    if (outer == null) {
      return null;
    }
    Nesting nesting = new Nesting(expr, outer, antlr);
    return nesting.addPieces(outer, rules) && nesting.samples().allMatch(nesting::agrees)
        ? nesting
        : null;
  }

  /** Returns the rules that replace one. {@code newMode} gives a free name like the one wanted. */
  List<Draft> drafts(Draft rule, UnaryOperator<String> newMode) {
    String top = newMode.apply("IN_" + rule.rule());
    Map<Shape, String> modes = new LinkedHashMap<>();
    pieces.values().stream()
        .flatMap(List::stream)
        .map(ShapePiece::opens)
        .filter(shape -> shape != null)
        .forEach(shape -> modes.computeIfAbsent(shape, unused -> newMode.apply(top + "_NESTED")));
    Map<String, Shape> shapes = new LinkedHashMap<>(Map.of(top, outer));
    modes.forEach((shape, mode) -> shapes.put(mode, shape));
    // With the text up to a closer as its context, the opener competes with nearly the length of
    // the whole token, and does not match at all if no closer comes.
    Patterns opener = new Patterns(outer.opener(), null, null, throughFirstCloser(), false);
    boolean leaves = rule.change().drops() > 0;
    StackChange enter = leaves ? StackChange.goTo(top) : StackChange.push(top);
    StackChange leave = leaves ? rule.change() : StackChange.POP.then(rule.change());
    List<Draft> drafts = new ArrayList<>(List.of(rule.with(opener).doing(Outcome.MORE, enter)));
    // Piece by piece across the modes, so that equal rules are neighbours and become one.
    int most = pieces.values().stream().mapToInt(List::size).max().orElseThrow();
    for (int index = 0; index < most; index++) {
      for (String mode : shapes.keySet()) {
        List<ShapePiece> own = requireNonNull(pieces.get(shapes.get(mode)));
        if (index < own.size()) {
          ShapePiece piece = own.get(index);
          boolean ends = piece.closes() && mode.equals(top);
          StackChange change =
              piece.opens() != null
                  ? StackChange.push(requireNonNull(modes.get(piece.opens())))
                  : ends ? leave : piece.closes() ? StackChange.POP : StackChange.NONE;
          drafts.add(
              rule.withoutComment()
                  .with(Patterns.of(piece.pattern()))
                  .doing(ends ? rule.outcome() : Outcome.MORE, change)
                  .in(mode));
        }
      }
    }
    return drafts;
  }

  /** Returns a text on which another rule would win only because the opener looks too short. */
  @Nullable String lostTo(Expr rival, boolean rivalIsEarlier) {
    Expr seen = Expr.sequence(outer.opener(), throughFirstCloser());
    if (antlr.findCommon(antlr.start(rival), antlr.start(seen), both -> both.get(1).matches())
        == null) {
      return null;
    }
    int tieBreak = rivalIsEarlier ? 1 : 0;
    return samples()
        .filter(
            text -> {
              int rivalEnd = antlr.match(rival, text, 0) + tieBreak;
              return rivalEnd > antlr.match(seen, text, 0) && rivalEnd <= scan(text);
            })
        .min((a, b) -> a.length() - b.length())
        .orElse(null);
  }

  private Expr throughFirstCloser() {
    return Expr.sequence(Expr.LAZY_TEXT, outer.closer());
  }

  private static @Nullable Shape shape(Expr expr, Recursion rules, Set<String> inlined) {
    List<Expr> items = Expr.items(expr);
    List<Expr> recursive = items.stream().filter(item -> !rules.isRegular(item)).toList();
    if (recursive.size() != 1) {
      return null;
    }
    Expr middle = recursive.get(0);
    Expr before = Expr.sequence(items.subList(0, items.indexOf(middle)));
    Expr after = Expr.sequence(items.subList(items.indexOf(middle) + 1, items.size()));
    if (middle instanceof Expr.Reference use && inlined.add(use.name())) {
      return shape(Expr.sequence(before, rules.body(use.name()), after), rules, inlined);
    }
    return middle instanceof Expr.Repeat loop && loop.min() == 0 && loop.max() == Expr.UNBOUNDED
        ? new Shape(before, rules.options(loop.body()), after)
        : null;
  }

  private boolean addPieces(Shape shape, Recursion rules) {
    if (pieces.containsKey(shape)) {
      return true;
    }
    if (pieces.size() == MAX_SHAPES
        || antlr.start(shape.opener()).matches()
        || antlr.start(shape.closer()).matches()) {
      return false;
    }
    List<ShapePiece> own = new ArrayList<>(List.of(new ShapePiece(shape.closer(), true, null)));
    pieces.put(shape, own);
    for (Expr item : shape.items()) {
      Shape inner = rules.isRegular(item) ? null : shape(item, rules, new HashSet<>());
      if (!rules.isRegular(item) && (inner == null || !addPieces(inner, rules))) {
        return false;
      }
      own.add(new ShapePiece(inner == null ? item : inner.opener(), false, inner));
    }
    List<ShapePiece> single = List.copyOf(own);
    own.replaceAll(piece -> inRuns(piece, single));
    return true;
  }

  /** Lets a class take at once all the characters that start no other piece. */
  private ShapePiece inRuns(ShapePiece piece, List<ShapePiece> all) {
    if (piece.closes()
        || piece.opens() != null
        || !(piece.pattern() instanceof Expr.Chars chars)
        || !chars.properties().isEmpty()) {
      return piece;
    }
    CodePointSet members = Classes.members(chars);
    CodePointSet quiet =
        all.stream()
            .filter(other -> !other.equals(piece))
            .map(other -> antlr.first(other.pattern()))
            .reduce(members, CodePointSet::minus);
    Expr run = Expr.repeat(Expr.chars(quiet), 1, Expr.UNBOUNDED);
    return new ShapePiece(Expr.choice(List.of(run, Expr.chars(members.minus(quiet)))), false, null);
  }

  private Stream<String> samples() {
    List<Expr> patterns =
        pieces.values().stream().flatMap(List::stream).map(ShapePiece::pattern).toList();
    List<String> words = new ArrayList<>(patterns.stream().map(this::shortest).toList());
    String opener = shortest(outer.opener());
    (opener + String.join("", words) + " \n")
        .codePoints()
        .distinct()
        .forEach(each -> words.add(Character.toString(each)));
    Random random = new Random(0);
    return Stream.generate(
            () -> {
              StringBuilder text = new StringBuilder(opener);
              random
                  .ints(random.nextInt(MAX_PIECES), 0, words.size())
                  .forEach(i -> text.append(words.get(i)));
              return text + shortest(outer.closer()).repeat(1 + random.nextInt(3));
            })
        .limit(SAMPLES);
  }

  private String shortest(Expr expr) {
    String text = antlr.find(List.of(antlr.start(expr)), one -> one.get(0).matches(), one -> true);
    return text == null ? "" : text;
  }

  /** A text with an unclosed opener is passed, since ANTLR may then read the opener as content. */
  private boolean agrees(String text) {
    int end = scan(text);
    return end == UNCLOSED || end == antlr.match(whole, text, 0);
  }

  /** Returns where the modes would end the token. */
  private int scan(String text) {
    Deque<Shape> open = new ArrayDeque<>(List.of(outer));
    int at = antlr.match(outer.opener(), text, 0);
    while (!open.isEmpty()) {
      ShapePiece winner = null;
      int end = at;
      for (ShapePiece piece : requireNonNull(pieces.get(open.element()))) {
        int pieceEnd = antlr.match(piece.pattern(), text, at);
        if (pieceEnd > end || (pieceEnd == at && winner == null)) {
          winner = piece;
          end = pieceEnd;
        }
      }
      if (winner == null || (end == at && !winner.closes())) {
        return at == text.length() ? UNCLOSED : STUCK;
      }
      if (winner.closes()) {
        open.pop();
      } else if (winner.opens() != null) {
        open.push(winner.opens());
      }
      at = end;
    }
    return at;
  }
}
