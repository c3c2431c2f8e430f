package dev.munch.processor.dfa;

import dev.munch.processor.nfa.IntList;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The code points, in classes that no edge of an automaton tells apart. Classes are numbered in the
 * order of their lowest members.
 */
public final class Alphabet {
  private static final int END = Character.MAX_CODE_POINT + 1;

  /** The first code point of each interval, and then the end. No set has a bound inside one. */
  private final int[] starts;

  private final int[] classOfInterval;
  private final int size;

  /** Worked out on demand, since only reports and messages show the members. */
  private @Nullable List<CodePointSet> members;

  /** Finds the coarsest classes of which each of {@code sets} is a union. */
  public Alphabet(Collection<CodePointSet> sets) {
    starts = intervalStarts(sets);
    Partition partition = new Partition(new int[starts.length - 1]);
    for (CodePointSet set : sets) {
      for (int interval : intervalsOf(set)) {
        partition.mark(interval);
      }
      partition.splitMarked();
    }
    size = partition.blockCount();
    classOfInterval = partition.blocks();
    int[] classOfBlock = new int[size];
    Arrays.fill(classOfBlock, -1);
    for (int interval = 0, numbered = 0; interval < classOfInterval.length; interval++) {
      int block = classOfInterval[interval];
      if (classOfBlock[block] < 0) {
        classOfBlock[block] = numbered++;
      }
      classOfInterval[interval] = classOfBlock[block];
    }
  }

  /** Returns the number of classes. */
  public int size() {
    return size;
  }

  /** Returns the members of each class. */
  public List<CodePointSet> classes() {
    if (members == null) {
      List<CodePointSet.Builder> classes = new ArrayList<>();
      for (int interval = 0; interval < intervalCount(); interval++) {
        if (classOfInterval[interval] == classes.size()) {
          classes.add(new CodePointSet.Builder());
        }
        classes.get(classOfInterval[interval]).add(starts[interval], starts[interval + 1] - 1);
      }
      members = classes.stream().map(CodePointSet.Builder::build).toList();
    }
    return members;
  }

  /** Returns the class of a code point. */
  public int classOf(int codePoint) {
    int found = Arrays.binarySearch(starts, codePoint);
    return classOfInterval[found >= 0 ? found : -found - 2];
  }

  /** Returns the number of intervals: the longest runs of code points that have one class. */
  public int intervalCount() {
    return classOfInterval.length;
  }

  /** Returns the number of code points in an interval. The intervals are in rising order. */
  public int intervalLength(int interval) {
    return starts[interval + 1] - starts[interval];
  }

  /** Returns the class of an interval. */
  public int intervalClass(int interval) {
    return classOfInterval[interval];
  }

  /** Returns the classes that make up one of the sets that this alphabet was made from. */
  public int[] classesOf(CodePointSet set) {
    IntList classes = new IntList();
    // A class lies wholly in the set, so its lowest member is met before that of any later class.
    int last = -1;
    for (int interval : intervalsOf(set)) {
      if (classOfInterval[interval] > last) {
        last = classOfInterval[interval];
        classes.add(last);
      }
    }
    return classes.toArray();
  }

  private int[] intervalsOf(CodePointSet set) {
    IntList intervals = new IntList();
    for (int range = 0; range < set.rangeCount(); range++) {
      int last = set.last(range);
      for (int i = Arrays.binarySearch(starts, set.first(range)); starts[i] <= last; i++) {
        intervals.add(i);
      }
    }
    return intervals.toArray();
  }

  private static int[] intervalStarts(Collection<CodePointSet> sets) {
    BitSet bounds = new BitSet();
    bounds.set(0);
    for (CodePointSet set : sets) {
      for (int range = 0; range < set.rangeCount(); range++) {
        bounds.set(set.first(range));
        // The end wraps round to 0, or even ASCII sets would make this a million bits long.
        bounds.set((set.last(range) + 1) % END);
      }
    }
    IntList starts = new IntList();
    for (int bound = 0; bound >= 0; bound = bounds.nextSetBit(bound + 1)) {
      starts.add(bound);
    }
    starts.add(END);
    return starts.toArray();
  }
}
