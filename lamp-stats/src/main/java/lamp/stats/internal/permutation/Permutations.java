package lamp.stats.internal.permutation;

import java.io.Serializable;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import lamp.api.Monitor;
import lamp.api.Transactions;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.rows.EqualRows;
import org.jspecify.annotations.Nullable;

/**
 * A run of consecutive permutations of a test's weights. They are drawn when first needed and never
 * serialized: copies on another machine draw them again from the seed, once for all.
 */
final class Permutations implements Serializable {
  private static final long serialVersionUID = 1;

  private static final Object COPIES_LOCK = new Object();
  private static SoftReference<@Nullable Drawn> lastOfCopies = new SoftReference<>(null);

  private final Association test;
  private final long seed;
  private final int firstWord;
  private final int count;
  private final int threads;
  private final transient @Nullable Home home;
  private transient @Nullable Drawn drawn;

  /** What the original has at hand, and a copy lacks. */
  record Home(EqualRows equalRows, Monitor monitor) {}

  /** Permutations from number 64 * firstWord on. */
  Permutations(Association test, long seed, int firstWord, int count, int threads, Home home) {
    this.test = test;
    this.seed = seed;
    this.firstWord = firstWord;
    this.count = count;
    this.threads = threads;
    this.home = home;
  }

  static int wordsFor(int permutations) {
    return (permutations + 63) >>> 6;
  }

  /** The number of the permutation in lane 0. */
  int first() {
    return firstWord * Long.SIZE;
  }

  /** The number of lanes in use. */
  int count() {
    return count;
  }

  /**
   * By distinct row and plane k, a vector whose lanes hold bit k of the sum of the weights that the
   * row's copies are given. Do not change it.
   */
  long[][][] table(Transactions data) {
    return drawn(data).table;
  }

  /** The distinct rows, by which the table goes. */
  EqualRows equalRows(Transactions data) {
    return drawn(data).equalRows;
  }

  private synchronized Drawn drawn(Transactions data) {
    if (drawn == null) {
      drawn = home != null ? new Drawn(this, data, home, threads) : sharedByCopies(data);
    }
    return drawn;
  }

  private Drawn sharedByCopies(Transactions data) {
    synchronized (COPIES_LOCK) {
      Drawn shared = lastIfSame(data);
      if (shared == null) {
        int cores = Math.min(threads, Runtime.getRuntime().availableProcessors());
        shared = new Drawn(this, data, new Home(new EqualRows(data), Monitor.NONE), cores);
        lastOfCopies = new SoftReference<>(shared);
      }
      return shared;
    }
  }

  private @Nullable Drawn lastIfSame(Transactions data) {
    Drawn last = lastOfCopies.get();
    if (last != null && last.matches(this, data)) {
      return last;
    }
    lastOfCopies.clear();
    return null;
  }

  /** The table, with all that it depends on. */
  private static final class Drawn {
    private final int[] weights;
    private final int[] strata;
    private final long[] key;
    private final Transactions data;
    private final EqualRows equalRows;
    private final long[][][] table;

    Drawn(Permutations asked, Transactions data, Home home, int threads) {
      this.data = data;
      equalRows = home.equalRows;
      weights = asked.test.weights();
      strata = asked.test.strata();
      key = keyOf(asked);
      Shuffler shuffler = new Shuffler(weights, strata, asked.seed);
      int words = wordsFor(asked.count);
      table =
          new Drawing(shuffler, equalRows, asked.firstWord, words, threads, home.monitor).table();
    }

    @SuppressWarnings("ReferenceEquality") // the usual case, and far quicker
    boolean matches(Permutations asked, Transactions rows) {
      return Arrays.equals(key, keyOf(asked))
          && Arrays.equals(weights, asked.test.weights())
          && Arrays.equals(strata, asked.test.strata())
          && (rows == data || equalRows.sameAs(new EqualRows(rows)));
    }

    private static long[] keyOf(Permutations asked) {
      return new long[] {asked.seed, asked.firstWord, asked.count};
    }
  }
}
