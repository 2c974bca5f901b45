package lamp.io.internal.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lamp.io.internal.source.Options;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.ListNotation;
import lamp.io.internal.table.Notation;
import lamp.io.internal.table.Table;
import lamp.io.internal.table.TableColumn;

/**
 * Names the option where a wide table looks like lists, slots, a second header row or a matrix on
 * its side. It never changes how the table is read.
 */
final class ShapeSigns {
  /** How many of a column's different texts are looked at. */
  private static final int SAMPLE = 200;

  /** More columns of one name than this are measurements, not slots. */
  private static final int MOST_SLOTS = 100;

  private static final int FEWEST_ROWS = 10;

  private final Table table;
  private final ReadContext context;

  private ShapeSigns(Table table, ReadContext context) {
    this.table = table;
    this.context = context;
  }

  static void check(Table table, Roles roles, ReadContext context) {
    ShapeSigns signs = new ShapeSigns(table, context);
    List<TableColumn> free = roles.free();
    Options options = context.options();
    if (table.hasHeader()
        && options.headerRows == 0
        && !options.transpose
        && options.value == null) {
      signs.checkSecondHeader();
      if (!roles.hasLabel() && options.labels == null && !options.noOutcome) {
        signs.checkFeaturesInRows();
      }
    }
    signs.checkLists(free);
    signs.checkSlots(free);
  }

  /** The first row has words below blank names, or above nothing but numbers. */
  private void checkSecondHeader() {
    int belowBlanks = 0;
    int aboveNumbers = 0;
    int numeric = 0;
    for (TableColumn column : table.columns()) {
      List<String> texts = sample(column);
      boolean word =
          !texts.isEmpty() && !CellText.isMissing(texts.get(0)) && !isNumberOrFlag(texts.get(0));
      boolean numbers = texts.size() > 2 && areNumbersOrFlags(texts.subList(1, texts.size()));
      belowBlanks += word && column.number() > 1 && !column.isNamed() ? 1 : 0;
      aboveNumbers += word && numbers && isOnlyInFirstRow(column) ? 1 : 0;
      numeric += numbers ? 1 : 0;
    }
    if (belowBlanks > 1 || (aboveNumbers > 1 && 2 * aboveNumbers > numeric)) {
      context.suggest(
          table.source(),
          "Line "
              + table.line(0)
              + " looks like a second row of the header. If it is, give `headerRows(2)`.");
    }
  }

  private boolean isOnlyInFirstRow(TableColumn column) {
    return table.texts(column).lastIndexOf(column.firstTexts().get(0)) == 0;
  }

