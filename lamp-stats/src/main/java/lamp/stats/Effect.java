package lamp.stats;

/**
 * The size of a pattern's effect, with a 95% confidence interval. The interval is not adjusted for
 * the pattern having been selected as significant.
 */
public record Effect(Measure measure, double estimate, double low, double high) {
  /** What an estimate measures. */
  public enum Measure {
    /** The odds of the positive class inside the pattern over those outside; 1 is no effect. */
    ODDS_RATIO,
    /** Mantel and Haenszel's odds ratio, common to the strata; 1 is no effect. */
    COMMON_ODDS_RATIO,
    /** The chance that a row inside outranks one outside, ties counting half; 0.5 is no effect. */
    SUPERIORITY,
    /** The mean inside less that outside, adjusted for any covariates; 0 is no effect. */
    MEAN_DIFFERENCE,
    /**
     * The hazard inside over that outside, from Cox's model with any covariates; 1 is no effect.
     */
    HAZARD_RATIO,
    /** An odds ratio where one item holds, over that where it does not; 1 is no interaction. */
    RATIO_OF_ODDS_RATIOS,
    /** A difference of means where one item holds, less that elsewhere; 0 is no interaction. */
    DIFFERENCE_OF_DIFFERENCES,
    /** A hazard ratio where one item holds, over that where it does not; 1 is no interaction. */
    RATIO_OF_HAZARD_RATIOS;

    /**
     * The value that means no effect. It is 1 for the ratios, which are best drawn by their log.
     */
    public double neutral() {
      return switch (this) {
        case SUPERIORITY -> 0.5;
        case MEAN_DIFFERENCE, DIFFERENCE_OF_DIFFERENCES -> 0;
        default -> 1;
      };
    }
  }
}
