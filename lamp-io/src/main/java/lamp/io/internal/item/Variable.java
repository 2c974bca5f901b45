package lamp.io.internal.item;

import lamp.api.Condition;
import lamp.api.Feature;
import lamp.api.RowSet;

/** A column as understood, on the rows that are kept. Its items never depend on the outcome. */
public interface Variable {
  /** One of binary, category and numeric. */
  String role();

  /** Its name, kind, gaps and packed values. Each call gives the same object. */
  Feature feature();

  /** Adds its items, apart from one for its gaps. */
  void addItems(ItemColumns items);

  /**
   * The rows that meet a condition on its values.
   *
   * @throws MisfitException if the condition is not one for such a column
   */
  RowSet meeting(Condition condition);
}
