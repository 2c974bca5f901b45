package lamp.stats;

import java.util.Optional;

/**
 * How an earlier finding fared on other rows.
 *
 * @param replicated whether its p-value in the direction found, adjusted by Holm's method, is at
 *     most alpha
 * @param obstacle why it could not be tested, in a whole sentence. Its pattern then has no rows, a
 *     p-value of 1 and an effect of NaN, and none of those is to be shown.
 */
public record Replication(boolean replicated, Optional<String> obstacle) {}
