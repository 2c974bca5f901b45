package lamp.io.internal.join;

import java.util.ArrayList;
import java.util.List;
import lamp.io.internal.format.DataFile;
import lamp.io.internal.format.PlinkCodes;
import lamp.io.internal.source.EarlierStudy;
import lamp.io.internal.source.Options;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.Table;
import lamp.io.internal.table.TableColumn;
import org.jspecify.annotations.Nullable;

/** Gives each column of a side file its part: names, outcome, time, treatment or covariate. */
final class SideTable {
  private final Table table;
  private final Source source;
  private final DataFile data;
  private final ReadContext context;
  private final boolean labels;
  private final List<TableColumn> chosen = new ArrayList<>();
  private final List<TableColumn> free = new ArrayList<>();
  private final @Nullable TableColumn time;
  private final @Nullable TableColumn treatment;
  private final @Nullable PlinkLayout plink;
  private int[] recordOfRow = {};

  SideTable(Table table, DataFile data, ReadContext context, boolean labels) {
    this.table = table;
    this.source = table.source();
    this.data = data;
    this.context = context;
    this.labels = labels;
    Options options = context.options();
    EarlierStudy earlier = options.earlier;
    if (!labels) {
      chosen.addAll(table.select("covariates", options.covariates));
    } else if (options.label != null) {
      chosen.add(table.one("label", options.label));
    }
    if (chosen.isEmpty()) {
      String label = earlier.label();
      chosen.addAll(
          named(!labels ? earlier.covariates() : label == null ? List.of() : List.of(label)));
    }
    time =
        !labels
            ? null
            : options.time != null ? table.one("time", options.time) : named(table, earlier.time());
    treatment = named(table, options.treatment != null ? options.treatment : earlier.treatment());
    for (TableColumn column : table.columns()) {
      if (column.isNamed() || !column.isBlank()) {
        free.add(column);
      }
    }
    plink = PlinkLayout.of(table, free, data.parsed());
    free.removeAll(chosen);
    free.remove(time);
    free.remove(treatment);
  }

  /** Those of these columns that the file has. */
  private List<TableColumn> named(List<String> names) {
    List<TableColumn> found = new ArrayList<>();
    for (String name : names) {
      TableColumn column = named(table, name);
      if (column != null && column.isNamed()) {
        found.add(column);
      }
    }
    return found;
  }

  private static @Nullable TableColumn named(Table table, @Nullable String name) {
    TableColumn found = null;
    for (TableColumn column : table.columns()) {
      if (column.name().equals(name) || (found == null && column.name().equalsIgnoreCase(name))) {
        found = column;
      }
    }
    return found;
  }

  /** Matches the lines with the rows. The taken columns are no covariates. */
  SideFile.Joined join(List<Cells> taken) {
    matchRows();
    List<TableColumn> wanted =
        !chosen.isEmpty() ? chosen : labels ? List.of(outcome()) : others(taken);
    List<Cells> values = new ArrayList<>();
    for (TableColumn column : wanted) {
      values.add(labels ? outcome(column) : cells(column));
    }
    List<String> possibleTimes = new ArrayList<>();
    for (TableColumn column : labels && time == null ? free : List.<TableColumn>of()) {
      List<String> texts = column.vocabulary().texts();
      if (texts.size() > 2
          && FollowUp.isNamedLike(column.name())
          && table.cells(column).isNumeric()) {
        possibleTimes.add(column.name());
      }
    }
    return new SideFile.Joined(
        values,
        time == null ? null : cells(time),
        treatment == null ? null : cells(treatment),
        possibleTimes,
        isTyped());
  }

  /** Joins, and leaves among the free columns only those that could be values. */
  private void matchRows() {
    NameJoin join = new NameJoin(table, data, context, labels);
    boolean several = table.columns().size() > 1 && free.size() + chosen.size() > 1;
    NameColumn names = new NameColumn(table, free, data, !chosen.isEmpty());
    if (plink != null) {
      TableColumn family = plink.family();
      recordOfRow =
          family == null ? join.byName(plink.id()) : join.byFamilyAndId(family, plink.id());
    } else {
      TableColumn key = several ? names.find() : null;
      key = key == null && several ? firstOfPair() : key;
      free.remove(key);
      recordOfRow = key == null ? join.byOrder("this file names no rows") : join.byName(key);
    }
    for (TableColumn column : List.copyOf(free)) {
      if (column.isMetadata()
          || (plink != null && plink.isPedigree(column, labels))
          || (several && chosen.isEmpty() && free.size() > 1 && names.isIdentifier(column))) {
        free.remove(column);
      }
    }
  }

  /** Beside an outcome and nothing else, a first column of mostly different values is names. */
  private @Nullable TableColumn firstOfPair() {
    TableColumn first = table.columns().get(0);
    boolean pair = labels && free.size() + chosen.size() == 2 && free.contains(first);
    return pair
            && !CellText.namesLabel(first.name())
            && 2L * first.vocabulary().texts().size() > table.rowCount()
        ? first
        : null;
  }

  private TableColumn outcome() {
    List<TableColumn> candidates = new ArrayList<>();
    for (TableColumn column : free) {
      if (column.vocabulary().texts().size() > 1) {
        candidates.add(column);
      }
    }
    candidates = candidates.isEmpty() ? requireSome(free) : candidates;
    List<TableColumn> named = table.labelColumns();
    named.retainAll(free);
    if (named.size() == 1 || candidates.size() == 1) {
      return (named.size() == 1 ? named : candidates).get(0);
    }
    if (plink == null) {
      throw source.error(
          "The outcome could be any of "
              + Words.list(Table.names(candidates))
              + ". Choose with `label()`.");
    }
    context.notice(
        source,
        "The outcome is the first phenotype, "
            + Words.quote(free.get(0).name())
            + ". Choose another with `label()`.");
    return free.get(0);
  }

  private List<TableColumn> others(List<Cells> taken) {
    for (Cells cells : taken) {
      TableColumn twin = named(table, cells.name());
      if (twin != null && (twin.isNamed() || cells.source().equals(source)) && free.remove(twin)) {
        context.notice(
            source, Words.quote(twin.name()) + " belongs to the outcome, so it is no covariate.");
      }
    }
    return treatment == null ? requireSome(free) : free;
  }

  private List<TableColumn> requireSome(List<TableColumn> columns) {
    if (columns.isEmpty()) {
      throw source.error(
          "The file names samples, but has no "
              + NameJoin.noun(labels)
              + " for them. Add a column.");
    }
    return columns;
  }

  private Cells outcome(TableColumn column) {
    Cells cells = written(column);
    return (mayBePlinks() ? PhenotypeCodes.decode(cells, plink != null, context) : cells)
        .select(recordOfRow);
  }

  private Cells cells(TableColumn column) {
    Cells cells = written(column);
    return (mayBePlinks() ? cells.without("-9") : cells).select(recordOfRow);
  }

  private boolean mayBePlinks() {
    return plink != null || (data.parsed().isGenotypes() && !isTyped());
  }

  private boolean isTyped() {
    return table.columns().get(0).isTyped();
  }

  private Cells written(TableColumn column) {
    Cells cells = table.cells(column);
    if (plink == null) {
      return cells;
    }
    boolean sexes =
        plink.isSex(column) && cells.find("1") != Cells.MISSING && cells.find("2") != Cells.MISSING;
    return PlinkCodes.withoutNone(sexes ? cells.without("0") : cells);
  }
}
