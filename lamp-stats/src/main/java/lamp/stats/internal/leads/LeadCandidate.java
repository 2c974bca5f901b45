package lamp.stats.internal.leads;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import lamp.stats.internal.association.Logs;

/**
 * An essential pattern, or an interaction. The logarithms are natural ones.
 *
 * @param items by the numbers of the data set
 * @param raises whether the outcome is higher or sooner inside it, or its product term is positive
 * @param logLargest of p*, the largest of its p-value and those of its items
 * @param logThreshold of the largest significant p-value at its size
 */
@SuppressWarnings("ArrayRecordComponent")
public record LeadCandidate(
    int[] items, boolean raises, double logP, double logLargest, double logThreshold)
    implements Serializable {
  /** Smallest first, and then by p*, by p-value and by items. */
  public static final Comparator<LeadCandidate> BEST_FIRST = new BestFirst();

  private record BestFirst() implements Comparator<LeadCandidate>, Serializable {
    @Override
    public int compare(LeadCandidate first, LeadCandidate second) {
      int order = Integer.compare(first.items.length, second.items.length);
      order = order != 0 ? order : Logs.compareRounded(first.logLargest, second.logLargest);
      order = order != 0 ? order : Logs.compareRounded(first.logP, second.logP);
      return order != 0 ? order : Arrays.compare(first.items, second.items);
    }
  }
}
