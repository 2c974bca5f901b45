package lamp.io.report;

/**
 * Makes text safe to show in a terminal, and lays it out.
 *
 * @deprecated use {@link lamp.report.Prose}
 */
@Deprecated(since = "1.2.0")
@SuppressWarnings("InlineMeSuggester")
public final class Prose {
  /** The width of a file or a pipe, where no line is broken. */
  public static final int NO_WIDTH = lamp.report.Prose.NO_WIDTH;

  private Prose() {}

  /** As {@link lamp.report.Prose#escape}. */
  public static String escape(String text) {
    return lamp.report.Prose.escape(text);
  }

  /** As {@link lamp.report.Prose#wrap}. */
  public static String wrap(String line, int width) {
    return lamp.report.Prose.wrap(line, width);
  }

  /** As {@link lamp.report.Prose#hang}. */
  public static String hang(String term, int column, String meaning, int width) {
    return lamp.report.Prose.hang(term, column, meaning, width);
  }
}
