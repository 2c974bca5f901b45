/**
 * From a path to lines of text: gzip, encodings and limits, with the options and notices of one
 * reading. Depends on {@code lamp.api} .
 */
@NullMarked
package lamp.io.internal.source;

import org.jspecify.annotations.NullMarked;
