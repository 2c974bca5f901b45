package lamp.io.internal.format;

import java.util.List;
import java.util.Set;
import lamp.api.Dataset;
import lamp.api.Locus;
import lamp.io.internal.table.Cells;
import org.jspecify.annotations.Nullable;

/** A data file after parsing, before it is known which of its rows are kept. */
public interface Parsed {
  /** The number of rows. */
  int rowCount();

  /** The file's own outcome. Throws, saying what to do, if it has none or none can be chosen. */
  Cells label();

  /** The file's own columns that the user named as covariates. */
  default List<Cells> covariates() {
    return List.of();
  }

  /** The file's own column that the user named as the time to the event; null if there is none. */
  default @Nullable Cells time() {
    return null;
  }

  /** The file's own column that the user named as the treatment; null if there is none. */
  default @Nullable Cells treatment() {
    return null;
  }

  /** The sex of each row, where a file of genotypes tells it; else null. */
  default @Nullable Cells sexes() {
    return null;
  }

  /** Whether some item lies on a sex chromosome, once the items have been made or judged. */
  default boolean hasSexLinkedItems() {
    return false;
  }

  /**
   * Whether the file declares which values are missing, so that no word or code is taken for one.
   */
  default boolean isTyped() {
    return false;
  }

  /** The column of exactly this name, whatever its role; null if there is none. */
  default @Nullable Cells column(String name) {
    return null;
  }

  /** The name of each row; empty if the file gives none. */
  default List<String> rowNames() {
    return List.of();
  }

  /** Each row's family and own id with a space between them; empty if there are no families. */
  default List<String> fullNames() {
    return List.of();
  }

  /**
   * Whether PLINK's rules hold for the files that go with this one: its codes for phenotypes, and
   * leaving out those who are in only one file.
   */
  default boolean isGenotypes() {
    return false;
  }

  /** The names in a table's header; empty if it has none. */
  default List<String> columnNames() {
    return List.of();
  }

  /** Lets a table choose, as its row names, the column that another file joins on. */
  default void preferRowNames(String header, Set<String> names) {}

  /** Adds a row with no items, if this is a format that cannot write one down. */
  default boolean addEmptyRow(String name) {
    return false;
  }

  /** How many blank lines end the file, each of which is a row. */
  default int trailingBlankRows() {
    return 0;
  }

  /** Drops this many of the trailing blank rows. */
  default void dropBlankRows(int count) {}

  /** The items of these rows, which ascend. An item in none of them is left out. Call it once. */
  Dataset items(int[] rows);

  /** Settles each wanted item on these rows, which ascend. Call it once, in place of items. */
  default void judge(int[] rows, WantedItems wanted) {
    wanted.matchIn(items(rows));
  }

  /** What became of each column, once {@link #items} has been called. */
  default List<ColumnSummary> columns() {
    return List.of();
  }

  /** Where each item lies, once {@link #items} has been called; empty if the file does not say. */
  default List<Locus> loci() {
    return List.of();
  }
}
