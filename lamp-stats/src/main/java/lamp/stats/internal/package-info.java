/**
 * The options, and what several packages below share. Nothing here or below depends on lamp.stats,
 * and none of it is supported outside this project.
 */
@NullMarked
package lamp.stats.internal;

import org.jspecify.annotations.NullMarked;
