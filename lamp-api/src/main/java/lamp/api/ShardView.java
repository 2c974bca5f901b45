package lamp.api;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Shows an itemset of a projection in the terms of the whole data. Until it is given one, it shows
 * what all of the shard's itemsets share.
 */
final class ShardView implements Cube, Serializable {
  private static final long serialVersionUID = 1;

  private final int[] base;
  private final int[] free;
  private final int[] items;
  private final int[] rows;
  private final int markedRows;
  private transient @Nullable Itemset added;
  private transient @Nullable Cube cube;

  /** {@code items} and {@code rows} map the projection's numbers to those of the whole data. */
  ShardView(int[] base, int[] free, int[] items, int[] rows, int markedRows) {
    this.base = base;
    this.free = free;
    this.items = items;
    this.rows = rows;
    this.markedRows = markedRows;
  }

  ShardView copy() {
    return new ShardView(base, free, items, rows, markedRows);
  }

  ShardView ofItemset(Itemset itemset) {
    added = itemset;
    return this;
  }

  ShardView ofCube(Cube projected) {
    cube = projected;
    return ofItemset(projected);
  }

  @Override
  public int size() {
    return base.length + (added == null ? 0 : added.size());
  }

  @Override
  public int item(int index) {
    return index < base.length || added == null
        ? base[index]
        : items[added.item(index - base.length)];
  }

  @Override
  public int support() {
    return added == null ? rows.length : added.support();
  }

  @Override
  public int freeCount() {
    return free.length + (cube == null ? 0 : cube.freeCount());
  }

  @Override
  public int freeItem(int index) {
    return index < free.length || cube == null
        ? free[index]
        : items[cube.freeItem(index - free.length)];
  }

  @Override
  public int markedSupport() {
    return cube == null ? markedRows : cube.markedSupport();
  }

  @Override
  public boolean copyRows(int[] into) {
    if (cube == null) {
      System.arraycopy(rows, 0, into, 0, rows.length);
      return true;
    }
    if (!cube.copyRows(into)) {
      return false;
    }
    for (int index = cube.support() - 1; index >= 0; index--) {
      into[index] = rows[into[index]];
    }
    return true;
  }
}
