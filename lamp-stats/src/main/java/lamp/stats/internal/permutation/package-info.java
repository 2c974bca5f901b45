/** Westfall and Young's correction: drawing permutations, and finding their least p-values. */
@NullMarked
package lamp.stats.internal.permutation;

import org.jspecify.annotations.NullMarked;
