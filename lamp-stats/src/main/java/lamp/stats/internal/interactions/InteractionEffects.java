package lamp.stats.internal.interactions;

import lamp.stats.internal.association.Estimate;

/**
 * The effects of an interaction: odds ratios, differences of means or hazard ratios.
 *
 * @param ratio the second over the third; for differences, the second less the third
 * @param secondWith the effect of the second factor in the rows that have the first
 * @param secondWithout its effect in the rows that lack the first
 * @param linked whether the factors are two variants in linkage
 */
public record InteractionEffects(
    Estimate ratio, Estimate secondWith, Estimate secondWithout, boolean linked) {}
