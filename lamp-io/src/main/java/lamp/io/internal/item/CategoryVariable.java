package lamp.io.internal.item;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import lamp.api.Condition;
import lamp.api.Condition.Operator;
import lamp.api.Feature;
import lamp.api.RowSet;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Cells;

/** A column of categories in no order. */
final class CategoryVariable implements Variable {
  /** The level of the rows whose blank means that they lack the column's one value. */
  private static final String BLANK = "(blank)";

  private final Cells cells;
  private final Set<String> silent;
  private final boolean complements;
  private final List<String> levels;
  private final RowSet[] rowsOfLevel;
  private final Feature feature;

  /**
   * Sorts the values.
   *
   * @param silent the values that are known but make no item
   * @param blanksKnown whether the rows with no value are known to have none of the others
   * @param complements whether each value also makes an item for all the others
   */
  CategoryVariable(Cells cells, Set<String> silent, boolean blanksKnown, boolean complements) {
    this.cells = cells;
    this.silent = silent;
    this.complements = complements;
    levels = cells.texts();
    levels.sort(CellText.ORDER);
    int[] levelOfCode = new int[levels.size()];
    for (int code = 0; code < levelOfCode.length; code++) {
      levelOfCode[code] =
          Collections.binarySearch(levels, cells.value(code).text(), CellText.ORDER);
    }
    int[] levelOfRow = new int[cells.rowCount()];
    double[] values = new double[levelOfRow.length];
    for (int row = 0; row < values.length; row++) {
      int code = cells.code(row);
      levelOfRow[row] = code == Cells.MISSING ? code : levelOfCode[code];
      values[row] =
          code != Cells.MISSING ? levelOfRow[row] : blanksKnown ? levels.size() : Double.NaN;
    }
    rowsOfLevel = RowBits.byGroup(levelOfRow, levels.size());
    List<String> shown = new ArrayList<>(levels);
    if (blanksKnown) {
      shown.add(BLANK);
    }
    feature =
        Feature.of(cells.name(), Feature.Kind.CATEGORY, RowBits.missing(values))
            .withValues(shown, new PackedValues(values));
  }

  @Override
  public String role() {
    return "category";
  }

  @Override
  public Feature feature() {
    return feature;
  }

  @Override
  public void addItems(ItemColumns items) {
    addItems(items, Operator.EQUALS);
    if (complements) {
      addItems(items, Operator.NOT_EQUALS);
    }
  }

  private void addItems(ItemColumns items, Operator operator) {
    for (int level = 0; level < levels.size(); level++) {
      String value = levels.get(level);
      if (!silent.contains(value)) {
        items.add(
            feature.name() + operator.symbol() + value,
            List.of(Condition.of(feature.name(), operator, value)),
            rows(operator, level),
            feature);
      }
    }
  }

  private RowSet rows(Operator operator, int level) {
    return operator == Operator.NOT_EQUALS
        ? RowBits.neither(rowsOfLevel[level], feature.missing(), cells.rowCount())
        : rowsOfLevel[level];
  }

  @Override
  public RowSet meeting(Condition condition) {
    String value = condition.text().orElseThrow();
    int code = cells.find(value);
    if (code == Cells.MISSING) {
      throw MisfitException.neverSeen(feature.name(), value, levels);
    }
    String level = cells.value(code).text();
    return rows(condition.operator(), Collections.binarySearch(levels, level, CellText.ORDER));
  }
}
