/**
 * What all output shares: number formats, escaping, JSON and files that appear whole. Not API. It
 * knows nothing of results or of the packages below it.
 */
@NullMarked
package lamp.report.internal;

import org.jspecify.annotations.NullMarked;
