package lamp.io.internal.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lamp.api.Condition;
import lamp.api.Condition.Operator;
import lamp.api.Dataset;
import lamp.api.Item;
import lamp.io.internal.item.ChosenCuts;
import lamp.io.internal.item.ConditionRows;
import lamp.io.internal.item.MisfitException;
import lamp.io.internal.item.Variables;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Table;
import lamp.io.internal.table.TableColumn;
import org.jspecify.annotations.Nullable;

/** Finds the columns of wanted items in a wide table, and the rows that hold each. */
final class TableJudge {
  private final Table table;
  private final ReadContext context;
  private final Roles roles;
  private final int[] kept;
  private final Variables variables;
  private final ConditionRows conditions;
  private final Map<String, TableColumn> byName = new HashMap<>();
  private final Map<List<TableColumn>, Dataset> entries = new HashMap<>();

  TableJudge(
      Table table,
      ReadContext context,
      Roles roles,
      int[] kept,
      boolean presence,
      ChosenCuts chosen) {
    this.table = table;
    this.context = context;
    this.roles = roles;
    this.kept = kept;
    variables = new Variables(table, context, kept, chosen);
    conditions = new ConditionRows(variables, kept.length, presence);
    for (TableColumn column : table.columns()) {
      byName.put(column.name(), column);
    }
  }

  /** Settles each open item that has conditions. */
  void judge(WantedItems wanted) {
    Map<String, List<Item>> byColumn = new LinkedHashMap<>();
    for (Item item : wanted.open()) {
      if (!item.conditions().isEmpty()) {
        byColumn
            .computeIfAbsent(item.conditions().get(0).column(), name -> new ArrayList<>())
            .add(item);
      }
    }
    List<String> uniform = new ArrayList<>();
    for (List<Item> items : byColumn.values()) {
      for (Item item : items) {
        context.checkCancelled();
        try {
          ConditionRows.Judged judged = judge(item);
          wanted.hold(item, judged.rows(), judged.feature());
          boolean gap = item.conditions().get(0).operator() == Operator.MISSING;
          int others =
              kept.length - judged.rows().size() - (gap ? 0 : judged.feature().missing().size());
          if (judged.rows().size() == 0 || others == 0) {
            uniform.add(item.name());
          }
        } catch (MisfitException e) {
          wanted.misfit(item, String.valueOf(e.getMessage()));
        }
      }
    }
    if (!uniform.isEmpty()) {
      context.notice(
          table.source(),
          ("No row holds, or every row holds, " + Words.list(uniform))
              + ". Check that the units and codes are those that the patterns were made for.");
    }
    variables.report(false);
  }

  private ConditionRows.Judged judge(Item item) {
    Condition first = item.conditions().get(0);
    TableColumn column = column(first.column());
    String entry = first.text().orElse("");
    boolean listed = first.operator() == Operator.HAS;
    if (column == null) {
      return unnamedEntry(first);
    } else if (Roles.LABEL.equals(roles.of(column)) || Roles.TIME.equals(roles.of(column))) {
      throw new MisfitException(Words.quote(column.name()) + " is the outcome here.");
    } else if (first.allele().isPresent()) {
      throw new MisfitException(
          "A table does not say which allele "
              + (Words.quote(column.name())
                  + " counts. Give the genotypes as a PLINK or VCF file."));
    } else if (listed && !entry.equals(first.column())) {
      ConditionRows.Judged judged = entry(List.of(column), List.of(column), entry);
      if (judged == null) {
        throw new MisfitException(
            "No list in " + Words.quote(column.name()) + " has " + Words.quote(entry) + ".");
      }
      return judged;
    }
    return conditions.judge(column, item.conditions());
  }

  /** The column of this name, in any letter case if that leaves no doubt. A number names none. */
  private @Nullable TableColumn column(String name) {
    TableColumn column = byName.containsKey(name) ? byName.get(name) : table.find(name);
    return column != null && CellText.isDigits(name) && !column.name().equals(name) ? null : column;
  }

  /** An entry of a pool, or one that is asked for without the name of its list. */
  private ConditionRows.Judged unnamedEntry(Condition condition) {
    String name = condition.column();
    if (condition.operator() == Operator.HAS) {
      String entry = condition.text().orElseThrow();
      List<List<TableColumn>> groups = new ArrayList<>(roles.listGroups());
      List<TableColumn> slots =
          roles.pool().isEmpty() ? ListedItems.slots(table, name) : roles.pool();
      groups.removeIf(group -> !entry.equals(name) || group.equals(slots));
      if (!slots.isEmpty() && (entry.equals(name) || ListedItems.sharedName(slots).equals(name))) {
        groups.add(slots);
      }
      for (List<TableColumn> group : groups) {
        ConditionRows.Judged judged = entry(group, roles.split(), entry);
        if (judged != null) {
          return judged;
        }
      }
      if (!groups.isEmpty()) {
        throw new MisfitException("No row of the data has " + Words.quote(entry) + ".");
      }
    }
    throw new MisfitException(
        ("The data has no column " + Words.quote(name) + ".")
            + Words.nearest(name, Table.names(table.columns())));
  }

  private ConditionRows.@Nullable Judged entry(
      List<TableColumn> columns, List<TableColumn> lists, String entry) {
    ListedItems cells = new ListedItems(table, context, lists);
    Dataset listed =
        entries.computeIfAbsent(columns, key -> cells.of(key, kept, variables.absence()));
    int item = listed.itemNames().indexOf(entry);
    for (int other = 0; item < 0 && other < listed.itemNames().size(); other++) {
      item = CellText.key(listed.itemNames().get(other)).equals(CellText.key(entry)) ? other : item;
    }
    return item < 0
        ? null
        : new ConditionRows.Judged(
            listed.transactions().column(item), cells.feature(columns, kept));
  }
}
