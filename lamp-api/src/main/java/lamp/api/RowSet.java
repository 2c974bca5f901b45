package lamp.api;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of rows, held as bits where it is dense and as a list where it is sparse. As
 * bits, row r is bit {@code r % 64} of word {@code r / 64}.
 */
public final class RowSet implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int[] NO_ROWS = {};

  /** The set of no rows. */
  public static final RowSet EMPTY = new RowSet(null, NO_ROWS, 0);

  private final long @Nullable [] words;
  private final int[] rows;
  private final int size;

  private RowSet(long @Nullable [] words, int[] rows, int size) {
    this.words = words;
    this.rows = rows;
    this.size = size;
  }

  /** The rows whose bits are set. The words are copied, so the caller may use them again. */
  public static RowSet ofWords(long[] words) {
    int size = 0;
    for (long word : words) {
      size += Long.bitCount(word);
    }
    if (size == 0) {
      return EMPTY;
    }
    return isDense(size, words.length)
        ? new RowSet(words.clone(), NO_ROWS, size)
        : new RowSet(null, listed(words, size), size);
  }

  /** These rows, which must ascend from 0 and not repeat. They are copied. */
  public static RowSet of(int... rows) {
    for (int index = 0; index < rows.length; index++) {
      if (rows[index] <= (index == 0 ? -1 : rows[index - 1])) {
        throw new InputException("Rows must ascend from 0, but " + rows[index] + " does not.");
      }
    }
    if (rows.length == 0) {
      return EMPTY;
    }
    int wordCount = rows[rows.length - 1] / Long.SIZE + 1;
    if (!isDense(rows.length, wordCount)) {
      return new RowSet(null, rows.clone(), rows.length);
    }
    long[] words = new long[wordCount];
    set(rows, words);
    return new RowSet(words, NO_ROWS, rows.length);
  }

  /** The number of rows. */
  public int size() {
    return size;
  }

  /** Whether the row is in the set. */
  public boolean contains(int row) {
    if (words == null) {
      return Arrays.binarySearch(rows, row) >= 0;
    }
    return row >>> 6 < words.length && (words[row >>> 6] >>> row & 1) != 0;
  }

  /** The rows, ascending, in a new array. */
  public int[] toArray() {
    return words == null ? rows.clone() : listed(words, size);
  }

  /** Sets the bits of these rows, and leaves the others. The words must reach the last row. */
  public void addTo(long[] into) {
    if (words == null) {
      set(rows, into);
      return;
    }
    for (int word = 0, end = Math.min(words.length, into.length); word < end; word++) {
      into[word] |= words[word];
    }
  }

  /** The set among these rows, each numbered by its place there. */
  RowSet select(int[] kept) {
    long[] selected = new long[size == 0 ? 0 : (kept.length + 63) / 64];
    for (int place = 0; place < kept.length && size > 0; place++) {
      selected[place >>> 6] |= contains(kept[place]) ? 1L << place : 0;
    }
    return ofWords(selected);
  }

  /** A word takes the room of two listed rows. */
  private static boolean isDense(int size, int wordCount) {
    return size > 2L * wordCount;
  }

  private static void set(int[] rows, long[] words) {
    for (int row : rows) {
      words[row >>> 6] |= 1L << row;
    }
  }

  private static int[] listed(long[] words, int size) {
    int[] rows = new int[size];
    int count = 0;
    for (int word = 0; word < words.length; word++) {
      for (long bits = words[word]; bits != 0; bits &= bits - 1) {
        rows[count++] = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
      }
    }
    return rows;
  }
}
