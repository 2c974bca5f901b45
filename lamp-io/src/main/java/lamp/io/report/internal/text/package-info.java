/**
 * The report for a terminal. Not API. Every run writes it, so it loads no library, lambda or
 * formatter.
 */
@NullMarked
package lamp.io.report.internal.text;

import org.jspecify.annotations.NullMarked;
