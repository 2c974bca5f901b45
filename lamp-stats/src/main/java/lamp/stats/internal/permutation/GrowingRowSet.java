package lamp.stats.internal.permutation;

import java.util.function.Supplier;
import lamp.api.Transactions;
import lamp.stats.internal.association.Scorer;
import lamp.stats.internal.rows.EqualRows;

/**
 * A set of rows that only grows, tested under a batch of permutations along the way. For one
 * thread.
 *
 * <p>Each new row adds between the lightest and the heaviest weight to every sum. So new rows wait,
 * unsummed, for as long as that cannot bring the extreme sums within reach.
 */
public final class GrowingRowSet {
  private final PermutationBatch batch;
  private final EqualRows equalRows;
  private final SlicedAdder adder;
  private final SlicedSums sums;
  private final Tails tails;
  private final FoundMinima found;

  /** The distinct rows in the set, of which the first {@link #summed} are in the sums. */
  private final int[] rows;

  private final boolean[] held;
  private int count;
  private int summed;
  private int support;
  private long floor;
  private long ceiling;

  GrowingRowSet(PermutationBatch batch, Transactions data) {
    this.batch = batch;
    equalRows = batch.permutations.equalRows(data);
    adder = new SlicedAdder(batch.permutations.table(data), batch.words());
    sums = new SlicedSums(batch.words());
    tails = new Tails(batch, data.rowCount());
    found = new FoundMinima(batch.permutations, tails, batch::merge);
    rows = new int[equalRows.distinct().rowCount()];
    held = new boolean[rows.length];
  }

  /** Empties the set. */
  public void clear() {
    while (count > 0) {
      held[rows[--count]] = false;
    }
    sums.reset(0);
    summed = 0;
    support = 0;
    floor = 0;
    ceiling = 0;
  }

  /** Adds a row and all that have the same items, unless the set has them. */
  public void add(int row) {
    int distinct = equalRows.distinctOf(row);
    if (!held[distinct]) {
      held[distinct] = true;
      rows[count++] = distinct;
      int copies = equalRows.copies(distinct);
      support += copies;
      floor += (long) copies * batch.lightest;
      ceiling += (long) copies * batch.heaviest;
    }
  }

  /**
   * Tests the set, which is not empty, under every permutation of the batch.
   *
   * @param loaded gives a scorer loaded with the set's rows; it is asked once at most
   */
  public void test(Supplier<Scorer> loaded) {
    tails.takeUp(support, loaded);
    if (tails.reaches(ceiling, true) || tails.reaches(floor, false)) {
      sums.widen(tails.mostSum());
      adder.add(sums, rows, summed, count);
      summed = count;
      floor = sums.extreme(false);
      ceiling = sums.extreme(true);
      found.examine(sums, floor, ceiling);
    }
  }

  /** Hands the last finds to the batch. Call it after the last test. */
  public void finish() {
    found.report();
  }
}
