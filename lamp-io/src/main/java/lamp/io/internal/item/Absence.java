package lamp.io.internal.item;

import java.util.ArrayList;
import java.util.List;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.Notation;

/** Takes out the values named by {@code absent}, and notices those that never occur. */
public final class Absence {
  private final Source source;
  private final ReadContext context;
  private final List<String> unseen = new ArrayList<>();

  /** Starts with none of the values seen. */
  public Absence(Source source, ReadContext context) {
    this.source = source;
    this.context = context;
    for (String value : context.options().absent) {
      if (!CellText.isMissing(value)) {
        unseen.add(value);
      }
    }
  }

  /** The column with no value where it had one of these. */
  public Cells apply(Cells cells) {
    Cells rest = cells;
    for (String value : context.options().absent) {
      Cells without = rest.without(value);
      if (without.valueCount() < rest.valueCount()) {
        unseen.remove(value);
      }
      rest = without;
    }
    return rest;
  }

  /** The same for the only column that there is. */
  public Cells applyOnce(Cells cells) {
    Cells rest = apply(cells);
    reportUnseen();
    return rest;
  }

  /** Makes NaN of each of these numbers that is named. */
  void apply(double[] numbers) {
    for (String value : context.options().absent) {
      String text = Notation.POINT.prefer(CellText.clean(value));
      double number = text == null ? Double.NaN : Double.parseDouble(text);
      boolean seen = false;
      for (int row = 0; text != null && row < numbers.length; row++) {
        seen |= numbers[row] == number;
        numbers[row] = numbers[row] == number ? Double.NaN : numbers[row];
      }
      if (seen) {
        unseen.remove(value);
      }
    }
  }

  /**
   * For each value, whether naming it makes a gap, as with Unknown and -9, and not a known value
   * with no item, as with Unchecked.
   *
   * @param all whether the column has no room for a further known value
   */
  static boolean[] unknownValues(Cells written, boolean all) {
    boolean[] unknown = new boolean[written.valueCount()];
    for (int code = 0; code < unknown.length; code++) {
      Cells.Value value = written.value(code);
      boolean word = MissingCodes.isWord(value.text()) && !value.text().equals("-");
      unknown[code] = all || word || MissingCodes.isCode(value.number());
    }
    return unknown;
  }

  void reportUnseen() {
    if (!unseen.isEmpty()) {
      context.notice(
          source, Words.setting("absent", Words.list(unseen)) + " matches no value in the data.");
    }
  }
}
