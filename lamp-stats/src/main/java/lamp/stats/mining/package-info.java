/**
 * Frequent itemsets without any test, streamed in bounded memory. It depends on lamp.api and on
 * {@link lamp.stats.Family}, and lamp.stats knows nothing of it.
 */
@NullMarked
package lamp.stats.mining;

import org.jspecify.annotations.NullMarked;
