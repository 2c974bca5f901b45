package lamp.io.internal.join;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lamp.io.internal.format.DataFile;
import lamp.io.internal.format.Identifiers;
import lamp.io.internal.format.XlsxFormat;
import lamp.io.internal.source.Options;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Text;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.Delimited;
import lamp.io.internal.table.Frame;
import lamp.io.internal.table.Header;
import lamp.io.internal.table.Records;
import lamp.io.internal.table.Table;
import lamp.io.internal.table.TableColumn;
import lamp.io.internal.table.TableParser;
import lamp.io.internal.workbook.Workbook;
import org.jspecify.annotations.Nullable;

/** Reads a file of labels or covariates, and brings it into the order of the data's rows. */
public final class SideFile {
  private final DataFile data;
  private final ReadContext context;
  private final Options options;
  private final Source source;
  private final boolean labels;
  private @Nullable Text text;

  private SideFile(Path path, DataFile data, ReadContext context, boolean labels) {
    this.data = data;
    this.context = context;
    this.options = context.options();
    this.source = context.open(path);
    this.labels = labels;
  }

  /**
   * What a side file gives for each row of the data.
   *
   * @param values the outcome, or the covariates
   * @param time the times, if they were asked of a file of labels
   * @param treatment the arms, if they were asked for and the file has their column
   * @param possibleTimes the unused columns of a file of labels that look like times to an event
   * @param typed whether the file declares its missing values, so that no code is taken for one
   */
  public record Joined(
      List<Cells> values,
      @Nullable Cells time,
      @Nullable Cells treatment,
      List<String> possibleTimes,
      boolean typed) {}

  /** The outcome of each row. */
  public static Joined labels(Path path, DataFile data, ReadContext context) {
    return new SideFile(path, data, context, true).read(List.of());
  }

  /**
   * The covariates of each row.
   *
   * @param taken the outcome and time, whose columns are no covariates if the file has them too
   */
  public static Joined covariates(
      Path path, DataFile data, ReadContext context, List<Cells> taken) {
    return new SideFile(path, data, context, false).read(taken);
  }

  private Joined read(List<Cells> taken) {
    Cells list = choices().isEmpty() ? list() : null;
    if (list == null) {
      return new SideTable(table(), data, context, labels).join(taken);
    }
    NameJoin.noteOrder(source, "this file names no rows", data, context);
    if (data.parsed().isGenotypes()) {
      list = labels ? PhenotypeCodes.decode(list, false, context) : list.without("-9");
    }
    return new Joined(List.of(list), null, null, List.of(), false);
  }

  /** The columns that the user named in this file. */
  private List<String> choices() {
    if (!labels) {
      return options.covariates;
    }
    List<String> choices = new ArrayList<>();
    if (options.label != null) {
      choices.add(options.label);
    }
    if (options.time != null) {
      choices.add(options.time);
    }
    return choices;
  }

  /** The values, if the file has just one on each line. */
  private @Nullable Cells list() {
    if (Frame.isFrame(source) || (labels && options.labelsSheet != null)) {
      return null;
    }
    Cells digits = labels ? LabelList.digits(source, data.parsed().rowCount()) : null;
    if (digits != null || XlsxFormat.isWorkbook(source)) {
      return digits;
    }
    return LabelList.recognises(text(), labels) && !endsInNames(text())
        ? LabelList.read(text(), context, data, NameJoin.noun(labels))
        : null;
  }

  /** Whether lines such as 1,1042 are an outcome and a name, and not a number with a comma. */
  private boolean endsInNames(Text lines) {
    Set<String> ends = new HashSet<>();
    for (String line : lines.sample()) {
      int comma = line.indexOf(',');
      if (comma < 0 || !ends.add(CellText.clean(line.substring(comma + 1)))) {
        return false;
      }
    }
    ends.retainAll(new HashSet<>(data.parsed().rowNames()));
    return 2 * ends.size() > lines.sample().size();
  }

  private Table table() {
    if (Frame.isFrame(source)) {
      return Frame.table(source, context);
    }
    Set<String> known = new HashSet<>(data.parsed().rowNames());
    Table guessed = TableParser.parse(source, context, records(), Header.GUESSED, known);
    if (guessed.hasHeader() && headerNamesRow(guessed, known)) {
      return TableParser.parse(source, context, records(), Header.ABSENT, known);
    } else if (!guessed.hasHeader()
        && options.headerRows <= 1
        && startsWithHeadings(guessed, known)) {
      return TableParser.parse(source, context, records(), Header.GIVEN, known);
    }
    return guessed;
  }

  /** Whether what was taken for a heading is the one name of a row that its column lacks. */
  private static boolean headerNamesRow(Table table, Set<String> known) {
    for (TableColumn column : table.columns()) {
      List<String> texts = column.vocabulary().texts();
      if (column.isNamed()
          && known.contains(column.name())
          && !texts.contains(column.name())
          && Identifiers.overlap(texts, known)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether what was taken for data names a chosen column, or heads the names. A heading such as
   * 'resistant' looks like data if it is one of its column's classes too.
   */
  private boolean startsWithHeadings(Table table, Set<String> known) {
    for (TableColumn column : table.columns()) {
      List<String> texts = column.vocabulary().texts();
      String first = texts.isEmpty() ? "" : texts.get(0);
      boolean headsNames =
          2L * texts.size() > table.rowCount()
              && CellText.namesIdentifier(first)
              && !known.contains(first);
      if (headsNames || (choices().contains(first) && !CellText.isDigits(first))) {
        return true;
      }
    }
    return false;
  }

  private Records records() {
    // One workbook that gives both the labels and the covariates gives them on one sheet.
    boolean ofLabels =
        labels || (options.labels != null && options.labels.equals(options.covariateFile));
    if (XlsxFormat.isWorkbook(source)) {
      return Workbook.open(
          source,
          context,
          ofLabels ? options.labelsSheet : null,
          ofLabels ? "`labelsSheet()`" : "a copy of the workbook that holds it alone");
    } else if (labels && options.labelsSheet != null) {
      throw source.error("`labelsSheet()` needs a workbook, and this is none. Leave it out.");
    }
    return Delimited.open(text());
  }

  private Text text() {
    if (text == null) {
      text = Text.of(source, context);
    }
    return text;
  }
}
