/** The model of the outcome on the covariates, and the ranges that strata are cut into. */
package lamp.stats.internal.covariates;
