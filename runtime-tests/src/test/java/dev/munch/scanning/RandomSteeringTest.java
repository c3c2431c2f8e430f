package dev.munch.scanning;

import dev.munch.testing.RandomRegex;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Holds random sequences of all steering calls, on every source, to a {@link Model}. */
class RandomSteeringTest {
  @Property(tries = 200, seed = "11")
  void theScannerFollowsTheModel(@ForAll long seed) {
    Random random = new Random(seed);
    PooledLexer lexer = PooledLexer.any(random);
    steer(new Steersman(lexer, lexer.tables(), random), random);
  }

  static void steer(Steersman steersman, Random random) {
    // Each call comes often, seldom or never, so that there are calm stretches and rare mixtures.
    List<Runnable> calls =
        steersman.calls().stream().filter(call -> random.nextInt(3) > 0).toList();
    int calm = RandomRegex.pick(random, List.of(2, 2, 10, 300));
    int curiosity = RandomRegex.pick(random, List.of(1, 20, 2000));
    for (int inputs = 1 + random.nextInt(3); inputs > 0; inputs--) {
      for (int step = 0; step < 20_000 && !steersman.isDone(); step++) {
        boolean steers =
            !calls.isEmpty() && random.nextInt(steersman.isNearlyDone() ? 2 : calm) == 0;
        steersman.call(steers ? RandomRegex.pick(random, calls) : steersman::next);
        if (!steersman.isDone() && random.nextInt(curiosity) == 0) {
          steersman.call(steersman::inspect);
        }
      }
      steersman.call(steersman::reset);
    }
  }
}
