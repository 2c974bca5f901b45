/**
 * Tables: finding the header, storing columns, and telling numbers, flags and categories apart. May
 * depend on {@code lamp.io.internal.source} and Commons CSV.
 */
@NullMarked
package lamp.io.internal.table;

import org.jspecify.annotations.NullMarked;
