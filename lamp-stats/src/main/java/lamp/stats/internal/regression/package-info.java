/** Logistic, linear and Cox regression within strata. It depends on the API's data model alone. */
package lamp.stats.internal.regression;
