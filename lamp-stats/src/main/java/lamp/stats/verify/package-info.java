/**
 * Checks miners and exact searches against each other; start at {@link lamp.stats.verify.Verifier}.
 * It uses lamp.api and the public classes of lamp.stats, which knows nothing of it.
 */
@NullMarked
package lamp.stats.verify;

import org.jspecify.annotations.NullMarked;
