package lamp.stats;

import java.util.Optional;

/**
 * How an earlier finding fared on other rows.
 *
 * @param hypothesis what was claimed
 * @param replicated whether its p-value in the direction found, adjusted by Holm's method, is at
 *     most alpha
 * @param obstacle why it could not be tested, in a whole sentence. Its pattern then has a p-value
 *     of 1 and an effect of NaN, which are not to be shown. If it does not fit the data, it has no
 *     {@link Pattern#itemNumbers()} and no rows either.
 */
public record Replication(Hypothesis hypothesis, boolean replicated, Optional<String> obstacle) {}
