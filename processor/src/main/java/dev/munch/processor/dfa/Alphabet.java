package dev.munch.processor.dfa;

import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * The code points, in classes that no edge of an automaton tells apart. Classes are numbered in the
 * order of their lowest members.
 */
public final class Alphabet {
  /** The first code point of each interval. No set has a bound inside an interval. */
  private final int[] starts;

  private final int[] classOfInterval;
  private final List<CodePointSet> members;

  /** Finds the coarsest classes of which each of {@code sets} is a union. */
  public Alphabet(Collection<CodePointSet> sets) {
    starts = intervalStarts(sets);
    Partition partition = new Partition(new int[starts.length]);
    for (CodePointSet set : sets) {
      forEachInterval(set, partition::mark);
      partition.splitMarked();
    }
    classOfInterval = new int[starts.length];
    int[] classOfBlock = new int[partition.blockCount()];
    Arrays.fill(classOfBlock, -1);
    List<CodePointSet.Builder> classes = new ArrayList<>();
    for (int interval = 0; interval < starts.length; interval++) {
      int block = partition.blockOf(interval);
      if (classOfBlock[block] < 0) {
        classOfBlock[block] = classes.size();
        classes.add(new CodePointSet.Builder());
      }
      classOfInterval[interval] = classOfBlock[block];
      classes.get(classOfBlock[block]).add(starts[interval], end(interval) - 1);
    }
    members = classes.stream().map(CodePointSet.Builder::build).toList();
  }

  /** Returns the number of classes. */
  public int size() {
    return members.size();
  }

  /** Returns the members of each class. */
  public List<CodePointSet> classes() {
    return members;
  }

  /** Returns the class of a code point. */
  public int classOf(int codePoint) {
    int found = Arrays.binarySearch(starts, codePoint);
    return classOfInterval[found >= 0 ? found : -found - 2];
  }

  /** Returns the classes that make up one of the sets that this alphabet was made from. */
  int[] classesOf(CodePointSet set) {
    BitSet classes = new BitSet();
    forEachInterval(set, interval -> classes.set(classOfInterval[interval]));
    return classes.stream().toArray();
  }

  private void forEachInterval(CodePointSet set, IntConsumer action) {
    for (int range = 0; range < set.rangeCount(); range++) {
      int interval = Arrays.binarySearch(starts, set.first(range));
      while (interval < starts.length && starts[interval] <= set.last(range)) {
        action.accept(interval++);
      }
    }
  }

  private int end(int interval) {
    return interval + 1 < starts.length ? starts[interval + 1] : Character.MAX_CODE_POINT + 1;
  }

  private static int[] intervalStarts(Collection<CodePointSet> sets) {
    BitSet starts = new BitSet();
    starts.set(0);
    for (CodePointSet set : sets) {
      for (int range = 0; range < set.rangeCount(); range++) {
        starts.set(set.first(range));
        starts.set(set.last(range) + 1);
      }
    }
    starts.clear(Character.MAX_CODE_POINT + 1);
    return starts.stream().toArray();
  }
}
