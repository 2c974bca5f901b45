package lamp.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lamp.io.internal.source.Limits;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Words;

/** Turns a table whose rows are features into one whose rows are samples. */
public final class Transposition {
  private static final String SAMPLE = "sample";

  private Transposition() {}

  /**
   * The first column names the features, and the header, if there is one, names the samples.
   *
   * @param namesMayRepeat whether a repeated name is told apart by its line, and not refused
   */
  public static Table of(Table table, ReadContext context, boolean namesMayRepeat) {
    List<TableColumn> samples = table.columns().subList(1, table.columns().size());
    if (samples.isEmpty()) {
      throw table
          .source()
          .error(
              "There is only one column, so there are no samples. Give a feature's name and then a cell for each sample on each line.");
    }
    Limits.checkColumns(table.source(), 0, table.rowCount());
    List<String> names = featureNames(table, context, namesMayRepeat);
    List<TableColumn> columns = new ArrayList<>();
    if (table.hasHeader()) {
      columns.add(sampleNames(table, samples, names.contains(SAMPLE) ? "" : SAMPLE));
    }
    int first = columns.size();
    for (String name : names) {
      TableColumn feature = new TableColumn();
      feature.place(columns.size() + 1, name);
      columns.add(feature);
    }
    for (int sample = 0; sample < samples.size(); sample++) {
      context.checkCancelled();
      List<String> cells = table.texts(samples.get(sample));
      for (int feature = 0; feature < cells.size(); feature++) {
        columns.get(first + feature).set(sample, cells.get(feature), table.line(feature));
      }
    }
    int[] lines = new int[samples.size()];
    Arrays.fill(lines, table.headerLine());
    return table.reshaped(columns, lines);
  }

  /** The same for a frame, whose row names, if it has them, name the features. */
  public static Table ofFrame(Table frame, ReadContext context) {
    List<TableColumn> columns = new ArrayList<>(frame.columns());
    if (columns.get(columns.size() - 1).holdsRowNames()) {
      Collections.rotate(columns, 1);
    }
    return of(frame.withColumns(columns), context, false);
  }

  private static List<String> featureNames(Table table, ReadContext context, boolean mayRepeat) {
    List<String> names = table.texts(table.columns().get(0));
    List<String> renamed = new ArrayList<>();
    Map<String, Integer> lineOfName = new HashMap<>();
    for (int row = 0; row < names.size(); row++) {
      String name = names.get(row);
      if (name.isEmpty()) {
        throw table
            .source()
            .error(table.line(row), "The feature has no name in the first cell. Give it one.");
      }
      Integer earlier = lineOfName.put(name, table.line(row));
      if (earlier != null && mayRepeat) {
        names.set(row, name + " (line " + table.line(row) + ")");
        renamed.add(names.get(row));
      } else if (earlier != null) {
        throw table
            .source()
            .error(
                table.line(row),
                "The feature "
                    + Words.quote(name)
                    + " is also on line "
                    + earlier
                    + ". Rename or remove one.");
      }
    }
    if (!renamed.isEmpty()) {
      context.notice(
          table.source(),
          "Some names come twice, so their later items are named " + Words.list(renamed) + ".");
    }
    return names;
  }

  private static TableColumn sampleNames(Table table, List<TableColumn> samples, String name) {
    TableColumn column = new TableColumn();
    column.place(1, name);
    column.declareRowNames();
    for (int sample = 0; sample < samples.size(); sample++) {
      column.set(sample, samples.get(sample).name(), table.headerLine());
    }
    return column;
  }
}
