package lamp.report.internal.content;

import lamp.stats.Effect;

/**
 * The heading of a column of numbers, in two parts that a terminal sets one above the other.
 *
 * @param title the same on one line, for a page
 */
public record Heading(String upper, String lower, String title) {
  /** The column of a confidence interval, which follows that of its estimate. */
  public static final Heading INTERVAL = new Heading("", "(95% CI)", "95% CI");

  /** A column whose title is its two parts. A p stays small. */
  public static Heading of(String upper, String lower) {
    String title = (upper + " " + lower).strip();
    boolean symbol = title.equals("p") || title.equals("p*");
    return new Heading(upper, lower, symbol ? title : Phrases.capitalised(title));
  }

  /** The column of an effect's estimate. */
  public static Heading of(Effect.Measure measure) {
    return switch (measure) {
      case ODDS_RATIO -> of("odds", "ratio");
      case COMMON_ODDS_RATIO -> new Heading("MH odds", "ratio", "Common odds ratio");
      default -> of("", Content.spelling(measure).replace('-', ' '));
    };
  }

  public boolean isInterval() {
    return lower.equals(INTERVAL.lower);
  }
}
