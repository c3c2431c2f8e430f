package dev.munch.benchmarks;

import dev.munch.benchmarks.Job.Effort;
import dev.munch.benchmarks.Job.Tool;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;

/**
 * A way to use a lexer, in Munch and in its peer, with the same rules on the same inputs.
 *
 * @param reference finds the tokens that the peer must find. It is Munch's own tool, unless that
 *     counts bytes where the peer counts chars; {@link Agreement} checks the one against the other.
 */
record Use(String name, String title, Job munch, Job peer, Tool reference) {
  /** What both sides scored. */
  record Scores(Jmh.Score munch, Jmh.Score peer) {
    double ratio() {
      return peer.nanos() / munch.nanos();
    }
  }

  Use(String name, String title, Supplier<List<String>> inputs, Tool munch, Tool peer) {
    this(
        name,
        title,
        new Job(name + "/munch", Effort.MUNCH, inputs, munch),
        new Job(name + "/peer", Effort.PEER, inputs, peer),
        munch);
  }

  Use checkedAgainst(Tool inChars) {
    return new Use(name, title, munch, peer, inChars);
  }

  /**
   * Returns the checksum of the tokens.
   *
   * @throws IllegalStateException if the two sides find different tokens
   */
  long check() throws IOException {
    long checksum = reference.apply(munch.inputs().get()).run();
    Agreement.compare(peer.name(), List.of(checksum), List.of(peer.prepare().run()));
    return checksum;
  }

  Scores measure(Jmh jmh) throws IOException {
    check();
    List<Jmh.Score> scores = jmh.run(munch, peer);
    return new Scores(scores.get(0), scores.get(1));
  }

  static void report(List<Use> uses, Jmh jmh) throws IOException {
    Table table =
        new Table(
            "Use",
            "Name",
            "Munch over its peer",
            "Munch, ns a char",
            "Peer, ns a char",
            "Munch, bytes an input",
            "Peer, bytes an input");
    for (Use use : uses) {
      Scores scores = use.measure(jmh);
      Jmh.Score munch = scores.munch;
      Jmh.Score peer = scores.peer;
      long chars = use.munch.chars();
      int inputs = use.munch.inputs().get().size();
      table.row(
          use.title,
          use.name,
          Table.ratio(scores.ratio()),
          Table.ratio(munch.nanos() / chars),
          Table.ratio(peer.nanos() / chars),
          Table.whole(munch.bytes() / inputs),
          Table.whole(peer.bytes() / inputs));
    }
    table.end();
  }
}
