package lamp.stats;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lamp.api.Dataset;
import lamp.api.Transactions;
import lamp.stats.internal.family.DistinctItems;

/**
 * Names the likely causes of an empty answer, and the ways out. It looks at the items and the
 * margins, never at which rows are positive, so it cannot steer anyone towards a finding.
 */
final class Diagnosis {
  /**
   * One threshold for all sizes is to blame once it is this much stricter than single items need.
   */
  private static final int DILUTION = 100;

  private static final String FIND = "'lamp find'";

  private final Threshold threshold;
  private final Dataset dataset;
  private final Transactions data;
  private final List<String> causes = new ArrayList<>();

  private Diagnosis(Threshold threshold) {
    this.threshold = threshold;
    dataset = threshold.dataset();
    data = dataset.transactions();
  }

  static List<String> of(Result result) {
    if (result.significant().signum() > 0) {
      return List.of();
    }
    Diagnosis diagnosis = new Diagnosis(result.threshold());
    diagnosis.examine();
    return List.copyOf(diagnosis.causes);
  }

  private void examine() {
    DistinctItems items = new DistinctItems(dataset);
    if (items.names().isEmpty()) {
      causes.add(
          "No item tells the rows apart: each is in every row or in none. 'lamp inspect' shows how"
              + " the columns became items.");
      return;
    }
    if (threshold.layers().isEmpty() && threshold.correction().dividesAlpha()) {
      if (threshold.family() == Family.ALL) {
        constantItems();
        duplicateItems(items.merged());
      }
      dilution(items.names().size());
    }
    if (causes.isEmpty() && threshold.root().testable().signum() == 0) {
      scarcity();
    }
  }

  private void constantItems() {
    List<String> everywhere = new ArrayList<>();
    for (int item = 0; item < data.itemCount(); item++) {
      if (data.support(item) == data.rowCount()) {
        everywhere.add(dataset.itemNames().get(item));
      }
    }
    if (!everywhere.isEmpty()) {
      causes.add(
          ("Items that are in every row: " + everywhere.size() + ", such as '" + everywhere.get(0))
              + "'. These constant items can show nothing, yet each adds combinations to correct"
              + (" for. " + FIND + " leaves them out."));
    }
  }

  private void duplicateItems(Map<String, List<String>> merged) {
    int copies = 0;
    for (List<String> others : merged.values()) {
      copies += others.size();
    }
    if (copies > 0) {
      Map.Entry<String, List<String>> first = merged.entrySet().iterator().next();
      causes.add(
          ("Items that have the same rows as another: " + copies + ", such as '")
              + (first.getValue().get(0) + "' and '" + first.getKey() + "'. Each duplicate adds")
              + (" combinations to correct for, and no new set of rows. "
                  + FIND
                  + " merges them."));
    }
  }

  private void dilution(int items) {
    BigInteger factor = threshold.root().testable();
    boolean crowdedOut = factor.signum() == 0 && threshold.root().support() > data.rowCount();
    if (crowdedOut || factor.compareTo(BigInteger.valueOf((long) DILUTION * items)) > 0) {
      causes.add(
          "Long combinations so outnumber the short ones that one threshold for all sizes is too"
              + (" strict, even for a strong single item. " + FIND + " corrects each size apart."));
    }
  }

  private void scarcity() {
    int most = 0;
    for (int item = 0; item < data.itemCount(); item++) {
      most = data.support(item) < data.rowCount() ? Math.max(most, data.support(item)) : most;
    }
    int positives = threshold.positives();
    int smaller = Math.min(positives, data.rowCount() - positives);
    if (most < threshold.root().support()) {
      causes.add(
          ("The commonest item is in only " + most + " of the " + data.rowCount() + " rows, too")
              + " few to pass the correction. More rows would help, or items that pool rare ones,"
              + " as 'lamp regions' does for neighbouring variants.");
    }
    if (positives > 0 && smaller < threshold.root().support()) {
      causes.add(
          ("The smaller class has only " + smaller + " of the " + data.rowCount() + " rows, so no")
              + " p-value can be very small. More such rows would help, or fewer items (`ignore()`,"
              + " `groups()`).");
    }
    if (causes.isEmpty() && dataset.stratumCount() > 0) {
      causes.add(
          "Within the strata, no item could reach a small enough p-value whatever the outcomes."
              + " More rows would help, or a coarser covariate.");
    }
  }
}
