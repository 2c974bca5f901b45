package lamp.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lamp.io.internal.table.Records.Row;
import org.jspecify.annotations.Nullable;

/**
 * The header of a clinical file of cBioPortal: rows that start with # and give each attribute's
 * display name, description, type and priority, and then the names.
 */
final class Cbioportal {
  private static final Set<String> TYPES = Set.of("STRING", "NUMBER", "BOOLEAN");
  private static final Set<String> MISSING =
      Set.of(
          "[Not Available]",
          "[Not Applicable]",
          "[Not Evaluated]",
          "[Not Reported]",
          "[Unknown]",
          "[Pending]",
          "[Discrepancy]");

  private Cbioportal() {}

  /** The header that these first rows start with; null if they are no such file. */
  static @Nullable TallHeader heading(List<Row> rows) {
    int remarks = 0;
    boolean typed = false;
    while (remarks < rows.size() - 1 && rows.get(remarks).get(0).startsWith("#")) {
      typed |= TYPES.contains(withoutHash(rows.get(remarks++)).get(0));
    }
    if (!typed) {
      return null;
    }
    Row names = rows.get(remarks);
    String id = names.cells().contains("SAMPLE_ID") ? "SAMPLE_ID" : "PATIENT_ID";
    return new TallHeader(
        remarks + 1,
        names,
        TallHeader.cellsByColumn(List.of(withoutHash(rows.get(0))), names.size()),
        id,
        Set.of("PATIENT_ID"),
        MISSING);
  }

  private static Row withoutHash(Row row) {
    List<String> cells = new ArrayList<>(row.cells());
    cells.set(0, CellText.clean(row.get(0).substring(1)));
    return new Row(cells, row.line());
  }
}
