package lamp.stats.internal.checks;

import java.util.Arrays;
import lamp.api.Cube;
import lamp.api.RowSet;
import lamp.api.Transactions;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.association.Scorer;

/** Tests packed sets of rows, and lists the rows only for a test that needs more than counts. */
final class RowSetScorer implements Cube {
  private final Scorer scorer;
  private final long[] marked;
  private RowSet rows = RowSet.EMPTY;

  RowSetScorer(Association test, Transactions data) {
    scorer = test.scorer(data);
    marked = Arrays.copyOf(test.marked().toLongArray(), (data.rowCount() + 63) >>> 6);
  }

  /** The natural-log p-value of the rows, or infinity if it is above the limit. */
  double logPWithin(RowSet tested, double logLimit) {
    rows = tested;
    scorer.load(this);
    double logP = scorer.mayReach(logLimit) ? scorer.score().logP() : Double.POSITIVE_INFINITY;
    return logP <= logLimit ? logP : Double.POSITIVE_INFINITY;
  }

  @Override
  public int support() {
    return rows.size();
  }

  @Override
  public int markedSupport() {
    return rows.countIn(marked);
  }

  @Override
  public boolean copyRows(int[] into) {
    rows.copyTo(into);
    return true;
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
