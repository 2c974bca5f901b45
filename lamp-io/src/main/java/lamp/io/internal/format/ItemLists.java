package lamp.io.internal.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lamp.api.Dataset;
import lamp.api.Feature;
import lamp.api.RowSet;
import lamp.io.internal.item.Absence;
import lamp.io.internal.item.ItemColumns;
import lamp.io.internal.source.Limits;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.Merging;
import lamp.io.internal.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Rows that are each a list of items, as in FIMI, basket and LIBSVM files. */
public final class ItemLists implements Parsed {
  private final Source source;
  private final ReadContext context;
  private final ItemRows rows;

  private Vocabulary names = new Vocabulary();

  /** Where the codes are themselves the names, the largest; else negative. */
  private int largestCode = -1;

  private @Nullable Cells label;
  private final List<String> rowNames = new ArrayList<>();
  private boolean mayStartWithIds;
  private final Map<String, List<Integer>> gaps = new HashMap<>();

  /** Starts with no rows. */
  public ItemLists(Source source, ReadContext context) {
    this(source, context, new ItemRows(source));
  }

  private ItemLists(Source source, ReadContext context, ItemRows rows) {
    this.source = source;
    this.context = context;
    this.rows = rows;
  }

  /** Rows whose codes, up to the largest, are their items' names. */
  static ItemLists numbered(Source source, ReadContext context, ItemRows rows, int largestCode) {
    ItemLists lists = new ItemLists(source, context, rows);
    lists.largestCode = Math.max(0, largestCode);
    return lists;
  }

  /** Starts with no rows, for a format whose lines may turn out to start with ids. */
  static ItemLists ofBaskets(Source source, ReadContext context) {
    ItemLists lists = new ItemLists(source, context);
    lists.mayStartWithIds = true;
    return lists;
  }

  /** Names the open row. Either every row is named, or none. */
  public void nameRow(String name) {
    rowNames.add(name);
  }

  /** Adds an item to the open row. */
  public void add(String item, int line) {
    int code = names.code(item, line);
    Limits.checkItems(source, code + 1);
    rows.add(code);
  }

  /** Records that it is not known whether the open row holds the item. */
  void addGap(String item) {
    gaps.computeIfAbsent(item, unseen -> new ArrayList<>()).add(rowCount());
  }

  /** Ends the open row, which may be empty. */
  public void endRow() {
    context.checkCancelled();
    rows.endRow();
  }

  /** Gives the rows the file's own outcome. */
  public void setLabel(Cells outcome) {
    label = outcome;
  }

  @Override
  public int rowCount() {
    return rows.rowCount();
  }

  @Override
  public Cells label() {
    if (label == null) {
      throw source.error("The file lists items but no outcome. Give one with `labels(FILE)`.");
    }
    return label;
  }

  @Override
  public List<String> rowNames() {
    return rowNames;
  }

  /** Takes the first entries for ids if the other file names its rows by them. */
  @Override
  public void preferRowNames(String header, Set<String> others) {
    List<String> firsts = uniqueFirstEntries();
    if (!firsts.isEmpty() && Identifiers.overlap(firsts, others)) {
      rowNames.addAll(firsts);
      rows.dropFirstCells();
      context.notice(
          source, "The first entry of each line was taken for its id, as under `id(1)`.");
    }
  }

  /** The first entry of each row, if none of them occurs a second time; else empty. */
  private List<String> uniqueFirstEntries() {
    if (!mayStartWithIds
        || !rowNames.isEmpty()
        || rowCount() < 3
        || names.texts().size() <= rowCount()) {
      return List.of();
    }
    int[] counts = new int[names.texts().size()];
    for (int code : rows.codes()) {
      counts[code]++;
    }
    List<String> firsts = new ArrayList<>();
    for (int row = 0; row < rowCount(); row++) {
      if (rows.length(row) == 0 || counts[rows.first(row)] > 1) {
        return List.of();
      }
      firsts.add(names.texts().get(rows.first(row)));
    }
    return firsts;
  }

  private void warnOfIds() {
    Set<String> seen = new HashSet<>();
    for (String name : rowNames) {
      if (!seen.add(name)) {
        context.notice(
            source,
            "Ids repeat, such as "
                + Words.quote(name)
                + ". Each line counts as a row, and the p-values hold only if rows are independent.");
        return;
      }
    }
    // Where no name at all comes again, the first ones are nothing special.
    if (rowCount() >= 10
        && rows.cellCount() > names.texts().size()
        && !uniqueFirstEntries().isEmpty()) {
      context.notice(
          source,
          "The first entry of each line occurs nowhere else. If it is an id, give `id(1)`.");
    }
  }

  @Override
  public int trailingBlankRows() {
    return label == null && rowNames.isEmpty() ? rows.trailingBlankRows() : 0;
  }

  @Override
  public void dropBlankRows(int count) {
    rows.dropRows(count);
  }

  @Override
  public Dataset items(int[] kept) {
    warnOfIds();
    NameFilter filter = new NameFilter(source, context);
    Dataset data;
    if (largestCode >= 0) {
      data = rows.numbered(kept, largestCode, filter);
    } else {
      Cells values = new Merging(source, context).cells("items", names, rows.codes(), null);
      names = new Vocabulary(); // frees the table of a million names
      data = rows.named(kept, new Absence(source, context).applyOnce(values), context, filter);
    }
    if (label == null && rowNames.isEmpty() && context.options().extract == null) {
      warnOfOtherLayouts(data, kept.length);
    }
    return gaps.isEmpty() ? data : withGaps(data, kept);
  }

  private Dataset withGaps(Dataset data, int[] kept) {
    ItemColumns items = new ItemColumns();
    for (int item = 0; item < data.itemNames().size(); item++) {
      String name = data.itemNames().get(item);
      RowSet holders = data.transactions().column(item);
      int[] unknown =
          gaps.getOrDefault(name, List.of()).stream()
              .mapToInt(row -> Arrays.binarySearch(kept, row))
              .filter(place -> place >= 0 && !holders.contains(place))
              .distinct()
              .toArray();
      Feature feature = Feature.of(name, Feature.Kind.ENTRIES, RowSet.of(unknown));
      items.add(name, data.item(item).conditions(), holders, feature);
    }
    return items.dataset(kept.length);
  }

  /** A matrix, a long form or a file with doubled line ends also parses as a list of items. */
  private void warnOfOtherLayouts(Dataset data, int kept) {
    long cells = data.transactions().cells();
    if (kept < 3 || kept < rowCount()) {
      return;
    }
    if (largestCode >= 0 && rows.cellCount() >= 2L * cells) {
      context.notice(
          source,
          "Most numbers repeat within their line, and each counts once."
              + " If the file is a matrix, give `format(tsv)` `noHeader()`.");
    } else if (kept < 10) {
      return;
    } else if (rows.cellCount() == 2L * kept && rows.length(0) == 2 && rows.length(kept - 1) == 2) {
      context.notice(
          source, "Each line was read as a row. If it is an id and an item, give `format(long)`.");
    } else if (rows.length(1) + rows.length(3) + rows.length(5) + rows.length(7) == 0
        || (trailingBlankRows() > 0 && context.options().labels == null)) {
      context.notice(source, "Blank lines count as rows with no items. Remove any that are not.");
    }
  }
}
