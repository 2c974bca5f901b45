/** The report for a terminal. Not API. Every run writes it, so it uses no lambda or formatter. */
@NullMarked
package lamp.report.internal.text;

import org.jspecify.annotations.NullMarked;
