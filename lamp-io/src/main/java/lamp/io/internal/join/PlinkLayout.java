package lamp.io.internal.join;

import java.util.HashSet;
import java.util.List;
import lamp.io.internal.format.Identifiers;
import lamp.io.internal.format.Parsed;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.Table;
import lamp.io.internal.table.TableColumn;
import org.jspecify.annotations.Nullable;

/**
 * A side file in one of PLINK's layouts: a phenotype or covariate file, a .fam or a .psam file.
 *
 * @param family the column of family ids, which PLINK 2 may leave out
 * @param id the column of own ids
 */
record PlinkLayout(Table table, @Nullable TableColumn family, TableColumn id) {
  private static final int FAM_COLUMNS = 6;

  /** The layout of these columns, or null if it is not PLINK's. */
  static @Nullable PlinkLayout of(Table table, List<TableColumn> columns, Parsed parsed) {
    if (!table.hasHeader()) {
      return columns.size() > 2 && startsWithIds(table, columns.get(0), columns.get(1), parsed)
          ? new PlinkLayout(table, columns.get(0), columns.get(1))
          : null;
    }
    TableColumn family = named(columns, "FID");
    TableColumn id = named(columns, "IID");
    if (id == null || columns.size() < (family == null ? 2 : 3)) {
      return null;
    }
    boolean plink =
        family != null || id.name().startsWith("#") || table.source().extension().equals("psam");
    return plink ? new PlinkLayout(table, family, id) : null;
  }

  private static @Nullable TableColumn named(List<TableColumn> columns, String name) {
    for (TableColumn column : columns) {
      if (column.name().replace("#", "").equalsIgnoreCase(name)) {
        return column;
      }
    }
    return null;
  }

  private static boolean startsWithIds(
      Table table, TableColumn first, TableColumn second, Parsed parsed) {
    if (isFam(table)
        || (!parsed.fullNames().isEmpty()
            && Identifiers.overlap(
                NameJoin.fullNames(table, first, second, " "),
                new HashSet<>(parsed.fullNames())))) {
      return true;
    }
    if (table.texts(first).equals(table.texts(second))) {
      return 2L * second.vocabulary().texts().size() > table.rowCount();
    }
    // Beside names, a first column of two values or of fractions is as likely to be the outcome.
    Cells families = table.cells(first);
    boolean plausible =
        families.valueCount() == 1
            || (parsed.isGenotypes() && families.valueCount() > 3 && !families.isNumeric());
    List<String> rowNames = parsed.rowNames();
    HashSet<String> known = new HashSet<>(rowNames);
    return Identifiers.overlap(NameJoin.fullNames(table, first, second, "_"), known)
        || (plausible
            && !Identifiers.overlap(table.texts(first), known)
            && 2L * second.vocabulary().texts().size() > table.rowCount()
            && Identifiers.overlap(table.texts(second), known));
  }

  /** Whether the file is a .fam file, or a .psam file written like one. */
  private static boolean isFam(Table table) {
    return !table.hasHeader()
        && table.columns().size() >= FAM_COLUMNS
        && List.of("fam", "psam").contains(table.source().extension());
  }

  /** Whether the column is none of the values: it gives an id, a parent or, among labels, sex. */
  boolean isPedigree(TableColumn column, boolean labels) {
    boolean parent =
        isFam(table)
            ? column.number() < FAM_COLUMNS - 1
            : List.of("SID", "PAT", "MAT").contains(column.name());
    boolean samples =
        isFam(table)
            || table.source().extension().equals("psam")
            || (family == null ? id : family).name().startsWith("#");
    return parent
        || column.equals(family)
        || column.equals(id)
        || (labels && samples && isSex(column));
  }

  boolean isSex(TableColumn column) {
    return isFam(table) ? column.number() == FAM_COLUMNS - 1 : column.name().equals("SEX");
  }
}
