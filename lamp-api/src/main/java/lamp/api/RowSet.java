package lamp.api;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of rows, held as bits where it is dense and as a list where it is sparse. As
 * bits, row r is bit {@code r % 64} of word {@code r / 64}. Sets of the same rows are equal.
 */
public final class RowSet implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int[] NO_ROWS = {};
  private static final long MIXER = 0x9e3779b97f4a7c15L;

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
    return packed(words, true);
  }

  /** As {@link #ofWords}, of words that the caller gives up. */
  static RowSet owning(long[] words) {
    return packed(words, false);
  }

  /** The set of these ascending rows, which the caller gives up. */
  static RowSet owning(int[] rows) {
    if (rows.length == 0) {
      return EMPTY;
    }
    int wordCount = rows[rows.length - 1] / Long.SIZE + 1;
    if (!isDense(rows.length, wordCount)) {
      return new RowSet(null, rows, rows.length);
    }
    long[] words = new long[wordCount];
    set(rows, words);
    return new RowSet(words, NO_ROWS, rows.length);
  }

  /** Empty words at the end are dropped, so that equal sets are held alike. */
  private static RowSet packed(long[] words, boolean copy) {
    int wordCount = words.length;
    while (wordCount > 0 && words[wordCount - 1] == 0) {
      wordCount--;
    }
    int size = 0;
    for (int word = 0; word < wordCount; word++) {
      size += Long.bitCount(words[word]);
    }
    if (!isDense(size, wordCount)) {
      return size == 0 ? EMPTY : new RowSet(null, listed(words, size), size);
    }
    boolean fits = !copy && wordCount == words.length;
    return new RowSet(fits ? words : Arrays.copyOf(words, wordCount), NO_ROWS, size);
  }

  /** These rows, which must ascend from 0 and not repeat. They are copied. */
  public static RowSet of(int... rows) {
    for (int index = 0; index < rows.length; index++) {
      if (rows[index] <= (index == 0 ? -1 : rows[index - 1])) {
        throw new InputException("Rows must ascend from 0, but " + rows[index] + " does not.");
      }
    }
    return owning(rows.clone());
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

  /** Copies the rows, ascending, to the start of {@code into}, and returns their number. */
  public int copyTo(int[] into) {
    if (words == null) {
      System.arraycopy(rows, 0, into, 0, size);
    } else {
      list(words, into);
    }
    return size;
  }

  /** Clears the bits of these rows, and leaves the others. The words must reach the last row. */
  public void removeFrom(long[] from) {
    for (int row : rows) {
      from[row >>> 6] &= ~(1L << row);
    }
    for (int word = 0; words != null && word < words.length; word++) {
      from[word] &= ~words[word];
    }
  }

  /** Clears the bits of all other rows. */
  public void retainIn(long[] bits) {
    if (words != null) {
      int end = Math.min(words.length, bits.length);
      for (int word = 0; word < end; word++) {
        bits[word] &= words[word];
      }
      Arrays.fill(bits, end, bits.length, 0);
      return;
    }
    for (int word = 0, next = 0; word < bits.length; word++) {
      long own = 0;
      for (; next < size && rows[next] >>> 6 == word; next++) {
        own |= 1L << rows[next];
      }
      bits[word] &= own;
    }
  }

  /** How many of these rows have their bit set. The words must reach the last row. */
  public int countIn(long[] bits) {
    int count = 0;
    for (int row : rows) {
      count += (int) (bits[row >>> 6] >>> row) & 1;
    }
    for (int word = 0; words != null && word < words.length; word++) {
      count += Long.bitCount(words[word] & bits[word]);
    }
    return count;
  }

  /**
   * A function that cuts any set down to these rows, each numbered by its place among them. It may
   * be used from any thread.
   */
  public UnaryOperator<RowSet> selection() {
    return new RowSelection(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RowSet that
        && size == that.size
        && Arrays.equals(words, that.words)
        && Arrays.equals(rows, that.rows);
  }

  @Override
  public int hashCode() {
    long hash = size;
    for (int row : rows) {
      hash = (Long.rotateLeft(hash, 29) + row) * MIXER;
    }
    for (int word = 0; words != null && word < words.length; word++) {
      hash = (Long.rotateLeft(hash, 29) + words[word]) * MIXER;
    }
    return Long.hashCode(hash);
  }

  /** One more than the last row; 0 if there is none. */
  int end() {
    if (words == null) {
      return size == 0 ? 0 : rows[size - 1] + 1;
    }
    return words.length * Long.SIZE - Long.numberOfLeadingZeros(words[words.length - 1]);
  }

  /** The bits themselves, not to be changed; null if the set is a list. */
  long @Nullable [] words() {
    return words;
  }

  /** The list itself, not to be changed; empty if the set is bits. */
  int[] list() {
    return rows;
  }

  /** A word takes the room of two listed rows. */
  static boolean isDense(int size, int wordCount) {
    return size > 2L * wordCount;
  }

  private static void set(int[] rows, long[] words) {
    for (int row : rows) {
      words[row >>> 6] |= 1L << row;
    }
  }

  private static int[] listed(long[] words, int size) {
    int[] rows = new int[size];
    list(words, rows);
    return rows;
  }

  private static void list(long[] words, int[] rows) {
    int count = 0;
    for (int word = 0; word < words.length; word++) {
      for (long bits = words[word]; bits != 0; bits &= bits - 1) {
        rows[count++] = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
      }
    }
  }
}
