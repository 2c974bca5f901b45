package lamp.stats.internal.checks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lamp.api.Dataset;
import lamp.api.RowSet;
import lamp.api.Transactions;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.association.ConditionalTest;
import lamp.stats.internal.association.Sides;
import lamp.stats.internal.association.TestDefinition;

/**
 * Finds the single items that a one-sided search cannot show, since they point the other way. They
 * must pass Bonferroni's correction over all items, also on the rows in which they are known. A
 * column is passed over if another of its items points the way that was asked: it is then the same
 * finding, seen from the other side.
 */
public final class OppositeItems {
  private static final int MOST_NAMED = 3;

  private OppositeItems() {}

  /** The names of the strongest, in quotes, if there are any. */
  public static Optional<String> named(
      Dataset labelled, TestDefinition test, Association asked, Sides side, double alpha) {
    Transactions data = labelled.transactions();
    double logLimit = Math.log(alpha / 2 / Math.max(1, data.itemCount()));
    boolean upper = side == Sides.LOWER;
    RowSetScorer opposite =
        new RowSetScorer(test.create(labelled, upper ? Sides.UPPER : Sides.LOWER), data);
    double[] logPs = new double[data.itemCount()];
    Set<String> columns = new HashSet<>();
    for (int item = 0; item < logPs.length; item++) {
      logPs[item] = logP(opposite, data, item, logLimit);
      if (logPs[item] <= logLimit) {
        columns.add(labelled.feature(item).name());
      }
    }
    if (columns.isEmpty()) {
      return Optional.empty();
    }
    RowSetScorer same = new RowSetScorer(asked, data);
    for (int item = 0; item < logPs.length; item++) {
      String column = labelled.feature(item).name();
      if (columns.contains(column) && logP(same, data, item, logLimit) <= logLimit) {
        columns.remove(column);
      }
    }
    ConditionalTest.Tester tester = test.conditional(labelled).tester();
    List<Suspect> suspects = new ArrayList<>();
    for (int item = 0; item < logPs.length; item++) {
      if (logPs[item] <= logLimit && columns.contains(labelled.feature(item).name())) {
        double known = logPWhereKnown(labelled, tester, item, upper);
        if (known <= logLimit) {
          suspects.add(new Suspect(labelled.itemNames().get(item), Math.max(known, logPs[item])));
        }
      }
    }
    return suspects.isEmpty() ? Optional.empty() : Optional.of(Suspect.named(suspects, MOST_NAMED));
  }

  private static double logP(RowSetScorer scorer, Transactions data, int item, double logLimit) {
    int support = data.support(item);
    return support == 0 || support == data.rowCount()
        ? 0
        : scorer.logPWithin(data.column(item), logLimit);
  }

  private static double logPWhereKnown(
      Dataset labelled, ConditionalTest.Tester tester, int item, boolean upper) {
    RowSet unknown = labelled.unknown(item);
    if (unknown.size() == 0) {
      return Double.NEGATIVE_INFINITY;
    }
    BitSet all = new BitSet();
    all.set(0, labelled.transactions().rowCount());
    long[] known = all.toLongArray();
    long[] inside = new long[known.length];
    unknown.removeFrom(known);
    labelled.transactions().column(item).addTo(inside);
    tester.load(inside, known);
    return tester.logTail(upper);
  }
}
