package lamp.stats.internal.patterns;

import java.io.Serializable;
import lamp.api.Cube;

/** How many itemsets have each 2 x 2 table, that is, each pair of support and positive rows. */
final class TableTally implements Serializable {
  private static final long serialVersionUID = 1;
  private static final long SCRAMBLE = 0x9E3779B97F4A7C15L;

  /** Open addressing: a key, never 0 since no support is, and then its count. */
  private long[] slots = new long[1024];

  private int size;

  void add(int support, int hits) {
    add(((long) support << 32) | hits, 1L);
  }

  void addAll(TableTally other) {
    // Entries arrive in hash order, which would pile up in a smaller table.
    while (slots.length < other.slots.length) {
      grow();
    }
    addAll(other.slots);
  }

  /** A cursor that shows each table as a cube with no items, for a scorer to load. */
  Cursor cursor() {
    return new Cursor();
  }

  private void addAll(long[] entries) {
    for (int slot = 0; slot < entries.length; slot += 2) {
      if (entries[slot] != 0) {
        add(entries[slot], entries[slot + 1]);
      }
    }
  }

  private void add(long key, long count) {
    int mask = slots.length - 2;
    int slot = (int) ((key * SCRAMBLE) >>> 33) & mask;
    while (slots[slot] != key && slots[slot] != 0) {
      slot = (slot + 2) & mask;
    }
    slots[slot + 1] += count;
    if (slots[slot] == 0) {
      slots[slot] = key;
      if (++size > slots.length / 4) {
        grow();
      }
    }
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    size = 0;
    addAll(old);
  }

  final class Cursor implements Cube {
    private int slot = -2;

    /** Moves to the next table, and tells whether there is one. */
    boolean advance() {
      do {
        slot += 2;
      } while (slot < slots.length && slots[slot] == 0);
      return slot < slots.length;
    }

    long count() {
      return slots[slot + 1];
    }

    @Override
    public int support() {
      return (int) (slots[slot] >>> 32);
    }

    @Override
    public int markedSupport() {
      return (int) slots[slot];
    }

    @Override
    public int size() {
      return 0;
    }

    @Override
    public int item(int index) {
      throw new IndexOutOfBoundsException(index);
    }

    @Override
    public int freeCount() {
      return 0;
    }

    @Override
    public int freeItem(int index) {
      throw new IndexOutOfBoundsException(index);
    }
  }
}
