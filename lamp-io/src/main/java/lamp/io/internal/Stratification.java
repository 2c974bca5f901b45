package lamp.io.internal;

/**
 * The strata of the rows that are kept.
 *
 * @param ofRow a number for each row, equal within a stratum
 * @param description how they were made, as a phrase for a report
 * @param cutFromNumbers whether numbers were cut into ranges, so that the adjustment is approximate
 */
@SuppressWarnings("ArrayRecordComponent") // handed on once, and never compared
public record Stratification(int[] ofRow, String description, boolean cutFromNumbers) {}
