/** Forms of the rows that several searches share. Depends on the API alone. */
@NullMarked
package lamp.stats.internal.rows;

import org.jspecify.annotations.NullMarked;
