package lamp.io.internal.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lamp.io.internal.table.Records.Row;
import org.jspecify.annotations.Nullable;

/**
 * The header of a survey from Qualtrics: names, then the questions, then in text files import ids.
 */
final class Qualtrics {
  /** What Qualtrics records about each response, under its present and its older names. */
  private static final Set<String> METADATA =
      Set.of(
          "StartDate",
          "EndDate",
          "Status",
          "IPAddress",
          "Progress",
          "Duration (in seconds)",
          "Finished",
          "RecordedDate",
          "RecipientLastName",
          "RecipientFirstName",
          "RecipientEmail",
          "ExternalReference",
          "ExternalDataReference",
          "LocationLatitude",
          "LocationLongitude",
          "LocationAccuracy",
          "DistributionChannel",
          "UserLanguage",
          "ResponseSet");

  /** The oldest exports name their id V1, and the rest of their metadata V2 to V10. */
  private static final int NUMBERED_METADATA = 10;

  private static final int LAST_IMPORT_ROW = 10;

  private Qualtrics() {}

  /** The header that these first rows start with; null if they are no such export. */
  static @Nullable TallHeader heading(List<Row> rows) {
    if (rows.size() < 2) {
      return null;
    }
    int importRow = importRow(rows);
    boolean importIds = importRow > 0;
    Row names = rows.get(Math.max(0, importRow - 2));
    Row questions = rows.get(importIds ? importRow - 1 : 1);
    boolean numbered =
        names.get(0).equals("V1")
            && questions.get(0).equals("ResponseID")
            && questions.get(1).equals("ResponseSet");
    if (!importIds && !numbered && !describesDates(names, questions)) {
      return null;
    }
    Set<String> metadata = new HashSet<>(METADATA);
    for (int number = 2; numbered && number <= NUMBERED_METADATA; number++) {
      metadata.add("V" + number);
    }
    String id =
        numbered ? "V1" : names.cells().contains("ResponseID") ? "ResponseID" : "ResponseId";
    return new TallHeader(
        importIds ? importRow + 1 : 2,
        names,
        TallHeader.cellsByColumn(List.of(questions), names.size()),
        id,
        metadata,
        Set.of());
  }

  /**
   * Which row has import ids, or -1. The user may have added a title, or columns that have none.
   */
  private static int importRow(List<Row> rows) {
    for (int index = 1; index < Math.min(rows.size(), LAST_IMPORT_ROW); index++) {
      for (String cell : rows.get(index).cells()) {
        if (cell.startsWith("{\"ImportId\"") || cell.startsWith("{'ImportId'")) {
          return index;
        }
      }
    }
    return -1;
  }

  /** A workbook has no import ids. Its second row has words where a response has its dates. */
  private static boolean describesDates(Row names, Row second) {
    return names.get(0).equals("StartDate")
        && names.get(1).equals("EndDate")
        && names.cells().contains("ResponseId")
        && !second.get(0).isEmpty()
        && second.get(0).chars().noneMatch(Character::isDigit);
  }
}