  private static boolean areNumbersOrFlags(List<String> texts) {
    for (String text : texts.subList(0, Math.min(texts.size(), FEWEST_ROWS))) {
      if (!CellText.isMissing(text) && !isNumberOrFlag(text)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isNumberOrFlag(String text) {
    return CellText.truth(text) != null || Notation.POINT.prefer(text) != null;
  }

  /** With no outcome in any column: the first lists features, or has the outcome's name. */
  private void checkFeaturesInRows() {
    TableColumn first = table.columns().get(0);
    boolean features = ColumnNames.namesFeature(first) && table.columns().size() > FEWEST_ROWS;
    for (String text : first.firstTexts()) {
      features |= CellText.namesLabel(text);
    }
    if (features) {
      context.suggest(
          table.source(),
          "If each line is a feature and each column a sample, give `transpose()`.");
    }
  }

  private void checkLists(List<TableColumn> free) {
    List<TableColumn> lists = new ArrayList<>();
    for (TableColumn column : free) {
      if (holdsLists(sample(column))) {
        lists.add(column);
      }
    }
    if (!lists.isEmpty()) {
      context.suggest(
          table.source(),
          "The cells of "
              + Words.list(Table.names(lists))
              + " look like lists. To make an item of each entry, give "
              + Words.setting("split", Words.quote(lists.get(0).name()))
              + ".");
    }
  }

  /** Unlike the parts of an address or a name, entries come again, and in other places. */
  private static boolean holdsLists(List<String> texts) {
    if (texts.size() < 3 || areNumbersOrFlags(texts)) {
      return false;
    }
    ListNotation notation = ListNotation.of(texts);
    if (notation.mark() == ' ' || 4 * notation.lists(texts) < texts.size()) {
      return false;
    }
    Map<String, Integer> places = new HashMap<>();
    int moved = 0;
    int total = 0;
    boolean lengthsDiffer = false;
    int length = 0;
    for (String text : texts) {
      List<String> entries = notation.entries(text);
      lengthsDiffer |= length > 0 && !entries.isEmpty() && entries.size() != length;
      length = entries.isEmpty() ? length : entries.size();
      for (int place = 0; place < entries.size(); place++) {
        Integer earlier = places.putIfAbsent(entries.get(place), place);
        moved += earlier != null && earlier != place ? 1 : 0;
        total++;
      }
    }
    return (notation.bracketed() && lengthsDiffer)
        || (10 * moved > total && (lengthsDiffer || total > 2 * places.size()));
  }

  private void checkSlots(List<TableColumn> free) {
    Map<String, List<TableColumn>> byStem = new LinkedHashMap<>();
    for (TableColumn column : free) {
      if (column.firstTexts().size() > 2 || !areNumbersOrFlags(sample(column))) {
        // No lambda, as linking one slows every start.
        List<TableColumn> slots = new ArrayList<>(0);
        List<TableColumn> known = byStem.putIfAbsent(stem(column.name()), slots);
        (known == null ? slots : known).add(column);
      }
    }
    for (List<TableColumn> slots : byStem.values()) {
      if (slots.size() > 1
          && slots.size() <= MOST_SLOTS
          && table.rowCount() >= FEWEST_ROWS
          && areSlots(slots)) {
        List<String> numbers = new ArrayList<>();
        for (TableColumn slot : slots) {
          numbers.add(Integer.toString(slot.number()));
        }
        int last = slots.get(slots.size() - 1).number();
        boolean adjacent = last - slots.get(0).number() == slots.size() - 1;
        context.suggest(
            table.source(),
            "The columns "
                + Words.list(Table.names(slots))
                + " look like slots for the same codes. To make one item of each code, give "
                + Words.setting(
                    "pool", adjacent ? numbers.get(0) + "-" + last : String.join(",", numbers))
                + ".");
      }
    }
  }

  /** The name without its numbers, nor what joins them to it. */
  private static String stem(String name) {
    StringBuilder stem = new StringBuilder();
    for (int at = 0; at < name.length(); at++) {
      if (Character.isLetter(name.charAt(at))) {
        stem.append(name.charAt(at));
      }
    }
    return stem.toString();
  }

  /**
   * Slots share their codes but, unlike answers on one scale, seldom within a row. Numbers could be
   * ranks or measurements, so they must also fill their slots from the left.
   */
  private boolean areSlots(List<TableColumn> slots) {
    int rows = Math.min(table.rowCount(), 5 * SAMPLE);
    List<List<String>> texts = new ArrayList<>();
    boolean numbers = false;
    for (TableColumn slot : slots) {
      texts.add(slot.texts(rows));
      numbers |= areNumbersOrFlags(sample(slot));
    }
    Map<String, Integer> firstSlots = new HashMap<>();
    int repeated = 0;
    int moved = 0;
    int filled = 0;
    int gaps = 0;
    for (int row = 0; row < rows; row++) {
      Set<String> inRow = new HashSet<>();
      for (int index = 0; index < slots.size(); index++) {
        String text = texts.get(index).get(row);
        if (!CellText.isMissing(text)) {
          gaps += inRow.size() < index ? 1 : 0;
          repeated += inRow.add(text) ? 0 : 1;
          Integer earlier = firstSlots.putIfAbsent(text, index);
          moved += earlier != null && earlier != index ? 1 : 0;
          filled++;
        }
      }
      if (20 * repeated > rows) {
        return false;
      }
    }
    boolean fromLeft = 10L * filled < 9L * rows * slots.size() && 10 * gaps < filled;
    return firstSlots.size() > 2 && 5 * moved > filled && (fromLeft || !numbers);
  }

  private static List<String> sample(TableColumn column) {
    List<String> texts = column.firstTexts();
    return texts.subList(0, Math.min(texts.size(), SAMPLE));
  }
}
