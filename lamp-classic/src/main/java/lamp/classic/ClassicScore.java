package lamp.classic;

import java.io.Serializable;

/**
 * The test of one set of rows. Logarithms are natural.
 *
 * @param statistic the number of positive rows, or the z-score
 * @param logOriginalP what lamp.py computes instead; {@code logP} wherever it is right
 */
record ClassicScore(int support, double statistic, double logP, double logOriginalP)
    implements Serializable {}
