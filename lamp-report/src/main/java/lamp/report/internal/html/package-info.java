/** The report as one page, with its figures, styles and script. Not API. */
@NullMarked
package lamp.report.internal.html;

import org.jspecify.annotations.NullMarked;
