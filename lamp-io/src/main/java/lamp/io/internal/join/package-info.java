/**
 * Files of labels and covariates, and how their lines are matched with the rows of the data.
 * Depends on the packages of formats, tables and sources.
 */
@NullMarked
package lamp.io.internal.join;

import org.jspecify.annotations.NullMarked;
