package lamp.io.internal.item;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lamp.api.Condition;
import lamp.api.Condition.Operator;
import lamp.api.Feature;
import lamp.api.RowSet;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.Dates;
import lamp.io.internal.table.TableColumn;
import org.jspecify.annotations.Nullable;

/**
 * Judges the conditions of an item on its column. The conditions say how the column is read, so
 * that they need none of the options under which they were made.
 */
public final class ConditionRows {
  private final Variables variables;
  private final int rowCount;
  private final boolean presence;

  /** Each way in which the column that was judged last has been read. */
  private final Map<List<String>, Variable> readings = new HashMap<>();

  private @Nullable TableColumn current;

  /** The rows that hold an item, and its column. */
  public record Judged(RowSet rows, Feature feature) {}

  /** Judges so many rows, whose columns the options may say to read for presence. */
  public ConditionRows(Variables variables, int rowCount, boolean presence) {
    this.variables = variables;
    this.rowCount = rowCount;
    this.presence = presence;
  }

  /**
   * The rows that meet all the conditions, of which there is one at least. Items are judged fastest
   * column by column.
   *
   * @throws MisfitException if one is not a condition for such a column
   */
  public Judged judge(TableColumn column, List<Condition> conditions) {
    if (!column.equals(current)) {
      readings.clear();
      current = column;
    }
    Feature feature = variable(column, conditions.get(0)).feature();
    RowSet rows = null;
    for (Condition condition : conditions) {
      Variable variable = variable(column, condition);
      RowSet own =
          condition.operator() == Operator.MISSING
              ? variable.feature().missing()
              : variable.meeting(condition);
      rows = rows == null ? own : RowBits.both(rows, own, rowCount);
    }
    return new Judged(rows == null ? RowSet.EMPTY : rows, feature);
  }

  private Variable variable(TableColumn column, Condition condition) {
    List<String> key = new ArrayList<>(condition.levels());
    Mode mode = mode(column, condition);
    key.add(mode.name());
    Variable variable = readings.get(key);
    if (variable == null) {
      variable = read(column, mode, condition);
      readings.put(key, variable);
    }
    return variable;
  }

  private enum Mode {
    NUMBERS,
    DATES,
    ORDER,
    PRESENCE,
    VALUES
  }

  private Mode mode(TableColumn column, Condition condition) {
    String text = condition.text().orElse("");
    Operator operator = condition.operator();
    if (!condition.levels().isEmpty()) {
      return Mode.ORDER;
    } else if (NumberVariable.isThreshold(condition)) {
      boolean date = !Double.isNaN(Dates.day(text, true));
      return condition.number().isPresent() ? Mode.NUMBERS : date ? Mode.DATES : Mode.ORDER;
    } else if (operator == Operator.MISSING && DateColumns.recognises(column)) {
      return Mode.DATES;
    }
    boolean ownName = operator != Operator.EQUALS && text.equalsIgnoreCase(column.name());
    return ownName || (presence && operator == Operator.MISSING) ? Mode.PRESENCE : Mode.VALUES;
  }

  private Variable read(TableColumn column, Mode mode, Condition condition) {
    String name = Words.quote(column.name());
    Variable variable =
        switch (mode) {
          case NUMBERS -> column.type() == TableColumn.Type.DATE ? null : variables.numbers(column);
          case DATES -> variables.dates(column);
          case ORDER -> variables.inOrder(column, condition.levels());
          case PRESENCE -> variables.presence(column, presence);
          case VALUES -> variables.byValue(column);
        };
    if (variable == null && condition.operator() == Operator.MISSING && mode == Mode.DATES) {
      variable = variables.byValue(column);
    }
    if (variable != null && variable.feature().missing().size() < rowCount) {
      return variable;
    }
    Cells cells = variables.values(column);
    if (cells.valueCount() == 0) {
      throw new MisfitException("Every value of " + name + " is missing.");
    }
    String example = Words.quote(cells.value(Math.max(0, cells.firstText())).text());
    String needed = mode == Mode.DATES ? "dates" : "numbers";
    throw new MisfitException(
        name + " does not hold " + needed + " here: one of its values is " + example + ".");
  }
}
