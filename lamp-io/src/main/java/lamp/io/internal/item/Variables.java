package lamp.io.internal.item;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lamp.api.Feature;
import lamp.io.internal.source.Options;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.Grouping;
import lamp.io.internal.table.Table;
import lamp.io.internal.table.TableColumn;
import org.jspecify.annotations.Nullable;

/** Tells what each column of a table is, on the rows that are kept, and how it is to be cut. */
public final class Variables {
  /** A column with more categories than this is more likely to hold dates or free text. */
  static final int MANY_CATEGORIES = 50;

  private static final String MIXED_ADVICE =
      "Correct that value, name it with `absent()`, or leave the column out with `ignore()`.";

  private final Table table;
  private final ReadContext context;
  private final Options options;
  private final KeptCells kept;
  private final Presence presence;
  private final Flags flags;
  private final OrderedColumns orderedColumns;
  private final ColumnSigns signs;
  private final ChosenCuts chosen;

  /** Reads these rows of the table, which ascend. */
  public Variables(Table table, ReadContext context, int[] rows, ChosenCuts chosen) {
    this.table = table;
    this.context = context;
    this.chosen = chosen;
    options = context.options();
    kept = new KeptCells(table, context, rows);
    presence = new Presence(table.source(), context);
    flags = new Flags(table, context, rows, presence);
    orderedColumns = new OrderedColumns(context);
    signs = new ColumnSigns(table.source(), context);
  }

  /** The values that are named as absent, and which of them have been met. */
  public Absence absence() {
    return kept.absence();
  }

  /** How many of the kept rows have no value written in the column that was read last. */
  public int lastMissingCount() {
    return kept.lastMissingCount();
  }

  /** The column as the options have it; null if it holds nothing in these rows. */
  public @Nullable Variable read(TableColumn column, boolean forPresence) {
    List<Double> points = chosen.points(column);
    List<String> order = chosen.order(column);
    if (points != null) {
      return cutAsGiven(column, points);
    } else if (order != null) {
      return ordered(column, order);
    }
    Variable sparse = flags.sparse(column, forPresence);
    if (sparse != null) {
      kept.skip();
      signs.addFlag();
      return sparse;
    }
    Measurements packed = forPresence ? null : kept.packed(column);
    if (packed != null) {
      return cut(column, packed);
    }
    Cells written = kept.written(column, forPresence);
    Cells cells = kept.absence().apply(written);
    if (cells.valueCount() == 0) {
      return null;
    } else if (forPresence || Grouping.isBinary(cells)) {
      signs.addFlag();
      return flags.of(column, written, cells, blanksAreKnown(column, written, forPresence));
    }
    Variable variable = withOrder(column, cells);
    return variable != null ? variable : categories(column, written, cells);
  }

  /**
   * Whether a blank means absent: the user says so, or the column has no other way to say so.
   * Unless presence is asked for, that takes a column of one value, in which no gap is written as
   * NA.
   */
  private boolean blanksAreKnown(TableColumn column, Cells written, boolean forPresence) {
    if (written.missingCount() > 0 && options.absent.contains("") && !marksGaps(column)) {
      return true;
    } else if (written.missingCount() == 0 || (!forPresence && written.valueCount() > 1)) {
      return false;
    }
    Set<String> values = new HashSet<>();

    for (String text : column.firstTexts()) {
      if (forPresence
          ? Presence.saysNo(text, options)
          : Boolean.FALSE.equals(CellText.truth(text))) {
        return false;
      } else if (column.isNominal() ? !text.isEmpty() : !CellText.isMissing(text)) {
        values.add(CellText.key(text));
      }
    }
    if (forPresence || values.size() > 1) {
      return forPresence;
    }
    boolean blank = column.type() == TableColumn.Type.UNDECLARED && !marksGaps(column);
    signs.addOneValue(column, blank);
    return blank;
  }

