package lamp.miner.eclat.internal;

import lamp.api.RowSet;

/**
 * Within one class of rows, the 2 x 2 table of an item with each earlier column, on the rows in
 * which both are known. That takes four sums: of the item's rows and of its gaps, each over the
 * columns and over their gaps. Their planes are stacked and transposed, which makes each sum a
 * field of an int.
 */
final class ClassTables {
  private static final int BOTH = 0;
  private static final int ITEM_IN_GAP = 1;
  private static final int GAP_IN_COLUMN = 2;
  private static final int GAP_IN_GAP = 3;
  private static final int SUMS = 4;

  private final BitMatrix matrix;
  private final BitMatrix.Gaps gaps;
  private final ColumnSums sums;
  private final ClassSums itemRows;
  private final boolean marked;
  private final long[] members;
  private final int size;

  /** By place in a word and then by word, each column's rows and gaps in this class. */
  private final int[][] held;

  private final int[][] unknown;

  /** Stacks of 32 vectors, one after another. */
  private final int[][] stacks;

  /** For each sum, the vector at which its planes begin, and a mask of as many bits. */
  private final int[] starts = new int[SUMS];

  private final int[] masks = new int[SUMS];
  private final int[][] fields;
  private final int[] gapRows;
  private int stacked;
  private int itemHeld;
  private int itemUnknown;

  ClassTables(Scan scan, BitMatrix.Gaps gaps, Prefix all, ColumnSums sums, boolean marked) {
    this.gaps = gaps;
    this.sums = sums;
    this.marked = marked;
    matrix = scan.matrix;
    itemRows = new ClassSums(sums, all, marked);
    members = all.classes[marked ? 1 : 0];
    size = all.end(marked) - all.start(marked);
    held = new int[Integer.SIZE][matrix.words()];
    unknown = new int[Integer.SIZE][matrix.words()];
    for (int column = 0; column < scan.columns; column++) {
      held[column & 31][column >>> 5] = matrix.sets[column].countIn(members);
      unknown[column & 31][column >>> 5] = gaps.columns()[column].countIn(members);
    }
    stacks = new int[(SUMS + 1) * Integer.SIZE][matrix.words()];
    fields = new int[SUMS][matrix.words()];
    gapRows = new int[gaps.rows().length];
  }

  /** Takes up a prefix of one item. */
  void count(Prefix prefix) {
    int words = prefix.words;
    itemHeld = prefix.end(marked) - prefix.start(marked);
    stacked = 0;
    itemRows.sum(prefix, matrix);
    stack(BOTH, words);
    if (gapRows.length > 0) {
      sums.sum(gaps.rows(), prefix.rows, prefix.start(marked), prefix.end(marked), words);
      stack(ITEM_IN_GAP, words);
      listGaps(gaps.columns()[prefix.column]);
      sums.sum(matrix.rows, gapRows, 0, itemUnknown, words);
      stack(GAP_IN_COLUMN, words);
      sums.sum(gaps.rows(), gapRows, 0, itemUnknown, words);
      stack(GAP_IN_GAP, words);
    }
    for (int first = 0; first < stacked; first += Integer.SIZE) {
      BitTransposition.transpose(stacks, first, words);
    }
  }

  private void listGaps(RowSet rows) {
    itemUnknown = 0;
    for (int at = 0, count = rows.copyTo(gapRows); at < count; at++) {
      int row = gapRows[at];
      gapRows[itemUnknown] = row;
      itemUnknown += (int) (members[row >>> 6] >>> row) & 1;
    }
  }

  /** A sum that would straddle two stacks moves to the start of the second. */
  private void stack(int sum, int words) {
    int digits = sums.copyPlanes(stacks, stacked, words);
    if (stacked % Integer.SIZE + digits > Integer.SIZE) {
      stacked += Integer.SIZE - stacked % Integer.SIZE;
      sums.copyPlanes(stacks, stacked, words);
    }
    starts[sum] = stacked;
    masks[sum] = (1 << digits) - 1;
    stacked += digits;
  }

  /** Writes four cells, from {@code first} on, for the columns at this place of the first words. */
  void fill(int place, int words, int[][] cells, int first) {
    int[] both = cells[first + 3];
    unpack(BOTH, place, words, both);
    for (int sum = ITEM_IN_GAP; sum < SUMS && gapRows.length > 0; sum++) {
      unpack(sum, place, words, fields[sum]);
    }
    fillCells(place, words, both, cells[first + 2], cells[first + 1], cells[first]);
  }

  private void unpack(int sum, int place, int words, int[] into) {
    int shift = starts[sum] % Integer.SIZE;
    int[] packed = stacks[starts[sum] - shift + place];
    int mask = masks[sum];
    for (int word = 0; word < words; word++) {
      into[word] = (packed[word] >>> shift) & mask;
    }
  }

  private void fillCells(
      int place, int words, int[] both, int[] itemOnly, int[] columnOnly, int[] neither) {
    int[] itemInGap = fields[ITEM_IN_GAP];
    int[] gapInColumn = fields[GAP_IN_COLUMN];
    int[] gapInGap = fields[GAP_IN_GAP];
    int[] columnHeld = held[place];
    int[] columnUnknown = unknown[place];
    int with = itemHeld;
    int without = size - itemUnknown - itemHeld;
    for (int word = 0; word < words; word++) {
      int shared = both[word];
      int lost = itemInGap[word];
      int alone = columnHeld[word] - gapInColumn[word] - shared;
      int lostWithout = columnUnknown[word] - gapInGap[word] - lost;
      itemOnly[word] = with - lost - shared;
      columnOnly[word] = alone;
      neither[word] = without - lostWithout - alone;
    }
  }
}
