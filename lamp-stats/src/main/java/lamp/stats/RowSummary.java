package lamp.stats;

/**
 * The outcome in some rows.
 *
 * @param rows how many there are
 * @param positives how many are positive or had the event; 0 for a numeric outcome
 * @param mean that share, or the mean of a numeric outcome; NaN if there are no rows
 */
public record RowSummary(int rows, int positives, double mean) {}