  /** Whether some gap is written as a word such as NA, and not left blank. */
  private static boolean marksGaps(TableColumn column) {
    for (String text : column.isNominal() ? List.<String>of() : column.firstTexts()) {
      if (!text.isEmpty() && CellText.isMissing(text)) {
        return true;
      }
    }
    return false;
  }

  /** The column with its cuts, if it holds numbers or, among cuts, dates or steps of a scale. */
  private @Nullable Variable withOrder(TableColumn column, Cells cells) {
    if (!column.isNominal()) {
      Cells known = MissingCodes.withoutWords(cells, context);
      if (known.isNumeric()) {
        boolean few = known.valueCount() <= (options.cuts ? 2 : options.binCount());
        if (few && known.valueCount() == cells.valueCount()) {
          return null;
        }
        return cut(column, Measurements.of(column, known));
      }
    }
    NumberVariable variable = null;
    if (column.type() == TableColumn.Type.ORDERED && cells.valueCount() > 2) {
      variable = orderedColumns.ordered(cells, column.levels());
    } else if (options.cuts && cells.valueCount() > 2 && !column.isTyped()) {
      variable = orderedColumns.dates(column, cells);
      variable = variable != null ? variable : orderedColumns.scale(cells);
    }
    return variable == null ? null : nested(variable);
  }

  private static NumberVariable nested(NumberVariable variable) {
    variable.cutAt(
        CutPoints.nested(variable.sorted(), variable.feature().kind() == Feature.Kind.DATE));
    return variable;
  }

  private Variable cut(TableColumn column, Measurements measurements) {
    NumberVariable variable = measurements.variable();
    signs.addNumbers(column, variable.sorted());
    if (options.cuts) {
      return nested(variable);
    }
    double[] cuts = CutPoints.quantiles(variable.sorted(), options.binCount());
    List<String> shown = new ArrayList<>();
    for (double cut : cuts) {
      shown.add(measurements.text(cut));
    }
    variable.cutBetween(cuts, shown);
    if (cuts.length > 0) {
      return variable;
    }
    Cells written = kept.written(column, false);
    return categories(written, kept.absence().apply(written), false);
  }

  private Variable categories(TableColumn column, Cells written, Cells cells) {
    if (!column.isNominal()) {
      Grouping.checkNotMixed(cells, MIXED_ADVICE);
    }
    signs.addCategories(column, cells);
    return categories(written, cells, blanksAreKnown(column, written, false));
  }

  /** A value that is named as absent stays a category with no item, unless it stands for a gap. */
  private Variable categories(Cells written, Cells cells, boolean blanksKnown) {
    Cells known = written;
    Set<String> silent = new HashSet<>();
    if (cells.valueCount() < written.valueCount()) {
      silent.addAll(written.texts());
      silent.removeAll(new HashSet<>(cells.texts()));
      boolean[] unknown = Absence.unknownValues(written, false);
      for (int code = 0; code < unknown.length; code++) {
        String text = written.value(code).text();
        known = unknown[code] && silent.contains(text) ? known.without(text) : known;
      }
    }
    boolean complements =
        options.cuts && known.valueCount() > 2 && known.valueCount() <= MANY_CATEGORIES;
    return new CategoryVariable(known, silent, blanksKnown, complements);
  }

  private @Nullable Variable cutAsGiven(TableColumn column, List<Double> points) {
    NumberVariable variable = numbers(column);
    variable = variable != null ? variable : dates(column);
    if (variable == null) {
      Cells cells = kept.values(column);
      throw cells.error(
          cells.firstText(),
          ("`cut()` needs numbers, but " + Words.quote(column.name()) + " holds ")
              + Words.quote(cells.value(cells.firstText()).text())
              + ". If that means no value, name it with `absent()`. For categories, give `order()`.");
    } else if (variable.sorted().length == 0) {
      return null;
    }
    orderedColumns.cutAsGiven(variable, points, table.source());
    return variable;
  }

