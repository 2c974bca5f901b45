/**
 * Writes results for people and programs. Start at {@link lamp.report.Report}. Depends on {@code
 * lamp.api} and {@code lamp.stats}.
 */
@NullMarked
package lamp.report;

import org.jspecify.annotations.NullMarked;
