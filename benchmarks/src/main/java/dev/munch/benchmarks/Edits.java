package dev.munch.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.munch.LexedText;
import dev.munch.sample.JavaToken;
import dev.munch.sample.JavaTokenScanner;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** What an edit of a {@link LexedText} costs, in Java of two sizes. */
@SuppressWarnings("EnumOrdinal")
public final class Edits {
  private static final int EDITS = 20_000;
  private static final int SCANS = 21;
  private static final long WARM_UP_NANOS = 1_500_000_000;

  /** That of the latest full scan. */
  private static long checksum;

  private Edits() {}

  /** Prints the table. Meant for a fresh JVM whose collector tells exactly what is in use. */
  public static void main(String[] args) {
    Table table =
        new Table(
            "Chars of Java",
            "Median edit, ns",
            "99th percentile, ns",
            "Full scan, ms",
            "Edits in the time of a scan",
            "Bytes a token, with the text",
            "Less one byte a char");
    for (int chars : List.of(1_000_000, 10_000_000)) {
      String source = Corpus.javaPrefix(chars);
      LexedText<JavaToken> text = JavaTokenScanner.lexed(source);
      Random random = new Random(1);
      for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) {
        timeEdits(text, source, random);
        timeScan(source);
      }
      List<Long> edits = timeEdits(text, source, random).stream().sorted().toList();
      List<Long> scans = Stream.generate(() -> timeScan(source)).limit(SCANS).toList();
      double edit = Median.of(edits, nanos -> nanos);
      double scan = Median.of(scans, nanos -> nanos);
      long before = bytesInUse();
      LexedText<JavaToken> fresh = JavaTokenScanner.lexed(source);
      double bytes = (double) (bytesInUse() - before);
      table.row(
          Table.whole(chars),
          Table.whole(edit),
          Table.whole(edits.get(EDITS * 99 / 100)),
          Table.ratio(scan / 1e6),
          Table.whole(scan / edit),
          Table.ratio(bytes / fresh.size()),
          Table.ratio((bytes - source.length()) / fresh.size()));
      check(text);
    }
    table.end();
  }

  /** Types at random places a char that is drawn from the text, and takes each back untimed. */
  private static List<Long> timeEdits(LexedText<JavaToken> text, String source, Random random) {
    List<Long> times = new ArrayList<>();
    while (times.size() < EDITS) {
      int at = random.nextInt(source.length());
      String typed = String.valueOf(source.charAt(random.nextInt(source.length())));
      if (!Character.isSurrogate(source.charAt(at)) && !Character.isSurrogate(typed.charAt(0))) {
        long start = System.nanoTime();
        text.replace(at, at, typed);
        times.add(System.nanoTime() - start);
        text.replace(at, at + 1, "");
      }
    }
    return times;
  }

  /** A plain scan, which stores nothing, is the cheapest way to do without relexing. */
  private static long timeScan(String source) {
    long start = System.nanoTime();
    checksum = Drain.munch(JavaTokenScanner.of(source));
    return System.nanoTime() - start;
  }

  private static void check(LexedText<JavaToken> text) {
    long sum = 0;
    for (int i = 0; i < text.size(); i++) {
      sum = Drain.fold(sum, requireNonNull(text.kind(i)).ordinal(), text.start(i), text.end(i));
    }
    Agreement.compare("The edited text", List.of(checksum), List.of(sum));
  }

  private static long bytesInUse() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }
}
