package lamp.stats;

import lamp.stats.internal.association.Sides;

/** The direction of association that is looked for. */
public enum Alternative implements Choice {
  /** The pattern's rows are more often positive, or have larger outcomes, than the others. */
  GREATER("greater", "one-sided", "more often positive, or larger outcomes", Sides.UPPER),
  /** The pattern's rows are less often positive, or have smaller outcomes, than the others. */
  LESS("less", "one-sided", "less often positive, or smaller outcomes", Sides.LOWER),
  /** Either: the p-value is twice the smaller tail, at most 1. */
  TWO_SIDED("two-sided", "two-sided", "either direction", Sides.BOTH);

  private final String id;
  private final String title;
  private final String help;
  private final Sides sides;

  Alternative(String id, String title, String help, Sides sides) {
    this.id = id;
    this.title = title;
    this.help = help;
    this.sides = sides;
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

  Sides sides() {
    return sides;
  }
}
