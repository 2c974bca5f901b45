/** The layered correction: one size after another, as deep as a repeatable budget allows. */
@NullMarked
package lamp.stats.internal.layered;

import org.jspecify.annotations.NullMarked;
