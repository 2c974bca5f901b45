/** Runs of neighbouring items, of which a row need hold only one. Uses no miner. */
@NullMarked
package lamp.stats.internal.regions;

import org.jspecify.annotations.NullMarked;
