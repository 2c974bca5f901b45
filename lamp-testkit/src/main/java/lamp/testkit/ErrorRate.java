package lamp.testkit;

import java.util.Locale;
import org.junit.jupiter.api.Assertions;

/**
 * Judges a simulation of an error rate. A method whose rate is twice the claimed one fails at least
 * nine times in ten, and one that just meets the claim at most once in a hundred.
 */
public final class ErrorRate {
  private static final double POWER = 0.9;
  private static final double FALSE_ALARM = 0.01;

  private ErrorRate() {}

  /** The runs that this takes, or the system property {@code lamp.runs} if that is more. */
  public static int runs(double claimed) {
    int runs = Math.max(1, Integer.getInteger("lamp.runs", 1));
    while (!suffice(runs, claimed)) {
      runs++;
    }
    return runs;
  }

  /**
   * Prints the rate, and fails if it is too high for the claim, or if the runs are too few to tell.
   *
   * @param errors the number of runs that had a false finding
   */
  public static void assertAtMost(String what, double claimed, int errors, int runs) {
    String figure =
        String.format(
            Locale.ROOT, "%s: %d of %d runs, %.4f", what, errors, runs, (double) errors / runs);
    System.out.println(figure);
    Assertions.assertTrue(suffice(runs, claimed), figure + "; too few to catch a doubled rate");
    Assertions.assertTrue(errors <= allowed(runs, claimed), figure + "; the claim is " + claimed);
  }

  private static boolean suffice(int runs, double claimed) {
    if (!(claimed > 0 && claimed < 0.5)) {
      throw new IllegalArgumentException("A rate of " + claimed + " cannot be doubled.");
    }
    return quantile(runs, 2 * claimed, 1 - POWER) > allowed(runs, claimed);
  }

  private static int allowed(int runs, double claimed) {
    return quantile(runs, claimed, 1 - FALSE_ALARM);
  }

  /** The least count whose binomial distribution function passes the share. */
  private static int quantile(int runs, double rate, double share) {
    double logChance = runs * Math.log1p(-rate);
    double sum = Math.exp(logChance);
    int count = 0;
    while (sum <= share && count < runs) {
      logChance += Math.log((runs - count) * rate / ((count + 1) * (1 - rate)));
      sum += Math.exp(logChance);
      count++;
    }
    return count;
  }
}
