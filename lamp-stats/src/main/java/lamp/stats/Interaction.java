package lamp.stats;

import java.util.Optional;

/**
 * How the effect of one factor depends on another, on the rows in which both are known. Of a pair,
 * the factors are its two items, in order. Under a treatment, the first is the whole pattern and
 * the second is being treated. LAMP implements this interface, and may add methods to it.
 */
public interface Interaction {
  /** The name of the treatment, if that is the second factor. */
  Optional<String> treatment();

  /** The rows that have or lack each factor. */
  RowSummary cell(boolean first, boolean second);

  /**
   * The effect of the second factor among the rows that have, or lack, the first. {@link
   * Pattern#effect()} compares the two.
   */
  Effect effectOfSecond(boolean first);

  /** Under a treatment, its effect in all the rows. */
  Optional<Effect> overall();

  /** Whether these are two linked variants, which can mimic an interaction by tagging a third. */
  boolean linked();
}
