/** Essential patterns: those in which every item adds evidence beyond the others. */
@NullMarked
package lamp.stats.internal.essential;

import org.jspecify.annotations.NullMarked;
