/**
 * What a report tells, in numbers and in words, and the interface of a format. Not API. It knows
 * nothing of any one format.
 */
@NullMarked
package lamp.report.internal.content;

import org.jspecify.annotations.NullMarked;
