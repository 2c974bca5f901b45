package lamp.stats.internal.association;

/** A point estimate with its 95% confidence interval. */
public record Estimate(double value, double low, double high) {}
