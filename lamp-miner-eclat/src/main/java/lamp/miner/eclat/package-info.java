/**
 * The Eclat miner. {@code Search} walks a tree of {@code Node}s, which keep each item's rows as a
 * bitset or as an occurrence list. The internal package has the scan, for small size limits.
 * Depends on lamp-api alone, and shares no code with other miners.
 */
@NullMarked
package lamp.miner.eclat;

import org.jspecify.annotations.NullMarked;
