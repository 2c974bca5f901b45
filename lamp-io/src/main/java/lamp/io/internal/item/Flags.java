package lamp.io.internal.item;

import java.util.Arrays;
import lamp.api.RowSet;
import lamp.io.internal.source.Options;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.Grouping;
import lamp.io.internal.table.Table;
import lamp.io.internal.table.TableColumn;
import org.jspecify.annotations.Nullable;

/** Reads the columns that make one item: those of yes and no, and any that is read for presence. */
final class Flags {
  /** A column is read by its stored cells alone if they are at most one row in so many. */
  private static final int SPARSE = 8;

  private final Table table;
  private final ReadContext context;
  private final int[] kept;

  private final Presence presence;

  /** The place of each row among those that are kept, or -1; null until it is needed. */
  private int @Nullable [] places;

  Flags(Table table, ReadContext context, int[] kept, Presence presence) {
    this.table = table;
    this.context = context;
    this.kept = kept;

    this.presence = presence;
  }

  /**
   * The flag of a column whose first text says no and whose other cells are few and say yes, in no
   * time for the rest of its rows; null for any other column.
   */
  @Nullable FlagVariable sparse(TableColumn column, boolean anyValue) {
    if (column.isPacked()
        || column.storedCount() > table.rowCount() / SPARSE
        || !context.options().absent.isEmpty()
        || !Boolean.FALSE.equals(CellText.truth(column.firstTexts().get(0)))) {
      return null;
    }
    int[] rows = new int[column.storedCount()];
    Cells cells = table.sparseCells(column, rows);
    boolean binary = Grouping.isBinary(cells);
    if (cells.missingCount() > 0 || !(binary || (anyValue && cells.isNumeric()))) {
      return null;
    }
    boolean[] held = binary ? truths(cells) : presence.held(cells);
    int count = 0;
    for (int index = 0; index < rows.length; index++) {
      int place = place(rows[index]);
      if (place >= 0 && held[cells.code(index)]) {
        rows[count++] = place;
      }
    }
    return new FlagVariable(
        column.name(),
        RowSet.of(Arrays.copyOf(rows, count)),
        RowSet.EMPTY,
        kept.length,
        wording(cells, held, binary && !column.marksPresence()),
        context.options().negations);
  }

  private int place(int row) {
    if (kept.length == table.rowCount()) {
      return row;
    } else if (places == null) {
      places = new int[table.rowCount()];
      Arrays.fill(places, -1);
      for (int place = 0; place < kept.length; place++) {
        places[kept[place]] = place;
      }
    }
    return places[row];
  }

  /**
   * The flag of any column. Where no value says no, what is named as absent says so, and under
   * {@code blanksSayNo} each row with no value.
   *
   * @param written its values in the kept rows
   * @param cells the same without those that are named as absent
   */
  FlagVariable of(TableColumn column, Cells written, Cells cells, boolean blanksSayNo) {
    boolean binary = Grouping.isBinary(cells);
    boolean[] held = binary ? truths(cells) : presence.held(cells);
    boolean saysNo = false;
    for (boolean value : held) {
      saysNo |= !value;
    }
    // A row that merely lacks a value makes a negation only among cuts.
    Options options = context.options();
    boolean negation = options.negations && (options.cuts || saysNo);
    boolean[] unknown = Absence.unknownValues(written, saysNo && (binary || options.negations));
    long[] yes = RowBits.none(kept.length);
    long[] missing = RowBits.none(kept.length);
    for (int row = 0; row < kept.length; row++) {
      int code = cells.code(row);
      if (code != Cells.MISSING) {
        yes[row >>> 6] |= held[code] ? 1L << row : 0;
      } else if (written.code(row) == Cells.MISSING ? !blanksSayNo : unknown[written.code(row)]) {
        RowBits.set(missing, row);
      }
    }
    FlagVariable.Wording wording = wording(cells, held, binary && !column.marksPresence());
    return new FlagVariable(
        column.name(),
        RowSet.ofWords(yes),
        RowSet.ofWords(missing),
        kept.length,
        blanksSayNo ? new FlagVariable.Wording(wording.yes(), null) : wording,
        negation);
  }

  private static boolean[] truths(Cells cells) {
    boolean[] yes = new boolean[cells.valueCount()];
    for (int code = 0; code < yes.length; code++) {
      yes[code] = Boolean.TRUE.equals(CellText.truth(cells.value(code).text()));
    }
    return yes;
  }

  /** The commonest spellings of yes and of no. */
  private static FlagVariable.Wording wording(Cells cells, boolean[] held, boolean spelled) {
    if (!spelled) {
      return new FlagVariable.Wording(null, null);
    }
    int[] best = {-1, -1};
    for (int code = 0; code < held.length; code++) {
      int side = held[code] ? 1 : 0;
      best[side] =
          best[side] < 0 || cells.count(code) > cells.count(best[side]) ? code : best[side];
    }
    return new FlagVariable.Wording(
        best[1] < 0 ? "yes" : cells.value(best[1]).text(),
        best[0] < 0 ? null : cells.value(best[0]).text());
  }
}
