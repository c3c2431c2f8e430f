package dev.munch.workbench;

import dev.munch.processor.analysis.Samples;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.unicode.Notation;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The commands that answer a question about a language. Each returns its exit code. */
final class Questions {
  static final int YES = 0;
  private static final int NO = 1;

  private Questions() {}

  static int classes(Dfa minimal, PrintWriter out) {
    Operand.requireAtMost(Steps.MAX_STATES, minimal.size(), "Listing every pair of classes");
    Samples samples = new Samples(minimal, 1);
    int[] states = samples.states().toArray();
    List<List<String>> classes = new ArrayList<>();
    List<List<String>> pairs = new ArrayList<>();
    PairTable table = new PairTable(minimal);
    for (int i = 0; i < states.length; i++) {
      String sample = show(samples.of(states[i]));
      classes.add(List.of("", sample, minimal.accepts(states[i]) ? "accepted" : ""));
      for (int j = i + 1; j < states.length; j++) {
        pairs.add(
            List.of(
                "",
                sample,
                show(samples.of(states[j])),
                "by " + show(table.suffix(states[i], states[j]))));
      }
    }
    out.println(
        states.length
            + (states.length == 1 ? " class" : " classes")
            + ", not counting strings that no suffix can complete");
    TransitionTable.align(classes).forEach(out::println);
    if (!pairs.isEmpty()) {
      out.println("Told apart");
      TransitionTable.align(pairs).forEach(out::println);
    }
    return YES;
  }

  static int equiv(Dfa first, Dfa second, PrintWriter out) {
    String witness = Samples.shortestAccepted(Product.difference(first, second).dfa()).orElse(null);
    if (witness == null) {
      out.println("equivalent");
      return YES;
    }
    out.println(
        "not equivalent: only the "
            + (first.matches(witness) ? "first" : "second")
            + " accepts "
            + Notation.quote(witness));
    return NO;
  }

  static int match(Dfa minimal, String text, PrintWriter out) {
    out.println(minimal.matches(text) ? "accepted" : "rejected");
    int state = minimal.start(0);
    StringBuilder path = new StringBuilder(name(state));
    for (int i = 0; i < text.length() && state != Dfa.DEAD; i = text.offsetByCodePoints(i, 1)) {
      state = minimal.read(state, text.codePointAt(i));
      path.append(" -")
          .append(Notation.visible(Character.toString(text.codePointAt(i))))
          .append("-> ")
          .append(name(state));
    }
    out.println(path);
    return minimal.accepts(state) ? YES : NO;
  }

  static int search(Searcher searcher, Path file, @Nullable Charset charset, PrintWriter out) {
    long matches =
        searcher.search(
            file,
            charset,
            match ->
                out.println(
                    match.line() + ":" + match.column() + "\t" + Notation.visible(match.text())));
    return matches > 0 ? YES : NO;
  }

  private static String name(int state) {
    return state == Dfa.DEAD ? "dead" : String.valueOf(state);
  }

  private static String show(String sample) {
    if (sample.isEmpty()) {
      return "ε";
    }
    return sample.matches("\\w+") ? sample : Notation.quote(sample);
  }
}
