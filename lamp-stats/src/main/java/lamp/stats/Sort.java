package lamp.stats;

/** The order in which patterns are listed. It never changes what is tested or counted. */
public enum Sort implements Choice {
  /** The strongest evidence first. */
  P("p", "p-value", "the strongest evidence first"),
  /** The largest effect first, judged by the end of its interval that is nearer to no effect. */
  EFFECT("effect", "effect", "the largest effect first, by the cautious end of its interval");

  private final String id;
  private final String title;
  private final String help;

  Sort(String id, String title, String help) {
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
