package lamp.io.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lamp.io.internal.format.DataFile;
import lamp.io.internal.format.Identifiers;
import lamp.io.internal.format.Parsed;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.Column;
import lamp.io.internal.table.Table;

/** Finds, for each row of the data, its record in a second table. */
final class NameJoin {
  private final Table table;
  private final Source source;
  private final DataFile data;
  private final Parsed parsed;
  private final ReadContext context;

  NameJoin(Table table, DataFile data, ReadContext context) {
    this.table = table;
    this.source = table.source();
    this.data = data;
    this.parsed = data.parsed();
    this.context = context;
  }

  static List<String> fullNames(Table table, Column family, Column id) {
    List<String> names = table.texts(family);
    List<String> ids = table.texts(id);
    for (int record = 0; record < names.size(); record++) {
      names.set(record, names.get(record) + " " + ids.get(record));
    }
    return names;
  }

  int[] byPosition(String noun) {
    LabelList.fit(source, table.rowCount(), noun, data, context);
    return Loader.firstRows(table.rowCount());
  }

  int[] byFamilyAndId(Column family, Column id, boolean mayAddRows) {
    if (!parsed.fullNames().isEmpty()) {
      return match(parsed.fullNames(), fullNames(table, family, id), false);
    }
    List<String> joined = new ArrayList<>();
    for (String name : fullNames(table, family, id)) {
      joined.add(name.replace(' ', '_'));
    }
    // This is how PLINK names the samples of a VCF file that it writes.
    Set<String> rowNames = new HashSet<>(parsed.rowNames());
    if (!Identifiers.overlap(table.texts(id), rowNames) && Identifiers.overlap(joined, rowNames)) {
      return match(parsed.rowNames(), joined, false);
    }
    return byName(id, "line", mayAddRows);
  }

  /** Joins by name or, if the data has no names and these do not number its rows, by position. */
  int[] byName(Column key, String noun, boolean mayAddRows) {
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
              + " are those of columns. If each column is a sample, give --transpose.");
    }
    boolean index = table.hasHeader() && !key.isNamed() && isCount(names);
    if (index && !rowNames.isEmpty() && !Identifiers.overlap(rowNames, distinct)) {
      return byPosition(noun);
    }
    if (!rowNames.isEmpty()) {
      return match(rowNames, names, mayAddRows);
    }
    int[] inOrder = byPosition(noun);
    for (int first = 0; first <= 1; first++) {
      List<String> numbers = numbers(first, names.size());
      if (distinct.equals(new HashSet<>(numbers))) {
        return match(numbers, names, false);
      }
    }
    context.notice(
        source,
        "The names in "
            + Words.quote(key.name())
            + " were not found in "
            + data.source().name()
            + ", so the rows were matched by their order.");
    return inOrder;
  }

  private static boolean isCount(List<String> names) {
    return names.equals(numbers(0, names.size())) || names.equals(numbers(1, names.size()));
  }

  private static List<String> numbers(int first, int count) {
    List<String> numbers = new ArrayList<>(count);
    for (int index = 0; index < count; index++) {
      numbers.add(Integer.toString(first + index));
    }
    return numbers;
  }

  private int[] match(List<String> rowNames, List<String> names, boolean mayAddRows) {
    boolean fold = foldsApart(rowNames) && foldsApart(names);
    Map<String, Integer> recordOfName = new HashMap<>();
    for (int record = 0; record < names.size(); record++) {
      Integer earlier = recordOfName.put(key(names.get(record), fold), record);
      if (earlier != null) {
        throw source.error(
            table.line(record),
            "The name "
                + Words.quote(names.get(record))
                + " is also on line "
                + table.line(earlier)
                + ". Give each row one line.");
      }
    }
    boolean[] used = new boolean[names.size()];
    List<Integer> records = new ArrayList<>();
    List<String> unmatched = new ArrayList<>();
    for (String name : rowNames) {
      int record = recordOfName.getOrDefault(key(name, fold), Cells.MISSING);
      if (record == Cells.MISSING) {
        unmatched.add(name);
      } else if (used[record]) {
        throw data.source()
            .error(
                "Two rows are named "
                    + Words.quote(name)
                    + ", so they cannot be matched with "
                    + source.name()
                    + ". Rename or remove one.");
      } else {
        used[record] = true;
      }
      records.add(record);
    }
    boolean matchedOnly = context.options().matchedOnly;
    // As in PLINK, a phenotype or covariate file may cover other people than the genotypes do.
    boolean someMatch = unmatched.size() < rowNames.size();
    boolean lenient = someMatch && (matchedOnly || parsed.isGenotypes());
    if (!unmatched.isEmpty()) {
      String message =
          "There is no line for " + Words.list(unmatched) + " of " + data.source().name() + ".";
      if (!lenient) {
        throw source.error(
            message
                + (someMatch
                    ? " Add one, with NA if the value is not known, or leave such rows out with --matched-only."
                    : " No name is in both files, and this one has "
                        + Words.list(names)
                        + ". Spell them alike."));
      }
      context.notice(source, message);
    }
    settleSpare(names, used, records, lenient, mayAddRows && !matchedOnly);
    return records.stream().mapToInt(Integer::intValue).toArray();
  }

  private void settleSpare(
      List<String> names,
      boolean[] used,
      List<Integer> records,
      boolean lenient,
      boolean mayAddRows) {
    List<String> spare = new ArrayList<>();
    int rows = records.size();
    for (int record = 0; record < used.length; record++) {
      if (used[record]) {
        continue;
      }
      spare.add(names.get(record));
      if (mayAddRows && parsed.addEmptyRow(names.get(record))) {
        records.add(record);
      } else if (!lenient) {
        throw source.error(
            table.line(record),
            Words.quote(names.get(record))
                + " is not a row of "
                + data.source().name()
                + ". Correct the name, or skip such lines with --matched-only.");
      }
    }
    if (!spare.isEmpty()) {
      context.notice(
          source,
          "Not in "
              + data.source().name()
              + (records.size() == rows
                  ? ", and skipped: "
                  : ", and counted as rows with no items: ")
              + Words.list(spare)
              + ".");
    }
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
