package lamp.io.internal;

import java.util.List;
import lamp.api.Feature;
import lamp.io.internal.source.Options;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Cells;

/** The two arms of a treatment. */
final class Arms {
  private static final List<String> CONTROL_WORDS =
      List.of(
          "control",
          "ctrl",
          "placebo",
          "pbo",
          "sham",
          "untreated",
          "none",
          "standard",
          "obs",
          "observation",
          "usual care",
          "standard of care",
          "soc",
          "comparator",
          "vehicle");
  private static final List<String> TREATED_WORDS =
      List.of("treated", "treatment", "active", "drug", "intervention", "experimental", "test");

  private Arms() {}

  /** The control and the treated arm, as the user or else an earlier result names them; or none. */
  static List<String> chosen(Options options) {
    return options.arms.isEmpty() && options.treatment == null
        ? options.earlier.arms()
        : options.arms;
  }

  /** The column with only the arms that the user picked; the others become missing. */
  static Cells picked(Cells column, ReadContext context) {
    List<String> arms = chosen(context.options());
    if (arms.isEmpty()) {
      return column;
    }
    int control = find(column, arms.get(0));
    int treated = find(column, arms.get(1));
    int[] rows = new int[column.rowCount()];
    for (int row = 0; row < rows.length; row++) {
      int code = column.code(row);
      rows[row] = code == control || code == treated ? row : Cells.MISSING;
    }
    return column.select(rows);
  }

  /** The arms of the kept rows, with a notice of which is the control. */
  static Feature of(Cells column, ReadContext context) {
    if (column.valueCount() != 2) {
      List<String> texts = column.texts();
      texts.sort(CellText.ORDER);
      throw column
          .source()
          .error(
              ("The treatment " + Words.quote(column.name()) + " has ")
                  + (Words.count(texts.size(), "arm")
                      + ": "
                      + Words.list(texts)
                      + ". Two are needed.")
                  + (texts.size() > 2
                      ? " Pick them with `arms(CONTROL,TREATED)`; the other rows are then left out."
                      : " Check that it is the right column."));
    }
    List<String> arms = chosen(context.options());
    int control = arms.isEmpty() ? control(column) : find(column, arms.get(0));
    int[] codes = new int[column.rowCount()];
    for (int row = 0; row < codes.length; row++) {
      codes[row] = column.code(row) == control ? 0 : 1;
    }
    List<String> levels = List.of(column.value(control).text(), column.value(1 - control).text());
    if (arms.isEmpty()) {
      context.notice(
          column.source(),
          ("In " + Words.quote(column.name()) + ", " + Words.quote(levels.get(0)))
              + (" was taken for the control and " + Words.quote(levels.get(1)))
              + " for the treatment. Choose otherwise with `arms(CONTROL,TREATED)`.");
    }
    return Feature.categories(column.name(), levels, codes);
  }

  private static int find(Cells column, String arm) {
    int code = column.find(arm);
    if (code == Cells.MISSING) {
      throw column
          .source()
          .error(
              (Words.quote(arm) + " is not an arm of " + Words.quote(column.name()))
                  + (". Give `arms()` two of " + Words.list(column.texts()) + "."));
    }
    return code;
  }

  /** The arm whose name says so, and else the lower number or the first in the alphabet. */
  private static int control(Cells column) {
    Cells.Value first = column.value(0);
    Cells.Value second = column.value(1);
    int order =
        column.isNumeric()
            ? Double.compare(first.number(), second.number())
            : Integer.compare(leaning(first.text()), leaning(second.text()));
    return (order != 0 ? order : CellText.ORDER.compare(first.text(), second.text())) < 0 ? 0 : 1;
  }

  /** Below 0 for the name of a control, and above for that of a treatment. */
  private static int leaning(String arm) {
    Boolean yes = CellText.truth(arm);
    if (yes != null) {
      return yes ? 1 : -1;
    }
    String key = CellText.key(arm);
    return CONTROL_WORDS.contains(key) ? -1 : TREATED_WORDS.contains(key) ? 1 : 0;
  }
}
