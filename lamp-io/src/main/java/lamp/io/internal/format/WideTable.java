package lamp.io.internal.format;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lamp.api.Dataset;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.Column;
import lamp.io.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** A table with a row for each subject, whose columns become items. */
public final class WideTable implements Parsed {
  private final Table table;
  private final ReadContext context;
  private final Roles roles;
  private final Set<Column> identifiers = new HashSet<>();
  private @Nullable Column rowNames;
  private final boolean presence;
  private final boolean declared;
  private final List<ColumnSummary> summaries = new ArrayList<>();

  /** Sets aside the label, covariate, identifier and ignored columns. */
  public WideTable(Table table, ReadContext context, boolean lastIsLabel) {
    this(table, context, lastIsLabel, context.options().presence);
  }

  /** A table whose format says that each column is one item, as under --presence. */
  static WideTable ofPresence(Table table, ReadContext context) {
    return new WideTable(table, context, false, true);
  }

  private WideTable(Table table, ReadContext context, boolean lastIsLabel, boolean presence) {
    this.presence = presence;
    // Only ARFF ends in its label, and it declares what each column is.
    this.declared = lastIsLabel;
    this.table = table;
    this.context = context;
    roles = new Roles(table, context, lastIsLabel);
    rowNames = roles.id();
    for (Column column : roles.free()) {
      // Under --presence, a column of gene names or free answers is one item like any other.
      boolean eligible =
          !presence || column.number() == 1 || CellText.namesIdentifier(column.name());
      if (eligible && Identifiers.identifies(table, column)) {
        identifiers.add(column);
        // A name that the file gives is worth more than the index that R or pandas added.
        if (rowNames == null || (roles.id() == null && !rowNames.isNamed() && column.isNamed())) {
          rowNames = column;
        }
      }
    }
    RepeatedIds.check(table, roles, rowNames, context);
    if (!declared && !presence) {
      ShapeSigns.check(table, roles, context);
    }
  }

  @Override
  public int rowCount() {
    return table.rowCount();
  }

  @Override
  public Cells label() {
    if (presence && !context.options().presence && !roles.hasLabel()) {
      throw table.source().error("The file has genes but no outcome. Give one with --labels FILE.");
    }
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
  public List<String> columnNames() {
    return table.hasHeader() ? Table.names(table.columns()) : List.of();
  }

  @Override
  public Dataset items(int[] rows) {
    ColumnItems items = new ColumnItems(table, context, rows, presence);
    List<Column> leftOut = new ArrayList<>();
    for (Column column : table.columns()) {
      context.checkCancelled();
      String role = roles.of(column);
      if (role == null && identifiers.contains(column)) {
        role = Roles.IDENTIFIER;
        leftOut.add(column);
      }
      summaries.add(
          role == null
              ? items.convert(column)
              : new ColumnSummary(column.number(), column.name(), role, "", List.of()));
    }
    addListedItems(items);
    describeMelted("--item", context.options().item, "the names of the variables");
    describeMelted("--value", context.options().value, "their values");
    if (!leftOut.isEmpty()) {
      context.notice(
          table.source(), "Left out as identifiers: " + Words.list(Table.names(leftOut)) + ".");
    }
    return items.finish(!declared);
  }

  /** The two columns from which a melted table's variables were made are not simply ignored. */
  private void describeMelted(String option, @Nullable String choice, String detail) {
    if (choice != null) {
      Column column = table.one(option, choice);
      summaries.set(
          column.number() - 1,
          new ColumnSummary(column.number(), column.name(), Roles.ITEM, detail, List.of()));
    }
  }

  /** Each column of lists has its own items, unless it is in the pool. */
  private void addListedItems(ColumnItems items) {
    List<List<Column>> groups = new ArrayList<>();
    for (Column column : roles.split()) {
      if (!roles.pool().contains(column)) {
        groups.add(List.of(column));
      }
    }
    if (!roles.pool().isEmpty()) {
      groups.add(roles.pool());
    }
    for (List<Column> group : groups) {
      List<String> names = items.addListed(group, roles.split(), groups.size() > 1);
      Column first = group.get(0);
      for (Column column : group) {
        boolean listed = column.equals(first);
        summaries.set(
            column.number() - 1,
            new ColumnSummary(
                column.number(),
                column.name(),
                Roles.ITEM,
                listed ? "" : "pooled with " + first.name(),
                listed ? names : List.of()));
      }
    }
  }

  @Override
  public List<ColumnSummary> columns() {
    return summaries;
  }
}
