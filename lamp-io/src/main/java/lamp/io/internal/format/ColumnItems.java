package lamp.io.internal.format;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lamp.api.Condition;
import lamp.api.Condition.Operator;
import lamp.api.Dataset;
import lamp.api.Feature;
import lamp.io.internal.item.ChosenCuts;
import lamp.io.internal.item.ItemColumns;
import lamp.io.internal.item.Variable;
import lamp.io.internal.item.Variables;
import lamp.io.internal.source.Limits;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.Table;
import lamp.io.internal.table.TableColumn;

/** Makes the items of a wide table, one column after another, for the rows that are kept. */
final class ColumnItems {
  private final Table table;
  private final ReadContext context;
  private final int[] kept;
  private final boolean presence;
  private final Variables variables;
  private final ItemColumns items = new ItemColumns();
  private final Set<String> itemNames = new HashSet<>();

  ColumnItems(Table table, ReadContext context, int[] kept, boolean presence, ChosenCuts chosen) {
    this.table = table;
    this.context = context;
    this.kept = kept;
    this.presence = presence;
    variables = new Variables(table, context, kept, chosen);
  }

  /** Adds the items of a column of flags, numbers or categories. */
  ColumnSummary convert(TableColumn column) {
    Variable variable = variables.read(column, presence);
    int missing = variables.lastMissingCount();
    String detail = missing == 0 ? "" : missing + " missing";
    if (variable == null) {
      return new ColumnSummary(column.number(), column.name(), "empty", detail, List.of());
    }
    int first = items.names().size();
    variable.addItems(items);
    Feature feature = variable.feature();
    if (context.options().cuts && feature.missing().size() > 0) {
      Condition gap = Condition.missing(column.name());
      items.add(
          column.name() + " missing",
          List.of(feature.kind() == Feature.Kind.ORDERED ? gap.inOrder(feature.levels()) : gap),
          feature.missing(),
          feature);
    }
    return new ColumnSummary(
        column.number(), column.name(), variable.role(), detail, namesFrom(first, column));
  }

  /**
   * Adds the items that the cells of these columns name, and returns their names. These start with
   * the columns' name if asked, or if they would otherwise be those of other items.
   */
  List<String> addListed(
      List<TableColumn> columns, List<TableColumn> lists, boolean qualified, NameFilter filter) {
    ListedItems cells = new ListedItems(table, context, lists);
    Dataset listed = cells.of(columns, kept, variables.absence());
    Feature feature = cells.feature(columns, kept);
    boolean bare = !qualified && Collections.disjoint(itemNames, listed.itemNames());
    int first = items.names().size();
    for (int item = 0; item < listed.itemNames().size(); item++) {
      String entry = listed.itemNames().get(item);
      if (!filter.keeps(entry) && !filter.keeps(feature.name())) {
        continue;
      }
      items.add(
          bare ? entry : feature.name() + "=" + entry,
          List.of(Condition.of(feature.name(), Operator.HAS, entry)),
          listed.transactions().column(item),
          feature);
    }
    return namesFrom(first, columns.get(0));
  }

  /** The items of all columns so far, with notices about them. */
  Dataset finish(boolean suggestPresence) {
    variables.report(suggestPresence && !presence);
    return items.dataset(kept.length);
  }

  /** The names of the items from this one on, which the column made. None may be taken. */
  private List<String> namesFrom(int first, TableColumn column) {
    List<String> names = List.copyOf(items.names().subList(first, items.names().size()));
    for (String name : names) {
      if (!itemNames.add(name)) {
        throw table
            .source()
            .error(
                ("Two columns make an item named " + Words.quote(name))
                    + (". Rename " + Words.quote(column.name()))
                    + ", or leave it out with `ignore()`.");
      }
    }
    Limits.checkItems(table.source(), itemNames.size());
    return names;
  }
}
