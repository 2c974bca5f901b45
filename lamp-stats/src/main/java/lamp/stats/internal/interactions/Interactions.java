package lamp.stats.internal.interactions;

import java.util.List;
import lamp.stats.internal.leads.LeadCandidate;
import lamp.stats.internal.leads.LeadChoice;
import org.jspecify.annotations.Nullable;

/**
 * What a search for interactions found.
 *
 * @param sizes for pairs, the size 2 alone; under a treatment, each size that was finished
 * @param findings the best essential ones of each size, smallest first and then best first
 * @param leads the leads among the findings
 * @param test the id of the test
 * @param exact whether the p-values are exact, and not just nominal
 * @param stop why there are no more sizes, or null if there can be none
 * @param outOfTime whether a time limit or an interrupt cut the search short
 */
public record Interactions(
    List<Size> sizes,
    List<LeadCandidate> findings,
    LeadChoice leads,
    String test,
    String testTitle,
    boolean exact,
    @Nullable String stop,
    boolean outOfTime,
    List<String> notices) {
  /**
   * One size. The logarithms are natural ones.
   *
   * @param essential under a treatment, those of which each item changes its effect; otherwise all
   *     the significant ones
   */
  public record Size(
      int size,
      double alpha,
      long tested,
      double logThreshold,
      long significant,
      long essential,
      double logBest) {}
}
