package lamp.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.api.Item;
import lamp.api.Monitor;
import lamp.io.internal.Formats;
import lamp.io.internal.GroupFile;
import lamp.io.internal.Loader;
import lamp.io.internal.format.InputFormat;
import lamp.io.internal.source.Options;

/**
 * Reads a data file. Immutable: each setting returns a copy.
 *
 * <pre>{@code
 * Dataset data = DataReader.defaults().label("class").read(Path.of("patients.csv"));
 * }</pre>
 *
 * <p>The path {@code -} is standard input. A column is given by its name or by its number from 1,
 * and several also by a range such as {@code 1-4} or a list such as {@code age,7}. Bad data, and an
 * option that means nothing for the file's format, throw {@link InputException}.
 */
public final class DataReader {
  private final Options options;

  private DataReader(Options options) {
    this.options = options;
  }

  /** The outcome to read. */
  public enum OutcomeKind {
    /** Two classes, or one class against the rest. The default. */
    BINARY,
    /** A number for each row. */
    NUMERIC,
    /** None. Every row is kept, and a label column still makes no items. */
    NONE,
    /** Two classes if they can be chosen; otherwise none, with a notice that says why. */
    OPTIONAL,
    /**
     * Numbers if the labels are numbers of more than two values and no class is named; otherwise
     * two classes.
     */
    ANY,
    /** As {@link #ANY} if the data has an outcome; otherwise none, with a notice that says why. */
    ANY_OR_NONE
  }

  /** A reader that recognises the format and the label column by itself. */
  public static DataReader defaults() {
    return new DataReader(new Options());
  }

  /** A format that can be read. Only {@link #formats} implements this. */
  public interface Format {
    /** The name that {@link DataReader#format} takes. */
    String name();

    /** A phrase that says what such a file holds. */
    String description();
  }

  private record ListedFormat(String name, String description) implements Format {}

  /** The formats that can be read. */
  public static List<Format> formats() {
    List<Format> formats = new ArrayList<>();
    for (InputFormat format : Formats.ALL) {
      formats.add(new ListedFormat(format.name(), format.description()));
    }
    return List.copyOf(formats);
  }

  /** The name of one of the {@link #formats}, for a file that is not recognised by itself. */
  public DataReader format(String name) {
    DataReader copy = copy();
    copy.options.format = name;
    return copy;
  }

  /** The character encoding of text that is not Unicode, in place of Windows-1252. */
  public DataReader encoding(String name) {
    DataReader copy = copy();
    copy.options.encoding = name;
    return copy;
  }

  /** The outcome to read. */
  public DataReader outcome(OutcomeKind kind) {
    DataReader copy = copy();
    copy.options.noOutcome = kind == OutcomeKind.NONE;
    copy.options.numericOutcome = kind == OutcomeKind.NUMERIC;
    copy.options.optionalOutcome = kind == OutcomeKind.OPTIONAL || kind == OutcomeKind.ANY_OR_NONE;
    copy.options.anyOutcome = kind == OutcomeKind.ANY || kind == OutcomeKind.ANY_OR_NONE;
    return copy;
  }

  /** A file of outcomes: one for each row in order, or row names with outcomes in any order. */
  public DataReader labels(Path file) {
    DataReader copy = copy();
    copy.options.labels = file;
    return copy;
  }

  /** The column that holds the outcome; with {@link #labels}, a column of that file. */
  public DataReader label(String column) {
    DataReader copy = copy();
    copy.options.label = column;
    return copy;
  }

  /** The positive class; by default 1, true, yes, case or positive, or else the smaller class. */
  public DataReader positive(String value) {
    DataReader copy = copy();
    copy.options.positive = value;
    return copy;
  }

  /** The table's first row is data. Its columns are then named c1, c2 and so on. */
  public DataReader noHeader() {
    DataReader copy = copy();
    copy.options.noHeader = true;
    return copy;
  }

  /** The column that names the rows. */
  public DataReader id(String column) {
    DataReader copy = copy();
    copy.options.id = column;
    return copy;
  }

  /** Columns that make no items. */
  public DataReader ignore(String... columns) {
    DataReader copy = copy();
    copy.options.ignore = List.of(columns);
    return copy;
  }

  /** Values that make no item. */
  public DataReader absent(String... values) {
    DataReader copy = copy();
    copy.options.absent = List.of(values);
    return copy;
  }

  /** A yes-or-no column also makes an item for no. */
  public DataReader negations() {
    DataReader copy = copy();
    copy.options.negations = true;
    return copy;
  }

  /**
   * Into how many ranges a numeric column is cut; 3 by default. It also holds for covariates,
   * unless {@link #covariateBins} is given.
   */
  public DataReader bins(int count) {
    if (count < 2) {
      throw new InputException("`bins()` must be 2 or more, not " + count + ".");
    }
    DataReader copy = copy();
    copy.options.bins = count;
    return copy;
  }

