package lamp.api;

import java.util.List;

/**
 * A yes-or-no fact about a row. A row holds it if it meets all the conditions, which are on one
 * column. No conditions stand for an item that is known only by its name.
 *
 * @param name what reports call it; no fact is to be recovered from this
 */
public record Item(String name, List<Condition> conditions) {
  /** Copies the conditions. */
  public Item {
    conditions = List.copyOf(conditions);
  }
}
