package lamp.io.internal.join;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import lamp.io.internal.format.DataFile;
import lamp.io.internal.format.Identifiers;
import lamp.io.internal.format.Parsed;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.Table;
import lamp.io.internal.table.TableColumn;

/** Finds, for each row of the data, its record in a second table, and says how it did. */
final class NameJoin {
  private final Table table;
  private final Source source;
  private final DataFile data;
  private final Parsed parsed;
  private final ReadContext context;
  private final boolean labels;

  NameJoin(Table table, DataFile data, ReadContext context, boolean labels) {
    this.table = table;
    this.source = table.source();
    this.data = data;
    this.parsed = data.parsed();
    this.context = context;
    this.labels = labels;
  }

  /** What the file gives for each row. */
  static String noun(boolean labels) {
    return labels ? "label" : "covariate value";
  }

  static List<String> fullNames(Table table, TableColumn family, TableColumn id, String between) {
    List<String> names = table.texts(family);
    List<String> ids = table.texts(id);
    for (int record = 0; record < names.size(); record++) {
      names.set(record, names.get(record) + between + ids.get(record));
    }
    return names;
  }

  static void noteOrder(Source source, String reason, DataFile data, ReadContext context) {
    context.notice(
        source,
        ("Joined to " + data.source().name() + " by the order of the lines, as " + reason + ": ")
            + (Words.count(data.parsed().rowCount(), "row") + "."));
  }

  int[] byOrder(String reason) {
    LabelList.fit(source, table.rowCount(), noun(labels), data, context);
    noteOrder(source, reason, data, context);
    int[] records = new int[table.rowCount()];
    for (int row = 0; row < records.length; row++) {
      records[row] = row;
    }
    return records;
  }

  int[] byFamilyAndId(TableColumn family, TableColumn id) {
    String both = "the family and own ids in " + Words.list(Table.names(List.of(family, id)));
    List<String> ids = table.texts(id);
    Set<String> rowNames = new HashSet<>(parsed.rowNames());
    if (!parsed.fullNames().isEmpty()) {
      List<String> names = fullNames(table, family, id, " ");
      boolean otherFamilies =
          NameForm.AS_WRITTEN.matches(parsed.fullNames(), names) == 0
              && Identifiers.overlap(ids, rowNames);
      return otherFamilies ? byName(id) : match(parsed.fullNames(), names, both, false);
    }
    // This is how PLINK names the samples of a VCF file that it writes.
    List<String> joined = fullNames(table, family, id, "_");
    if (!Identifiers.overlap(ids, rowNames) && Identifiers.overlap(joined, rowNames)) {
      return match(parsed.rowNames(), joined, both, false);
    }
    return byName(id);
  }

  /** Joins by name. The order counts only if the data has no names, or these merely count lines. */
  int[] byName(TableColumn key) {
    List<String> names = table.texts(key);
    Set<String> distinct = new HashSet<>(names);
    parsed.preferRowNames(key.isNamed() ? key.name() : "", distinct);
    List<String> rowNames = parsed.rowNames();
    if (distinct.size() > 2
        && !isCount(names)
        && !Identifiers.overlap(rowNames, distinct)
        && Identifiers.overlap(parsed.columnNames(), distinct)) {
      context.suggest(
          data.source(),
          "The names in "
              + source.name()
              + " are those of columns. If each column is a sample, give `transpose()`.");
    }
    String column = key.isNamed() ? Words.quote(key.name()) : "column " + key.number();
    boolean index = table.hasHeader() && !key.isNamed() && isCount(names);
    if (index && !rowNames.isEmpty() && !Identifiers.overlap(rowNames, distinct)) {
      return byOrder("this file only counts its rows");
    }
    if (!rowNames.isEmpty()) {
      return match(rowNames, names, "the names in " + column, labels);
    }
    LabelList.fit(source, table.rowCount(), noun(labels), data, context);
    for (int first = 0; first <= 1; first++) {
      List<String> numbers = numbers(first, names.size());
      if (distinct.equals(new HashSet<>(numbers))) {
        return match(numbers, names, "the row numbers in " + column, false);
      }
    }
    return byOrder("the names in " + column + " were not found in it");
  }

  /** Whether the names count up from 0 or 1. */
  static boolean isCount(List<String> names) {
    return names.equals(numbers(0, names.size())) || names.equals(numbers(1, names.size()));
  }

  private static List<String> numbers(int first, int count) {
    List<String> numbers = new ArrayList<>(count);
    for (int index = 0; index < count; index++) {
      numbers.add(Integer.toString(first + index));
    }
    return numbers;
  }

