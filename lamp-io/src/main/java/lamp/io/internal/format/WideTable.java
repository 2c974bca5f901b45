package lamp.io.internal.format;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lamp.api.Dataset;
import lamp.api.Transactions;
import lamp.io.internal.source.Limits;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.Column;
import lamp.io.internal.table.Grouping;
import lamp.io.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** A table with a row for each subject, whose columns become items. */
public final class WideTable implements Parsed {
  /** A column with more categories than this is more likely to hold dates or free text. */
  private static final int MANY_CATEGORIES = 50;

  private final Table table;
  private final ReadContext context;
  private final Roles roles;
  private final Set<Column> identifiers = new HashSet<>();
  private @Nullable Column rowNames;
  private final List<ColumnSummary> summaries = new ArrayList<>();
  private final List<String> itemNames = new ArrayList<>();
  private final Set<String> takenNames = new HashSet<>();

  /** A row for each item, which lists the rows that hold it. */
  private final Transactions.Builder holders = Transactions.builder();

  /** Sets aside the label, covariate, identifier and ignored columns. */
  public WideTable(Table table, ReadContext context, boolean lastIsLabel) {
    this.table = table;
    this.context = context;
    roles = new Roles(table, context, lastIsLabel);
    rowNames = roles.id();
    for (Column column : roles.free()) {
      if (Identifiers.identifies(table, column)) {
        identifiers.add(column);
        // A name that the file gives is worth more than the index that R or pandas added.
        if (rowNames == null || (roles.id() == null && !rowNames.isNamed() && column.isNamed())) {
          rowNames = column;
        }
      }
    }
  }

  @Override
  public int rowCount() {
    return table.rowCount();
  }

  @Override
  public Cells label() {
    return table.cells(roles.label());
  }

  @Override
  public List<Cells> covariates() {
    List<Cells> covariates = new ArrayList<>();
    for (Column column : roles.covariates()) {
      covariates.add(table.cells(column));
    }
    return covariates;
  }

  @Override
  public List<String> rowNames() {
    return rowNames == null ? List.of() : table.texts(rowNames);
  }

  @Override
  public void preferRowNames(String header, Set<String> names) {
    if (roles.id() != null) {
      return;
    }
    for (Column column : table.columns()) {
      List<String> texts = column.vocabulary().texts();
      boolean free = roles.of(column) == null || Roles.IGNORED.equals(roles.of(column));
      boolean namesake = column.isNamed() && column.name().equalsIgnoreCase(header);
      boolean plausible = namesake || column.number() == 1 || identifiers.contains(column);
      if (free
          && plausible
          && texts.size() > 2
          && 2L * texts.size() > rowCount()
          && (namesake || Identifiers.overlap(texts, names))) {
        rowNames = column;
        identifiers.add(column);
        if (namesake) {
          return;
        }
      }
    }
  }

  @Override
  public Dataset items(int[] rows) {
    Absence absence = new Absence(table.source(), context);
    List<Column> leftOut = new ArrayList<>();
    for (Column column : table.columns()) {
      String role = roles.of(column);
      if (role == null && identifiers.contains(column)) {
        role = Roles.IDENTIFIER;
        leftOut.add(column);
      }
      if (role != null) {
        summaries.add(new ColumnSummary(column.number(), column.name(), role, "", List.of()));
      } else {
        Cells cells = table.cells(column);
        convert(column, rows.length == rowCount() ? cells : cells.select(rows), absence);
      }
    }
    if (!leftOut.isEmpty()) {
      context.notice(
          table.source(), "Left out as identifiers: " + Words.list(Table.names(leftOut)) + ".");
    }
    absence.reportUnseen();
    return Dataset.of(holders.build(rows.length).transpose(), itemNames);
  }

  private void convert(Column column, Cells written, Absence absence) {
    int missing = written.missingCount();
    String detail = missing == 0 ? "" : missing + " missing";
    Cells cells = absence.apply(written);
    if (cells.valueCount() == 0) {
      summaries.add(new ColumnSummary(column.number(), column.name(), "empty", detail, List.of()));
      return;
    }
    Grouping grouping = grouping(column, cells);
    for (String name : grouping.names()) {
      if (!takenNames.add(name)) {
        throw table
            .source()
            .error(
                "Two columns make an item named "
                    + Words.quote(name)
                    + ". Rename "
                    + Words.quote(column.name())
                    + ", or leave it out with --ignore.");
      }
    }
    itemNames.addAll(grouping.names());
    Limits.checkItems(table.source(), itemNames.size());
    addHolders(cells, grouping);
    summaries.add(
        new ColumnSummary(
            column.number(),
            column.name(),
            grouping.kind(),
            detail,
            List.copyOf(grouping.names())));
  }

  private Grouping grouping(Column column, Cells cells) {
    if (Grouping.isBinary(cells)) {
      return Grouping.binary(cells, context.options().negations);
    }
    if (column.isNominal()) {
      return Grouping.categories(cells);
    }
    int bins = context.options().binCount();
    if (cells.isNumeric() && cells.valueCount() > bins) {
      return Grouping.quantiles(cells, bins);
    }
    Grouping.checkNotMixed(
        cells, "Correct that value, name it with --absent, or leave the column out with --ignore.");
    String name = Words.quote(column.name());
    if (cells.valueCount() > MANY_CATEGORIES) {
      context.notice(
          table.source(),
          "Column "
              + name
              + " has "
              + cells.valueCount()
              + " different values, and each is an item. To leave it out, give --ignore.");
    } else if (cells.valueCount() > 2) {
      int stray = Grouping.strayValue(cells);
      if (stray != Cells.MISSING) {
        context.notice(
            table.source(),
            "Column "
                + name
                + " was read as categories because of "
                + Words.quote(cells.value(stray).text())
                + " on line "
                + cells.value(stray).line()
                + ". If that means no value, name it with --absent.");
      }
    }
    return Grouping.categories(cells);
  }

  private void addHolders(Cells cells, Grouping grouping) {
    int[][] rows = new int[grouping.names().size()][];
    int[] sizes = new int[rows.length];
    for (int code = 0; code < cells.valueCount(); code++) {
      if (grouping.group(code) != Cells.MISSING) {
        sizes[grouping.group(code)] += cells.count(code);
      }
    }
    for (int group = 0; group < rows.length; group++) {
      rows[group] = new int[sizes[group]];
    }
    for (int row = cells.rowCount() - 1; row >= 0; row--) {
      int group = grouping.group(cells.code(row));
      if (group != Cells.MISSING) {
        rows[group][--sizes[group]] = row;
      }
    }
    for (int[] holding : rows) {
      holders.addRow(holding, holding.length);
    }
  }

  @Override
  public List<ColumnSummary> columns() {
    return summaries;
  }
}
