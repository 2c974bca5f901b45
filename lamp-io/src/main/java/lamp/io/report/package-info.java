/**
 * The reports under their earlier names. Each class hands its work to its twin in {@code
 * lamp.report}.
 */
@NullMarked
package lamp.io.report;

import org.jspecify.annotations.NullMarked;
