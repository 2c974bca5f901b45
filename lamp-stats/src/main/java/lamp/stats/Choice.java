package lamp.stats;

/**
 * One value of an option, such as a test or a correction, with its words. LAMP implements this
 * interface, and may add methods to it.
 */
public interface Choice {
  /** The spelling on the command line and in JSON, such as {@code westfall-young}. */
  String id();

  /** The words in a report. */
  String title();

  /** A phrase, in lower case, that helps a user to choose it. */
  String help();
}
