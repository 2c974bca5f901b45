package lamp.io.internal.item;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.Grouping;
import lamp.io.internal.table.TableColumn;

/** What the columns that make items suggest: blanks that mean absent, codes for gaps, counts. */
final class ColumnSigns {
  /** Values up to this are more likely genotypes or grades than counts. */
  private static final int LARGEST_CODE = 3;

  private final Source source;
  private final ReadContext context;
  private final List<String> ticks = new ArrayList<>();
  private final List<String> blanksAbsent = new ArrayList<>();
  private final List<String> gapsBesideOne = new ArrayList<>();
  private final List<String> coded = new ArrayList<>();
  private final Set<String> codes = new LinkedHashSet<>();
  private int columns;
  private int flags;
  private int counts;
  private boolean large;

  ColumnSigns(Source source, ReadContext context) {
    this.source = source;
    this.context = context;
  }

  void addFlag() {
    columns++;
    flags++;
  }

  /** Records a column of one value and gaps, and whether those were read as absent. */
  void addOneValue(TableColumn column, boolean absent) {
    (absent ? blanksAbsent : gapsBesideOne).add(column.name());
  }

  void addCategories(TableColumn column, Cells cells) {
    if (cells.isNumeric()) {
      addNumbers(column, OrderedColumns.numbers(column, cells).sorted());
    } else {
      columns++;
    }
    if (Presence.areTicks(cells)) {
      ticks.add(cells.name());
    }
    String name = "Column " + Words.quote(column.name());
    boolean guessed = !column.isNominal();
    int stray = guessed && cells.valueCount() > 2 ? Grouping.strayValue(cells) : Cells.MISSING;
    if (cells.valueCount() > Variables.MANY_CATEGORIES && (guessed || column.isTyped())) {
      context.notice(
          source,
          (name + " has " + cells.valueCount() + " different values, and each is an item.")
              + " To leave it out, give `ignore()`.");
    } else if (stray != Cells.MISSING) {
      context.notice(
          source,
          (name + " was read as categories because of " + Words.quote(cells.value(stray).text()))
              + (" on line " + cells.value(stray).line())
              + ". If that means no value, name it with `absent()`.");
    }
  }

  /** Counts are whole and never negative, and zero is their commonest value. */
  void addNumbers(TableColumn column, double[] sorted) {
    columns++;
    if (column.type() == TableColumn.Type.DATE) {
      return;
    }
    List<String> suspects = column.isNominal() ? List.of() : MissingCodes.suspects(sorted);
    if (!suspects.isEmpty()) {
      coded.add(column.name());
      codes.addAll(suspects);
    }
    int zeros = SortedNumbers.countUpTo(sorted, 0);
    boolean counted = sorted[0] == 0;
    for (int at = zeros; counted && at < sorted.length; at++) {
      counted = sorted[at] == Math.rint(sorted[at]) && sorted[at] != sorted[at - zeros];
    }
    if (counted) {
      counts++;
      large |= sorted[sorted.length - 1] > LARGEST_CODE;
    }
  }

  void report(boolean suggestPresence) {
    if (!blanksAbsent.isEmpty()) {
      context.notice(
          source,
          "A blank was read as absent, and not as missing, where a column has just one other value: "
              + (Words.list(blanksAbsent) + "."));
    }
    if (!gapsBesideOne.isEmpty()) {
      context.notice(
          source,
          ("In "
                  + Words.list(gapsBesideOne)
                  + ", every row that is not missing has the same value,")
              + " so those rows cannot be compared. If the gaps mean absent, write 0 or no in them.");
    }
    if (!coded.isEmpty()) {
      List<String> settings = new ArrayList<>();
      for (String code : codes) {
        settings.add(Words.setting("absent", code));
      }
      context.notice(
          source,
          ("In " + Words.list(coded) + ", " + String.join(", ", codes))
              + (codes.size() == 1 ? " was read as a number" : " were read as numbers")
              + ". If that is a code for no value, give "
              + (String.join(" ", settings) + "."));
    }
    if (suggestPresence) {
      suggestPresence();
    }
  }

  private void suggestPresence() {
    String both = "In " + Words.list(ticks) + ", both being and not being ticked make an item.";
    if (!ticks.isEmpty() && 2 * (ticks.size() + flags) > columns) {
      context.notice(source, both + " For one item for each column, give `presence()`.");
    } else if (ticks.size() > 1) {
      context.notice(
          source,
          both
              + " Name the value that should make none with `absent()` or, for one item for each column of the table, give `presence()`.");
    } else if (large
        && counts > 1
        && counts >= flags
        && 4 * (counts + flags) >= 3 * columns
        && context.options().bins == 0
        && !context.options().cuts) {
      context.notice(
          source,
          "The columns look like counts, and zero makes an item as other values do. For one item for each column, held where it is not zero, give `presence()`.");
    }
  }
}
