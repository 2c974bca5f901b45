/**
 * The standard streams of a program that runs LAMP: messages that are safe to show, progress, and
 * the guard against writing into an input. It depends on lamp.io and lamp.io.report.
 */
@NullMarked
package lamp.io.console;

import org.jspecify.annotations.NullMarked;
