package lamp.report.internal.content;

/**
 * The heading of a column of numbers, in two parts that a terminal sets one above the other.
 *
 * @param title the same on one line, for a page
 */
public record NumberHeading(String upper, String lower, String title) {
  /** The column of a confidence interval, which follows that of its estimate. */
  public static final NumberHeading INTERVAL = new NumberHeading("", "(95% CI)", "95% CI");

  /** A column whose title is its two parts. A p stays small. */
  public static NumberHeading of(String upper, String lower) {
    String title = (upper + " " + lower).strip();
    boolean symbol = title.equals("p") || title.equals("p*");
    return new NumberHeading(upper, lower, symbol ? title : Phrases.capitalised(title));
  }

  public boolean isInterval() {
    return lower.equals(INTERVAL.lower);
  }
}
