/**
 * How a column of a table becomes items with conditions, and how a condition is judged on it. May
 * depend on {@code lamp.io.internal.source} and {@code lamp.io.internal.table}.
 */
@NullMarked
package lamp.io.internal.item;

import org.jspecify.annotations.NullMarked;
