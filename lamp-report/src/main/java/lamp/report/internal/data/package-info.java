/** The reports for programs: JSON, TSV and CSV. Not API. */
@NullMarked
package lamp.report.internal.data;

import org.jspecify.annotations.NullMarked;
