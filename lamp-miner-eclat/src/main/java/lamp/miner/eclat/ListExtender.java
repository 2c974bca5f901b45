package lamp.miner.eclat;

import java.util.Arrays;

/**
 * Makes the children of list nodes. It counts the cells of a candidate's rows, which intersects the
 * candidate with every other column at once. A child that is dense enough gets bitsets.
 */
final class ListExtender implements Extender {
  private final Search search;
  private final ColumnRows columnRows = new ColumnRows();
  private final Candidates candidates = new Candidates();
  private final Candidates excluded = new Candidates();
  private ListNode[] nodes = new ListNode[0];

  /** For each of the parent's columns, its support in the child; all zero between calls. */
  private int[] counts = new int[0];

  /** For each of the parent's columns, its column in the child plus one; all zero between calls. */
  private int[] names = new int[0];

  /** The parent's columns that are frequent in the child; once it is built, in its order. */
  private int[] frequent = new int[0];

  ListExtender(Search search) {
    this.search = search;
  }

  @Override
  public int probe(Node node, int column, int depth) {
    if (column == 0 && !search.closed) {
      return 0;
    }
    ListNode parent = (ListNode) node;
    if (counts.length < parent.columns) {
      counts = new int[parent.columns];
      names = new int[parent.columns];
      frequent = new int[parent.columns];
    }
    boolean whole = search.closed || parent.reaches.length == 0;
    columnRows.gather(parent, column, whole);
    int found = columnRows.count(parent, counts, search.minSupport, frequent);
    candidates.clear(found);
    excluded.clear(found);
    boolean closed = true;
    for (int index = 0; index < found; index++) {
      if (frequent[index] < column || search.closed) {
        closed &= accept(parent, column, frequent[index]);
      }
    }
    columnRows.clear(counts, whole ? parent.columns : column + 1);
    return closed ? candidates.size() : NOT_CLOSED;
  }

  /** Sorts out a frequent column, and returns false if it shows that the branch is not closed. */
  private boolean accept(ListNode parent, int column, int other) {
    if (counts[other] < parent.supports[column]) {
      (other < column ? candidates : excluded).add(other, counts[other]);
    } else if (other < column) {
      search.addFree(parent.items[other]);
    } else {
      return other == column;
    }
    return true;
  }

  @Override
  public Node build(Node node, int column, int depth) {
    ListNode parent = (ListNode) node;
    candidates.sort();
    int columns = candidates.size() + excluded.size();
    long cells = 0;
    long listed = 0;
    for (int index = 0; index < columns; index++) {
      int excludedAt = index - candidates.size();
      int source = excludedAt < 0 ? candidates.column(index) : excluded.column(excludedAt);
      frequent[index] = source;
      cells += excludedAt < 0 ? candidates.support(index) : excluded.support(excludedAt);
      listed += parent.listStarts[source + 1] - parent.listStarts[source];
    }
    // Without weights the supports add up to the child's cells, so its form can be told at once.
    boolean dense =
        parent.weights.length == 0 && search.tuning.prefersBits(columns, columnRows.rows, cells);
    if (dense && listed < columnRows.cellCount) {
      BitNode child = describe(search.bitExtender.node(depth), parent);
      columnRows.intersect(child, parent, frequent);
      return child;
    }
    rename(parent, columns);
    if (dense || search.tuning.prefersBits(columns, columnRows.rows, columnRows.cellCount)) {
      BitNode child = describe(search.bitExtender.node(depth), parent);
      columnRows.fill(child, parent);
      return child;
    }
    ListNode child = describe(node(depth), parent);
    columnRows.fill(child, parent);
    return child;
  }

  private void rename(ListNode parent, int columns) {
    for (int index = 0; index < columns; index++) {
      names[frequent[index]] = index + 1;
    }
    columnRows.rename(parent, names);
    for (int index = 0; index < columns; index++) {
      names[frequent[index]] = 0;
    }
  }

  private <N extends Node> N describe(N child, ListNode parent) {
    child.reset(candidates.size(), candidates.size() + excluded.size());
    for (int index = 0; index < child.size; index++) {
      child.items[index] = parent.items[frequent[index]];
      child.supports[index] = candidates.support(index);
    }
    return child;
  }

  private ListNode node(int depth) {
    while (depth >= nodes.length) {
      nodes = Arrays.copyOf(nodes, nodes.length + 1);
      nodes[nodes.length - 1] = new ListNode();
    }
    return nodes[depth];
  }
}
