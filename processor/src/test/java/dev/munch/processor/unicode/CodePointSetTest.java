package dev.munch.processor.unicode;

import static com.google.common.truth.Truth.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CodePointSetTest {
  private static final int[] PROBES =
      IntStream.concat(IntStream.range(0, 24), IntStream.of(Character.MAX_CODE_POINT)).toArray();

  @Property(tries = 500, seed = "9")
  void operationsAgreeWithMembership(@ForAll long seed) {
    Random random = new Random(seed);
    CodePointSet a = randomSet(random);
    CodePointSet b = randomSet(random);
    for (int c : PROBES) {
      assertThat(a.union(b).contains(c)).isEqualTo(a.contains(c) || b.contains(c));
      assertThat(a.intersect(b).contains(c)).isEqualTo(a.contains(c) && b.contains(c));
      assertThat(a.minus(b).contains(c)).isEqualTo(a.contains(c) && !b.contains(c));
      assertThat(a.complement().contains(c)).isEqualTo(!a.contains(c));
    }
    assertThat(a.minus(b).union(a.intersect(b))).isEqualTo(a);
  }

  @Property(tries = 300, seed = "10")
  void aRangeIgnoringCaseIsTheUnionOfItsMembersCases(
      @ForAll CaseFolding folding, @ForAll long seed) {
    Random random = new Random(seed);
    int first = random.nextInt(random.nextBoolean() ? 0x80 : 0x2200);
    int last = first + random.nextInt(100);
    CodePointSet.Builder expected = new CodePointSet.Builder();
    for (int member = first; member <= last; member++) {
      CodePointSet cases = folding.close(member, member);
      assertThat(folding.close(cases.first(0), cases.first(0))).isEqualTo(cases);
      expected.add(cases);
    }
    assertThat(folding.close(first, last)).isEqualTo(expected.build());
  }

  private static CodePointSet randomSet(Random random) {
    CodePointSet.Builder set = new CodePointSet.Builder();
    for (int i = random.nextInt(5); i > 0; i--) {
      int first = random.nextInt(20);
      set.add(
          first, random.nextInt(10) == 0 ? Character.MAX_CODE_POINT : first + random.nextInt(4));
    }
    return set.build();
  }
}