  private int[] match(List<String> rowNames, List<String> names, String how, boolean mayAddRows) {
    NameForm form = NameForm.best(rowNames, names);
    List<String> rowKeys = form.of(rowNames);
    List<String> keys = form.of(names);
    boolean fold = foldsApart(rowKeys) && foldsApart(keys);
    Map<String, Integer> recordOfKey = index(names, keys, fold);
    int[] rowOfRecord = new int[names.size()];
    Arrays.fill(rowOfRecord, Cells.MISSING);
    int[] records = new int[rowNames.size()];
    List<String> unmatched = new ArrayList<>();
    for (int row = 0; row < records.length; row++) {
      int record = recordOfKey.getOrDefault(key(rowKeys.get(row), fold), Cells.MISSING);
      records[row] = record;
      if (record == Cells.MISSING) {
        unmatched.add(rowNames.get(row));
      } else if (rowOfRecord[record] == Cells.MISSING) {
        rowOfRecord[record] = row;
      } else {
        throw data.source().error(twoRows(rowNames.get(rowOfRecord[record]), rowNames.get(row)));
      }
    }
    int matched = records.length - unmatched.size();
    boolean matchedOnly = context.options().matchedOnly;
    // As in PLINK, a phenotype or covariate file may cover other people than the genotypes do.
    boolean lenient = matched > 0 && (matchedOnly || parsed.isGenotypes());
    String lack =
        "There is no line for " + Words.list(unmatched) + " of " + data.source().name() + ".";
    if (!unmatched.isEmpty() && !lenient) {
      throw source.error(
          lack
              + (matched > 0
                  ? " Add one, with NA if the value is not known, or leave such rows out with `matchedOnly()`."
                  : (" No name is in both files, and " + how + " are " + Words.list(names))
                      + ". Spell them alike or, to join by the order of the lines, remove them"
                      + (labels ? "." : " or name them in `covariates()`.")));
    }
    context.notice(
        source,
        ("Joined to " + data.source().name() + " by " + how + form.remark() + ": ")
            + (matched + " of " + Words.count(records.length, "row") + " matched."));
    if (!unmatched.isEmpty()) {
      context.notice(source, lack);
    }
    return withSpare(records, names, rowOfRecord, lenient, mayAddRows && !matchedOnly);
  }

  private Map<String, Integer> index(List<String> names, List<String> keys, boolean fold) {
    Map<String, Integer> recordOfKey = new HashMap<>();
    for (int record = 0; record < keys.size(); record++) {
      Integer earlier = recordOfKey.put(key(keys.get(record), fold), record);
      if (earlier != null) {
        throw source.error(
            table.line(record),
            ("The name " + Words.quote(names.get(record)))
                + (names.get(earlier).equalsIgnoreCase(names.get(record))
                    ? " is also on line "
                    : " stands for the same row as the one on line ")
                + (table.line(earlier) + ". Give each row one line."));
      }
    }
    return recordOfKey;
  }

  private String twoRows(String first, String second) {
    return first.equalsIgnoreCase(second)
        ? ("Two rows are named " + Words.quote(second) + ", so they cannot be matched with ")
            + (source.name() + ". Rename or remove one.")
        : (Words.quote(first) + " and " + Words.quote(second) + " are samples of one patient in ")
            + (source.name() + ", who would count twice. Keep one sample of each patient.");
  }

  /** Adds rows in the order of their names, so that the order of the lines changes nothing. */
  private int[] withSpare(
      int[] records, List<String> names, int[] rowOfRecord, boolean lenient, boolean mayAddRows) {
    Map<String, Integer> spare = new TreeMap<>(CellText.ORDER);
    for (int record = 0; record < rowOfRecord.length; record++) {
      if (rowOfRecord[record] == Cells.MISSING) {
        spare.put(names.get(record), record);
      }
    }
    int[] all = Arrays.copyOf(records, records.length + spare.size());
    int rows = records.length;
    for (Map.Entry<String, Integer> line : spare.entrySet()) {
      if (mayAddRows && parsed.addEmptyRow(line.getKey())) {
        all[rows++] = line.getValue();
      } else if (!lenient) {
        throw source.error(
            table.line(line.getValue()),
            (Words.quote(line.getKey()) + " is not a row of " + data.source().name())
                + ". Correct the name, or skip such lines with `matchedOnly()`.");
      }
    }
    if (!spare.isEmpty()) {
      context.notice(
          source,
          ("Not in " + data.source().name())
              + (rows == records.length
                  ? ", and skipped: "
                  : ", and counted as rows with no items: ")
              + (Words.list(new ArrayList<>(spare.keySet())) + "."));
    }
    return Arrays.copyOf(all, rows);
  }

  /** Whether names that differ still differ when letter case is set aside. */
  private static boolean foldsApart(List<String> names) {
    Set<String> keys = new HashSet<>();
    for (String name : names) {
      keys.add(CellText.key(name));
    }
    return keys.size() == new HashSet<>(names).size();
  }

  private static String key(String name, boolean fold) {
    return fold ? CellText.key(name) : name;
  }
}
