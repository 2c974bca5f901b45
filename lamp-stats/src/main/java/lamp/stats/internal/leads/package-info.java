/**
 * Leads: the few essential patterns that say what all of them say, chosen stepwise in a regression.
 * It depends on the regressions, and knows nothing of how the patterns were found.
 */
@NullMarked
package lamp.stats.internal.leads;

import org.jspecify.annotations.NullMarked;
