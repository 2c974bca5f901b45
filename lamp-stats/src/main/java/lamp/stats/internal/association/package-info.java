/** The significance tests, each with its lower bounds on the p-value. Knows no miner. */
@NullMarked
package lamp.stats.internal.association;

import org.jspecify.annotations.NullMarked;
