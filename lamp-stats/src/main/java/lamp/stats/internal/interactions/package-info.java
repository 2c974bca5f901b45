/**
 * Interactions: whether the effect of one item, or of a treatment, depends on another. It depends
 * on the families of itemsets, the regressions and the choice of leads.
 */
@NullMarked
package lamp.stats.internal.interactions;

import org.jspecify.annotations.NullMarked;
