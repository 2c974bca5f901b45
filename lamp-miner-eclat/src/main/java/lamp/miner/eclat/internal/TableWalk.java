package lamp.miner.eclat.internal;

import lamp.api.CubeVisitor;
import lamp.api.PairScreen;

/**
 * Screens pairs by their whole tables. A batch is the columns that have one place in their words,
 * so that the counts come out of their planes by loops over the words.
 */
final class TableWalk extends CubeWalk {
  private final PairScreen screen;

  private final ClassTables[] classes;

  /** By place and then by word, each column's item. */
  private final int[][] items = new int[Integer.SIZE][mostWords];

  private final int[][] cells = new int[8][mostWords];
  private final boolean[] kept = new boolean[mostWords];

  TableWalk(Scan scan, CubeVisitor visitor, PairScreen screen) {
    super(scan, visitor);
    this.screen = screen;
    BitMatrix.Gaps gaps = matrix.gaps(screen, scan.query.monitor());
    classes =
        new ClassTables[] {
          new ClassTables(scan, gaps, root(), unmarked, false),
          new ClassTables(scan, gaps, root(), marked, true)
        };
    for (int column = 0; column < scan.columns; column++) {
      items[column & 31][column >>> 5] = matrix.items[column];
    }
  }

  @Override
  void lastLevel(Prefix prefix, Extensions extensions) {
    int first = matrix.items[prefix.column];
    for (ClassTables each : classes) {
      each.count(prefix);
    }
    for (int place = 0; place < Math.min(Integer.SIZE, prefix.column) && !stopped; place++) {
      int count = BitMatrix.wordsFor(prefix.column - place);
      classes[0].fill(place, count, cells, 0);
      classes[1].fill(place, count, cells, 4);
      screen.sift(first, items[place], count, cells, kept);
      showKept(place, count);
    }
  }

  private void showKept(int place, int count) {
    for (int word = 0; word < count; word++) {
      if (kept[word] && !stopped && cells[3][word] + cells[7][word] >= minSupport) {
        int support = cells[3][word] + cells[7][word];
        showExtension(matrix, word * Integer.SIZE + place, support, cells[7][word]);
        take();
      }
    }
  }
}
