/**
 * The tests that add up residuals, for numeric and survival outcomes, and their effects. They build
 * on the regressions, the model of the covariates, and the interfaces of a test.
 */
package lamp.stats.internal.scores;
