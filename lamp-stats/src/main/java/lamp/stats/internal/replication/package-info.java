/** Testing patterns that were fixed beforehand: Holm's correction, and the rows held out. */
@NullMarked
package lamp.stats.internal.replication;

import org.jspecify.annotations.NullMarked;
