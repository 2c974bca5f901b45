package lamp.stats;

import java.math.BigInteger;

/** The counts of one finished size. */
record FoundLayer(
    int size,
    double alpha,
    int rootSupport,
    BigInteger testable,
    double log10Threshold,
    BigInteger significant,
    long essential)
    implements Layer {}
