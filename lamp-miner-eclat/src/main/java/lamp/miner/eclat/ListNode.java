package lamp.miner.eclat;

/** A node for sparse data: each candidate lists its rows, and each row lists its columns. */
final class ListNode extends Node {
  int rows;
  int[] rowStarts = new int[1];

  /** The rows' columns, each doubled to leave {@link ColumnRows} a bit for the end of a row. */
  int[] cells = new int[0];

  int[] listStarts = new int[1];
  int[] lists = new int[0];

  /**
   * If each row's cells ascend, then for each entry of the lists, where its own cell ends: a branch
   * needs only the cells up to there. Else empty.
   */
  int[] reaches = new int[0];

  /** Each row's weight; empty if all are 1. */
  int[] weights = new int[0];

  /** Each row's marked weight; empty if all are 0. */
  int[] marks = new int[0];

  @Override
  int markedSupport(int column) {
    int sum = 0;
    if (marks.length > 0) {
      for (int at = listStarts[column]; at < listStarts[column + 1]; at++) {
        sum += marks[lists[at]];
      }
    }
    return sum;
  }

  @Override
  Extender extender(Search search) {
    return search.listExtender;
  }

  @Override
  ListNode snapshot() {
    ListNode copy = new ListNode();
    copyTo(copy);
    copy.rows = rows;
    copy.rowStarts = keep(rowStarts, rows + 1);
    copy.cells = keep(cells, rowStarts[rows]);
    copy.listStarts = keep(listStarts, columns + 1);
    copy.lists = keep(lists, listStarts[columns]);
    copy.reaches = reaches;
    copy.weights = keep(weights, rows);
    copy.marks = keep(marks, rows);
    return copy;
  }
}
