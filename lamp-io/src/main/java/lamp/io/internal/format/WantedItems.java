package lamp.io.internal.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lamp.api.Condition;
import lamp.api.Condition.Operator;
import lamp.api.Dataset;
import lamp.api.Feature;
import lamp.api.Item;
import lamp.api.RowSet;
import lamp.io.internal.item.ItemColumns;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;

/** The items of an earlier result or of typed patterns, and how each fares on the data. */
public final class WantedItems {
  private final List<Item> items;
  private final Map<Item, Held> held = new HashMap<>();
  private final Map<Item, String> reasons = new HashMap<>();

  private record Held(RowSet rows, Feature feature, List<Condition> conditions) {}

  /** Of items that share a name, the first counts. */
  public WantedItems(List<Item> wanted) {
    Map<String, Item> byName = new LinkedHashMap<>();
    for (Item item : wanted) {
      byName.putIfAbsent(item.name(), item);
    }
    items = List.copyOf(byName.values());
  }

  /** The items that have been neither held nor refused, in order. */
  public List<Item> open() {
    List<Item> open = new ArrayList<>();
    for (Item item : items) {
      if (!held.containsKey(item) && !reasons.containsKey(item)) {
        open.add(item);
      }
    }
    return open;
  }

  /** Records the rows that hold the item, numbered among those that are kept, and its column. */
  public void hold(Item item, RowSet rows, Feature feature) {
    hold(item, rows, feature, item.conditions());
  }

  /** The same, where the data can say more of the conditions, such as a variant's allele. */
  public void hold(Item item, RowSet rows, Feature feature, List<Condition> conditions) {
    held.put(item, new Held(rows, feature, conditions));
  }

  /** Records why the item cannot be judged, in whole sentences. */
  public void misfit(Item item, String reason) {
    reasons.put(item, reason);
  }

  /**
   * Settles each open item by the items that the file makes by itself: one with the same conditions
   * or, if it has none, with the same name. An entry is found whatever its list is called.
   */
  public void matchIn(Dataset own) {
    Set<Object> keys = new HashSet<>();
    for (Item item : open()) {
      keys.add(key(item));
      keys.add(entryKey(item));
    }
    Map<Object, Integer> numbers = new HashMap<>();
    for (int number = 0; number < own.itemNames().size() && !keys.isEmpty(); number++) {
      Item item = own.item(number);
      for (Object key : List.of(item.name(), item.conditions(), entryKey(item))) {
        if (keys.contains(key)) {
          numbers.putIfAbsent(key, number);
        }
      }
    }
    for (Item item : open()) {
      Integer number = numbers.getOrDefault(key(item), numbers.get(entryKey(item)));
      if (number == null) {
        misfit(item, lack(item) + Words.nearest(sought(item), own.itemNames()));
      } else {
        RowSet rows = own.transactions().column(number);
        held.put(item, new Held(rows, own.feature(number), own.item(number).conditions()));
      }
    }
  }

  private static String sought(Item item) {
    return item.conditions().isEmpty() ? item.name() : item.conditions().get(0).column();
  }

  private static Object key(Item item) {
    return item.conditions().isEmpty() ? item.name() : item.conditions();
  }

  /** An entry goes by its own name, whether it is in a basket, a list or a yes-or-no column. */
  private static Object entryKey(Item item) {
    if (item.conditions().size() != 1) {
      return key(item);
    }
    Condition only = item.conditions().get(0);
    String text = only.text().orElse("");
    if (only.operator() == Operator.EQUALS && Boolean.TRUE.equals(CellText.truth(text))) {
      return only.column();
    }
    return only.operator() == Operator.HAS ? text : key(item);
  }

  private static String lack(Item item) {
    if (item.conditions().isEmpty()) {
      return "The data has no item named " + Words.quote(item.name()) + ".";
    }
    Condition first = item.conditions().get(0);
    return first.operator() == Condition.Operator.HAS
        ? "No row of the data has " + Words.quote(first.text().orElseThrow()) + "."
        : "The data has no column " + Words.quote(first.column()) + ".";
  }

  /** The items that fit, in order and under their own names. */
  public Dataset dataset(int rowCount) {
    ItemColumns columns = new ItemColumns();
    for (Item item : items) {
      Held found = held.get(item);
      if (found != null) {
        columns.add(item.name(), found.conditions(), found.rows(), found.feature());
      }
    }
    return columns.dataset(rowCount);
  }

  /** For the name of each item that does not fit, in order, the reason. */
  public Map<String, String> misfits() {
    Map<String, String> misfits = new LinkedHashMap<>();
    for (Item item : items) {
      if (!held.containsKey(item)) {
        misfits.put(item.name(), reasons.getOrDefault(item, lack(item)));
      }
    }
    return misfits;
  }
}
