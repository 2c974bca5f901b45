/**
 * Reads patterns to test again: the JSON of an earlier result, or typed ones. Depends on the
 * package of sources.
 */
@NullMarked
package lamp.io.internal.saved;

import org.jspecify.annotations.NullMarked;
