/**
 * The guard against writing into an input, and deprecated classes for a program's standard streams.
 * It depends on lamp.io and lamp.report.
 */
@NullMarked
package lamp.io.console;

import org.jspecify.annotations.NullMarked;
