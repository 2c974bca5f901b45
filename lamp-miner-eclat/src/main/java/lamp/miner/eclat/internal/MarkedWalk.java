package lamp.miner.eclat.internal;

import java.util.Arrays;
import lamp.api.CubeVisitor;
import lamp.api.Screen;

/** Screens the last level by the counts of marked and unmarked rows. */
final class MarkedWalk extends CubeWalk {

  /** With fewer words, loops over them all are too short to pay. */
  private static final int MANY_WORDS = 32;

  private final int[] bounds = new int[mostWords];
  private final int[] reached = new int[mostWords];
  private final int[] kept = new int[mostWords];
  private final ClassSums markedRows;
  private final ClassSums unmarkedRows;
  private final int mostSupport;
  private Screen screen = Screen.NONE;
  private Staircase high;
  private Staircase low;

  /** The extensions looked at one by one since the staircases were built. */
  private long extracted;

  MarkedWalk(Scan scan, CubeVisitor visitor) {
    super(scan, visitor);
    markedRows = new ClassSums(marked, root(), true);
    unmarkedRows = new ClassSums(unmarked, root(), false);

    mostSupport = scan.columns == 0 ? 0 : matrix.supports[0];
    high = Staircase.high(screen, minSupport, mostSupport);
    low = Staircase.low(screen, minSupport, mostSupport);
  }

  @Override
  void lastLevel(Prefix prefix, Extensions extensions) {
    refreshScreen();
    int split = prefix.markedSupport;
    boolean highOpen = high.fewestHits() <= split;
    boolean lowOpen = low.fewestHits() <= prefix.support - split;
    if (!highOpen && !lowOpen) {
      return;
    }
    if (!lowOpen) {
      markedRows.sum(prefix, extensions);
      keepAtLeast(marked, high.fewestHits(), prefix);
      unmarkedRows.sum(prefix, extensions);
    } else {
      unmarkedRows.sum(prefix, extensions);
      if (!highOpen) {
        keepAtLeast(unmarked, low.fewestHits(), prefix);
      }
      markedRows.sum(prefix, extensions);
    }
    if (prefix.words >= MANY_WORDS) {
      siftAtOnce(prefix, highOpen, lowOpen);
    }
    for (int word = 0; word < prefix.words; word++) {
      int columns = prefix.candidates[word];
      if (columns == 0) {
        continue;
      }
      int left = highOpen ? high.sift(marked, unmarked, word, columns) : 0;
      left |= lowOpen ? low.sift(unmarked, marked, word, columns & ~left) : 0;
      if (left != 0
          && !showEach(extensions, word, left & marked.atLeastWith(unmarked, word, minSupport))) {
        return;
      }
    }
  }

  /** The first round of sifting, in loops over all the words, which become vector instructions. */
  private void siftAtOnce(Prefix prefix, boolean highOpen, boolean lowOpen) {
    Arrays.fill(kept, 0, prefix.words, 0);
    if (highOpen) {
      keepSome(high, marked, unmarked, prefix);
    }
    if (lowOpen) {
      keepSome(low, unmarked, marked, prefix);
    }
    for (int word = 0; word < prefix.words; word++) {
      prefix.candidates[word] &= kept[word];
    }
  }

  private void keepSome(Staircase side, ColumnSums hits, ColumnSums misses, Prefix prefix) {
    misses.leastOfEach(prefix.candidates, bounds, 0, prefix.words);
    side.toFewestHits(bounds, prefix.words);
    hits.atLeastEach(bounds, reached, 0, prefix.words);
    for (int word = 0; word < prefix.words; word++) {
      kept[word] |= reached[word];
    }
  }

  /** Gives up the last words while no column of theirs has the hits, whatever its misses. */
  private static void keepAtLeast(ColumnSums hits, int fewest, Prefix prefix) {
    while (prefix.words > 0
        && (prefix.candidates[prefix.words - 1] & hits.atLeast(prefix.words - 1, fewest)) == 0) {
      prefix.words--;
    }
  }

  /** Returns whether the run goes on. */
  private boolean showEach(Extensions extensions, int word, int columns) {
    extracted += Integer.bitCount(columns);
    for (int rest = columns; rest != 0 && !stopped; rest &= rest - 1) {
      int column = lowestColumn(word, rest);
      int in = marked.get(column);
      int out = unmarked.get(column);
      if (in + out >= minSupport && (high.admits(in, out) || low.admits(out, in))) {
        showExtension(extensions, column, in + out, in);
        take();
      }
    }
    return !scan.workers.stopped();
  }

  /** A staircase costs about one visit for each support, so it waits until as many were made. */
  @SuppressWarnings("ReferenceEquality")
  private void refreshScreen() {
    Screen latest = extracted < mostSupport ? screen : visitor.screen();
    if (latest != screen) {
      screen = latest;
      high = Staircase.high(screen, minSupport, mostSupport);
      low = Staircase.low(screen, minSupport, mostSupport);
      extracted = 0;
    }
  }
}