  /** The sheet of a workbook, by name or by number from 1. */
  public DataReader sheet(String sheet) {
    DataReader copy = copy();
    copy.options.sheet = sheet;
    return copy;
  }

  /** Whether one minor allele makes an item (dominant, the default) or two do (recessive). */
  public DataReader model(String name) {
    if (!name.equals("dominant") && !name.equals("recessive")) {
      throw new InputException("`model()` must be dominant or recessive, not '" + name + "'.");
    }
    DataReader copy = copy();
    copy.options.model = name;
    return copy;
  }

  /** Keeps only the variants whose minor allele frequency is at most this. */
  public DataReader maxMaf(double frequency) {
    if (!(frequency > 0 && frequency <= 0.5)) {
      throw new InputException(
          "`maxMaf()` must be above 0 and at most 0.5, not " + frequency + ".");
    }
    DataReader copy = copy();
    copy.options.maxMaf = frequency;
    return copy;
  }

  /**
   * Columns whose combinations of values are the strata, and which make no items; with {@link
   * #covariateFile}, columns of that file.
   */
  public DataReader covariates(String... columns) {
    DataReader copy = copy();
    copy.options.covariates = List.of(columns);
    return copy;
  }

  /** A file of covariates, matched to the rows in the same way as {@link #labels}. */
  public DataReader covariateFile(Path file) {
    DataReader copy = copy();
    copy.options.covariateFile = file;
    return copy;
  }

  /**
   * The column of items, in a table with a line for each sale or event. The lines of one {@link
   * #id} make a row.
   */
  public DataReader item(String column) {
    DataReader copy = copy();
    copy.options.item = column;
    return copy;
  }

  /**
   * The column of values in a melted table, whose {@link #item} column names the variables. Each
   * variable is then read as a column would be.
   */
  public DataReader value(String column) {
    DataReader copy = copy();
    copy.options.value = column;
    return copy;
  }

  /**
   * Columns whose cells are lists, such as {@code a, b} or {@code ['a', 'b']}. Each entry is an
   * item.
   */
  public DataReader split(String... columns) {
    DataReader copy = copy();
    copy.options.split = List.of(columns);
    return copy;
  }

  /**
   * Columns that are slots for the same codes, such as dx1 to dx5. Each code is one item, whichever
   * slot holds it.
   */
  public DataReader pool(String... columns) {
    DataReader copy = copy();
    copy.options.pool = List.of(columns);
    return copy;
  }

  /** Each column makes one item, held where the cell is not zero, no, absent or missing. */
  public DataReader presence() {
    DataReader copy = copy();
    copy.options.presence = true;
    return copy;
  }

  /** The table's rows are features and its columns are samples. */
  public DataReader transpose() {
    DataReader copy = copy();
    copy.options.transpose = true;
    return copy;
  }

  /**
   * The number of rows in the header. A column is then found by any of its header cells that is
   * unique.
   */
  public DataReader headerRows(int count) {
    if (count < 1) {
      throw new InputException(
          "`headerRows()` must be 1 or more, not " + count + ". For none, give `noHeader()`.");
    }
    DataReader copy = copy();
    copy.options.headerRows = count;
    return copy;
  }

  /** Leaves out the rows that are only in the data, or only in a file of labels or covariates. */
  public DataReader matchedOnly() {
    DataReader copy = copy();
    copy.options.matchedOnly = true;
    return copy;
  }

  /** Makes each class positive in turn: see {@link Reading#classDatasets}. */
  public DataReader eachClass() {
    DataReader copy = copy();
    copy.options.eachClass = true;
    return copy;
  }

  /**
   * A numeric or ordered column makes the items {@code x>=c} and {@code x<c} at about a dozen cut
   * points, in place of ranges. They are chosen without the outcome.
   */
  public DataReader cuts() {
    DataReader copy = copy();
    copy.options.cuts = true;
    return copy;
  }

  /** The cut points of one numeric column. Call it again for another. */
  public DataReader cut(String column, double... points) {
    TreeSet<Double> ascending = new TreeSet<>();
    for (double point : points) {
      ascending.add(point + 0.0);
    }
    if (ascending.isEmpty() || !ascending.stream().allMatch(Double::isFinite)) {
      throw new InputException("`cut()` needs one or more finite numbers for '" + column + "'.");
    }
    DataReader copy = copy();
    copy.options.cut = with(options.cut, column, List.copyOf(ascending));
    return copy;
  }