  private @Nullable Variable ordered(TableColumn column, List<String> order) {
    Cells cells = kept.values(column);
    int outside = OrderedColumns.outside(cells, order);
    if (outside != Cells.MISSING) {
      throw cells.error(
          outside,
          (Words.quote(column.name()) + " holds " + Words.quote(cells.value(outside).text()))
              + (", which `order()` does not list among " + Words.list(order))
              + ". Add it in its place or, if it means no value, name it with `absent()`.");
    }
    return cells.valueCount() == 0 ? null : nested(orderedColumns.ordered(cells, order));
  }

  /** The column as numbers, not yet cut; null if it holds text. */
  @Nullable NumberVariable numbers(TableColumn column) {
    Measurements packed = kept.packed(column);
    if (packed != null) {
      return packed.variable();
    }
    Cells cells = MissingCodes.withoutWords(kept.values(column), 1, context);
    return cells.isNumeric() ? OrderedColumns.numbers(column, cells) : null;
  }

  /** The column as dates, not yet cut; null if it holds anything else. */
  @Nullable NumberVariable dates(TableColumn column) {
    return column.type() == TableColumn.Type.DATE
        ? numbers(column)
        : orderedColumns.dates(column, kept.values(column));
  }

  /**
   * The column in this order or, given none, in the one that the user, its type or its words show.
   *
   * @throws MisfitException if it has no order, or a value that is not in it
   */
  NumberVariable inOrder(TableColumn column, List<String> levels) {
    Cells cells = kept.values(column);
    List<String> order = levels.isEmpty() ? chosen.order(column) : levels;
    order = order == null && column.type() == TableColumn.Type.ORDERED ? column.levels() : order;
    String name = Words.quote(column.name());
    if (order == null) {
      NumberVariable scale = orderedColumns.scale(cells);
      if (scale == null) {
        throw new MisfitException(
            "The values of " + name + " have no known order. Give one with `order()`.");
      }
      return scale;
    }
    int outside = OrderedColumns.outside(cells, order);
    if (outside != Cells.MISSING) {
      throw new MisfitException(
          (name + " holds " + Words.quote(cells.value(outside).text()))
              + (", which has no place among " + Words.list(order))
              + ". If it means no value, name it with `absent()`.");
    }
    return orderedColumns.ordered(cells, order);
  }

  /** The column as a flag if it is one, or else with each value a category; null if it is empty. */
  @Nullable Variable byValue(TableColumn column) {
    Measurements packed = kept.packed(column);
    if (packed != null) {
      return packed.variable();
    }
    Cells written = kept.written(column, false);
    Cells cells = kept.absence().apply(written);
    if (cells.valueCount() == 0) {
      return null;
    } else if (Grouping.isBinary(cells)) {
      return flags.of(column, written, cells, blanksAreKnown(column, written, false));
    }
    Cells known = column.isNominal() ? cells : MissingCodes.withoutWords(cells, context);
    if (known.valueCount() < cells.valueCount()) {
      return OrderedColumns.numbers(column, known);
    }
    return categories(written, cells, blanksAreKnown(column, written, false));
  }

  /**
   * The column as the presence of any value that does not say no; null if it is empty.
   *
   * @param asked whether the options say to read it so; if not, some value must say no
   */
  @Nullable Variable presence(TableColumn column, boolean asked) {
    Cells written = kept.written(column, true);
    Cells cells = kept.absence().apply(written);
    if (!asked
        && cells.valueCount() > 1
        && !Grouping.isBinary(cells)
        && !Presence.hasAbsence(written, options)) {
      throw new MisfitException(
          Words.quote(column.name())
              + " is not a yes-or-no column. Compare it with a value or, if any value counts, give `presence()`.");
    }
    return cells.valueCount() == 0
        ? null
        : flags.of(column, written, cells, blanksAreKnown(column, written, true));
  }

  /** The column's values in the kept rows, without those that are named as absent. */
  Cells values(TableColumn column) {
    return kept.values(column);
  }

  /** Tells the user what was assumed about the columns that were read. */
  public void report(boolean suggestPresence) {
    kept.absence().reportUnseen();
    presence.report();
    signs.report(suggestPresence);
  }
}
