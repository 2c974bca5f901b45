/** Finds, counts and orders the significant patterns once the cutoff is known. */
@NullMarked
package lamp.stats.internal.patterns;

import org.jspecify.annotations.NullMarked;
