package lamp.stats;

/** Which significant itemsets are listed. It never changes what is tested or counted. */
public enum Listing implements Choice {
  /** The closed ones, each standing for all itemsets with its rows. A size limit makes it ALL. */
  CLOSED("closed", "closed pattern", "each stands for all itemsets with its rows"),
  /** Every significant member of the family. */
  ALL("all", "combination", "every significant itemset"),
  /**
   * As CLOSED, but without a pattern that shares with a better listed one more than half of the
   * rows that either of them has.
   */
  DISTINCT("distinct", "distinct pattern", "none that shares over half its rows with a better one"),
  /**
   * Only those in which every item passes the threshold too, when it is tested within the rows that
   * hold the others. They come by size, and the number to list counts within each size.
   */
  ESSENTIAL("essential", "essential pattern", "only those in which every item adds evidence"),
  /** Only the leads: the few essential patterns that say what the others say. */
  LEADS("leads", "lead", "only the few essential patterns that say what the others say");

  private final String id;
  private final String title;
  private final String help;

  Listing(String id, String title, String help) {
    this.id = id;
    this.title = title;
    this.help = help;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String help() {
    return help;
  }
}