  /** The order of one column's categories, lowest first. Call it again for another. */
  public DataReader order(String column, String... levels) {
    if (levels.length < 2 || Set.copyOf(List.of(levels)).size() < levels.length) {
      throw new InputException(
          "`order()` needs two or more values of '" + column + "', each once, lowest first.");
    }
    DataReader copy = copy();
    copy.options.order = with(options.order, column, List.of(levels));
    return copy;
  }

  /** Into how many ranges each numeric covariate is cut, in place of fine ranges of risk. */
  public DataReader covariateBins(int count) {
    if (count < 2) {
      throw new InputException("`covariateBins()` must be 2 or more, not " + count + ".");
    }
    DataReader copy = copy();
    copy.options.covariateBins = count;
    return copy;
  }

  /**
   * The column of times to the event that {@link #label} holds; with {@link #labels}, a column of
   * that file. {@link #positive} then names the event.
   */
  public DataReader time(String column) {
    DataReader copy = copy();
    copy.options.time = column;
    return copy;
  }

  /**
   * The column of two arms of treatment, which makes no items. It is sought in the data, then in
   * the file of labels, then in that of covariates.
   */
  public DataReader treatment(String column) {
    DataReader copy = copy();
    copy.options.treatment = column;
    return copy;
  }

  /** The two arms of the {@link #treatment} to compare. Rows of other arms are left out. */
  public DataReader arms(String control, String treated) {
    if (control.equals(treated)) {
      throw new InputException("`arms()` needs two different values, not '" + control + "' twice.");
    }
    DataReader copy = copy();
    copy.options.arms = List.of(control, treated);
    return copy;
  }

  /** A file that lists the variants, columns or entries to keep, one on each line. */
  public DataReader extract(Path file) {
    DataReader copy = copy();
    copy.options.extract = file;
    return copy;
  }

  /** The sheet of a workbook of {@link #labels}, by name or by number from 1. */
  public DataReader labelsSheet(String sheet) {
    DataReader copy = copy();
    copy.options.labelsSheet = sheet;
    return copy;
  }

  /** Keeps heterozygous calls on the mitochondrion, which are otherwise read as missing. */
  public DataReader heteroplasmy() {
    DataReader copy = copy();
    copy.options.heteroplasmy = true;
    return copy;
  }

  /**
   * Compares all rows together even where variants lie on X or Y. By default the sexes are then
   * strata, if the file tells them. A test that takes no strata needs this.
   */
  public DataReader poolSexes() {
    DataReader copy = copy();
    copy.options.poolSexes = true;
    return copy;
  }

  /**
   * Judges the rows by these items, in place of those that the data would make. The data set holds
   * the ones that fit, under their own names, and {@link Reading#misfits} says why each other does
   * not. An item with no conditions is sought by its name among those that the data makes.
   */
  public DataReader items(List<Item> wanted) {
    Map<String, Item> byName = new LinkedHashMap<>();
    for (Item item : wanted) {
      if (!byName.computeIfAbsent(item.name(), unseen -> item).equals(item)) {
        throw new InputException(
            "Two different items are named '" + item.name() + "'. Rename one of them.");
      }
    }
    DataReader copy = copy();
    copy.options.items = List.copyOf(byName.values());
    return copy;
  }

  /** Lets the reading be cancelled, as {@link Monitor} describes. */
  public DataReader monitor(Monitor watcher) {
    DataReader copy = copy();
    copy.options.monitor = watcher;
    return copy;
  }

  /** Reads the data. Use {@link #inspect} to learn also what was guessed or left out. */
  public Dataset read(Path data) {
    return inspect(data).dataset();
  }

  /** Reads the data, and tells how it was understood. */
  public Reading inspect(Path data) {
    return StudyReading.of(Loader.load(data, options));
  }

  /**
   * Reads gene sets in the GMT format, or pairs of group and item.
   *
   * @return each group's item names as written, in the file's order
   */
  public Map<String, Set<String>> readGroups(Path file) {
    return GroupFile.read(file, null, options);
  }

  /**
   * Reads groups of this data's items. Beside what {@link #readGroups(Path)} takes, the file may
   * give genes in the BED format, or a list of variants for each gene as PLINK, regenie and SAIGE
   * do.
   *
   * @return each group's names, in the file's order; a gene of a BED file that holds no variant is
   *     left out
   */
  public Map<String, Set<String>> readGroups(Path file, Dataset data) {
    return GroupFile.read(file, data, options);
  }

  /** A copy of the settings, which the caller may change. */
  Options options() {
    return options.copy();
  }

  private static <V> Map<String, V> with(Map<String, V> settings, String column, V value) {
    Map<String, V> more = new LinkedHashMap<>(settings);
    more.put(column, value);
    return Collections.unmodifiableMap(more);
  }

  private DataReader copy() {
    return new DataReader(options.copy());
  }
}
