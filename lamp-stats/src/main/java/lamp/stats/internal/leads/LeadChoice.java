package lamp.stats.internal.leads;

import org.jspecify.annotations.Nullable;

/**
 * The leads among some candidates.
 *
 * @param leads their places among the candidates, the least p-value first
 * @param leadOf for each candidate, the place in {@code leads} of the one that it is most like
 * @param steps the work done, in ANDs and popcounts of a word or their equal
 * @param notice what a reader should know, if a limit cut the choice short
 */
@SuppressWarnings("ArrayRecordComponent")
public record LeadChoice(int[] leads, int[] leadOf, double steps, @Nullable String notice) {
  /** The choice among no candidates. */
  public static final LeadChoice NONE = new LeadChoice(new int[0], new int[0], 0, null);
}
