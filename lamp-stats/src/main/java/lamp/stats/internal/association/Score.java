package lamp.stats.internal.association;

import java.io.Serializable;

/** A set of rows' natural-log p-value, with its size and its number of positive rows. */
public record Score(double logP, int support, int positives) implements Serializable {}
