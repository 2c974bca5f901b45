/**
 * The scan, for searches with a small size limit. It adds up the rows of a prefix as bit vectors,
 * which counts all its extensions at once. Depends on lamp-api alone.
 */
@NullMarked
package lamp.miner.eclat.internal;

import org.jspecify.annotations.NullMarked;
