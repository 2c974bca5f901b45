package lamp.miner.eclat.internal;

import lamp.api.CubeVisitor;
import lamp.api.Screen;
import lamp.api.Step;

/** Shows cubes to a visitor, but for those of the maximum size that its screen rules out. */
final class CubeWalk extends Walk {
  private final CubeVisitor visitor;

  private final ClassSums markedRows;
  private final ClassSums unmarkedRows;
  private final int mostSupport;
  private Screen screen = Screen.NONE;
  private Staircase high;
  private Staircase low;

  /** The extensions looked at one by one since the staircases were built. */
  private long extracted;

  private boolean stopped;

  CubeWalk(Scan scan, CubeVisitor visitor) {
    super(scan);
    this.visitor = visitor;
    markedRows = new ClassSums(marked, root(), true);
    unmarkedRows = new ClassSums(unmarked, root(), false);

    mostSupport = scan.columns == 0 ? 0 : matrix.supports[0];
    high = Staircase.high(screen, minSupport, mostSupport);
    low = Staircase.low(screen, minSupport, mostSupport);
  }

  @Override
  boolean take() {
    Step step = visitor.visit(this);
    if (step.stops()) {
      stopped = true;
      scan.workers.stop();
    } else if (step.minSupport() > minSupport) {
      minSupport = step.minSupport();
      scan.raiseSupport(minSupport);
    }
    return !stopped && !step.prunes();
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
    for (int word = 0; word < prefix.words; word++) {
      int columns = prefix.candidates[word];
      int left = highOpen ? high.sift(marked, unmarked, word, columns) : 0;
      left |= lowOpen ? low.sift(unmarked, marked, word, columns & ~left) : 0;
      if (left != 0
          && !showEach(extensions, word, left & marked.atLeastWith(unmarked, word, minSupport))) {
        return;
      }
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

  @Override
  void finish() {
    visitor.finish();
  }
}
