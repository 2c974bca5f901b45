package lamp.stats;

import java.util.Locale;

/** The question that a result answers. Each is one way through the same pipeline. */
public enum Preset {
  /** Significant combinations, from {@link Lamp#run}. */
  RUN,
  /** Combinations by size, under the layered correction, from {@link Lamp#find}. */
  FIND,
  /** Rules in either direction, from {@link Lamp#subgroups}. */
  SUBGROUPS,
  /** Runs of neighbouring items, from {@link Lamp#regions}. */
  REGIONS,
  /** Effects that depend on another item or on a treatment, from {@link Lamp#interactions}. */
  INTERACTIONS,
  /** Earlier findings, tested on other rows. */
  APPLY;

  /** The name of the command that gives such a result. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
