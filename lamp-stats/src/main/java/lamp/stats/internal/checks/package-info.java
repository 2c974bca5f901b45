/** Looks at the data beside a search, for what its reader should be told. It changes no result. */
@NullMarked
package lamp.stats.internal.checks;

import org.jspecify.annotations.NullMarked;
