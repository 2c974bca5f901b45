package lamp.io.internal.format;

import java.util.List;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.TableColumn;

/** What the name of a column suggests that it holds. */
final class ColumnNames {
  private static final List<String> BUYERS =
      List.of("transaction", "order", "invoice", "basket", "receipt", "customer", "member", "user");
  private static final List<String> PEOPLE =
      List.of(
          "patient",
          "subject",
          "participant",
          "person",
          "respondent",
          "individual",
          "sample",
          "isolate",
          "record",
          "case");
  private static final List<String> ITEMS = List.of("item", "product", "sku", "article");
  private static final List<String> VARIABLES =
      List.of(
          "variable",
          "var",
          "key",
          "feature",
          "attribute",
          "measure",
          "parameter",
          "question",
          "name",
          "gene",
          "test",
          "item");
  private static final List<String> VALUES =
      List.of(
          "value", "val", "result", "answer", "response", "count", "quantity", "qty", "present");
  private static final List<String> FEATURES =
      List.of(
          "gene",
          "hugosymbol",
          "feature",
          "otu",
          "asv",
          "taxon",
          "probe",
          "variant",
          "snp",
          "variable");
  private static final List<String> NUMBERINGS = List.of("id", "no", "nr", "number");
  private static final List<String> ENDINGS =
      List.of("", "s", "id", "no", "number", "name", "code", "description");

  private static final List<String> MEASURES =
      List.of(
          "age",
          "year",
          "day",
          "time",
          "month",
          "hour",
          "minute",
          "second",
          "duration",
          "weight",
          "height",
          "length",
          "size",
          "area",
          "volume",
          "mass",
          "distance",
          "count",
          "total",
          "score",
          "level",
          "dose",
          "income",
          "salary",
          "price",
          "cost",
          "amount",
          "balance",
          "revenue",
          "sales",
          "population",
          "value");

  private ColumnNames() {}

  /** Whether the name ends as those of numberings do: uid, recno, study_number. */
  static boolean namesNumbering(TableColumn column) {
    String key = key(column);
    for (String ending : List.of("id", "no", "nr", "num", "number", "code", "key")) {
      if (key.endsWith(ending)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the name starts or ends with a word for something that is measured. */
  static boolean namesMeasure(TableColumn column) {
    String key = key(column);
    for (String word : MEASURES) {
      if (key.startsWith(word) || key.endsWith(word) || key.endsWith(word + "s")) {
        return true;
      }
    }
    return false;
  }

  /** Whether it may hold the ids of a table in long form. */
  static boolean namesId(TableColumn column) {
    return CellText.namesIdentifier(column.name()) || names(column, BUYERS, ENDINGS);
  }

  /**
   * Whether it tells who or what each row is about, as patient_id does and site_id does not. A bare
   * word such as order may be a category, so it counts only in the first column.
   */
  static boolean namesSubject(TableColumn column) {
    List<String> endings = column.number() == 1 ? ENDINGS : NUMBERINGS;
    return List.of("id", "iid", "tid", "eid", "pid", "mrn", "seqn").contains(key(column))
        || names(column, BUYERS, endings)
        || names(column, PEOPLE, endings);
  }

  static boolean namesItem(TableColumn column) {
    return names(column, ITEMS, ENDINGS);
  }

  static boolean namesVariable(TableColumn column) {
    return names(column, VARIABLES, ENDINGS);
  }

  static boolean namesValue(TableColumn column) {
    return names(column, VALUES, List.of("", "s"));
  }

  static boolean namesFeature(TableColumn column) {
    return names(column, FEATURES, ENDINGS);
  }

  /**
   * Whether the name is one of the words with one of the endings, as in order_no and ProductName.
   */
  private static boolean names(TableColumn column, List<String> words, List<String> endings) {
    String key = key(column);
    for (String word : words) {
      if (key.startsWith(word) && endings.contains(key.substring(word.length()))) {
        return true;
      }
    }
    return false;
  }

  private static String key(TableColumn column) {
    return CellText.key(column.name())
        .replace("_", "")
        .replace(" ", "")
        .replace(".", "")
        .replace("#", "");
  }
}
