/** Findings out: text, tables, JSON and HTML. Depends on lamp-api and lamp-stats. */
@NullMarked
package lamp.report;

import org.jspecify.annotations.NullMarked;
