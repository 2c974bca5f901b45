package lamp.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import lamp.api.InputException;
import lamp.io.internal.source.Limits;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.Records.Row;
import org.jspecify.annotations.Nullable;

/** Finds the table in the rows of a file: skips titles and blank rows, and refuses ragged ones. */
public final class TableParser {
  private static final int SAMPLE_ROWS = 200;
  private static final int SAMPLE_CELLS = 200_000;

  private final Source source;
  private final ReadContext context;
  private final Records records;
  private final List<TableColumn> columns = new ArrayList<>();
  private List<String> names = List.of();
  private @Nullable TallHeader heading;
  private int headerLine;
  private int width;
  private int widthLine;
  private int[] lines = new int[64];
  private int rowCount;

  private TableParser(Source source, ReadContext context, Records records) {
    this.source = source;
    this.context = context;
    this.records = records;
  }

  /**
   * Reads and closes the records.
   *
   * @param rowNames names known to be those of rows, which help to guess whether there is a header
   */
  public static Table parse(
      Source source, ReadContext context, Records records, Header header, Set<String> rowNames) {
    try (records) {
      return new TableParser(source, context, records).parse(header, rowNames);
    }
  }

  private Table parse(Header header, Set<String> rowNames) {
    List<Row> sample = sample();
    heading = header == Header.ABSENT ? null : heading(sample, header);
    if (heading != null) {
      sample = new ArrayList<>(sample.subList(heading.rowCount() - 1, sample.size()));
      sample.set(0, heading.names());
    } else if (header != Header.ABSENT) {
      sample = withoutTitle(sample, rowNames);
    }
    widthLine = sample.get(0).line();
    if (heading != null || startsWithNames(sample, header, rowNames)) {
      takeHeader(sample.get(0), sample.subList(1, sample.size()));
      sample = sample.subList(1, sample.size());
    } else {
      takeWidth(sample);
    }
    SummaryRows summaries = new SummaryRows();
    Iterator<Row> sampled = sample.iterator();
    Row row = sampled.hasNext() ? sampled.next() : null;
    for (; row != null; row = sampled.hasNext() ? sampled.next() : nextFilled()) {
      if (!summaries.holds(row, columns, rowCount)) {
        addAll(summaries.release());
        add(records.unmerged(row));
      }
    }
    addAll(summaries.finish(source, context));
    return finish();
  }

  /** The header, if the user or the tool that wrote the file gives it several rows. */
  private @Nullable TallHeader heading(List<Row> sample, Header header) {
    int count = context.options().headerRows;
    if (header == Header.GIVEN && count > 1) {
      return HeaderRows.merge(sample, count, records.omitsEmptyCells(), source);
    }
    TallHeader survey = Qualtrics.heading(sample);
    if (survey == null) {
      return Cbioportal.heading(sample);
    }
    context.notice(
        source,
        "Read as a Qualtrics export. Its rows of questions and ids were skipped, and its own columns, such as dates and places, make no items.");
    return survey;
  }

  private boolean startsWithNames(List<Row> sample, Header header, Set<String> rowNames) {
    String item = context.options().item;
    if (header == Header.GIVEN
        || (item != null && !CellText.isDigits(item) && sample.get(0).cells().contains(item))) {
      return true;
    }
    if (header != Header.EXPECTED) {
      return header == Header.GUESSED && !Header.mayBeData(sample, rowNames);
    }
    String label = context.options().ownLabel();
    if (label != null && !CellText.isDigits(label) && sample.get(0).cells().contains(label)) {
      return true;
    } else if (Header.mustBeData(sample)) {
      return false;
    } else if (Header.isDoubtful(sample)) {
      context.notice(
          source,
          "Line " + widthLine + " was taken for column names. If it is data, give `noHeader()`.");
    }
    return true;
  }

  /** With no header, the first row sets the width, less the separators that only trail it. */
  private void takeWidth(List<Row> sample) {
    int extent = 0;
    for (Row row : sample) {
      extent = Math.max(extent, row.extent());
    }
    width = Math.min(sample.get(0).size(), extent);
  }

  private List<Row> sample() {
    List<Row> sample = new ArrayList<>();
    long cells = 0;
    while (sample.size() < SAMPLE_ROWS && (cells < SAMPLE_CELLS || sample.size() < 8)) {
      Row row = nextFilled();
      if (row == null) {
        break;
      }
      sample.add(row);
      cells += row.size();
    }
    if (sample.isEmpty()) {
      throw source.error("The table is empty. Check that the file was written in full.");
    }
    return sample;
  }

  private @Nullable Row nextFilled() {
    for (Row row = records.next(); row != null; row = records.next()) {
      context.checkCancelled();
      Limits.checkColumns(source, row.line(), row.size());
      if (row.extent() > 0) {
        return row;
      }
    }
    return null;
  }

  private List<Row> withoutTitle(List<Row> sample, Set<String> rowNames) {
    int titles = Header.titleRows(sample, records.omitsEmptyCells(), rowNames);
    if (titles > 0) {
      context.notice(
          source,
          "The table starts at line "
              + sample.get(titles).line()
              + ". What is above it was skipped as a title.");
      Row above = sample.get(titles - 1);
      if (above.line() + 1 == sample.get(titles).line() && above.extent() > 1) {
        context.suggest(
            source, "If line " + above.line() + " is part of the header, give `headerRows(2)`.");
      }
    }
    return sample.subList(titles, sample.size());
  }

  private void takeHeader(Row header, List<Row> below) {
    headerLine = header.line();
    names = new ArrayList<>(header.cells().subList(0, header.extent()));
    if (!records.omitsEmptyCells() && hasRowNames(header, below)) {
      names.add(0, "");
      context.notice(
          source, "The header is one name short, so the first column was taken for row names.");
    }
    width = names.size();
    // A separator that merely trails the header must not make room for a stray cell.
    int room = width;
    for (int index = width; index < header.size(); index++) {
      int filled = 0;
      for (Row row : below) {
        filled += row.get(index).isEmpty() ? 0 : 1;
      }
      room = 2 * filled > below.size() ? index + 1 : room;
    }
    reach(room);
  }

  /**
   * R leaves the name of its first column out, so that every row is one cell longer. So does an
   * unquoted decimal comma, but then the first cells are numbers in no order.
   */
  private boolean hasRowNames(Row header, List<Row> below) {
    Set<String> seen = new HashSet<>();
    String previous = "0";
    int overlong = 0;
    for (Row row : below) {
      String name = row.get(0);
      boolean ordered = !CellText.isDigits(name) || CellText.ORDER.compare(previous, name) <= 0;
      if (!seen.add(name) || (records.separator() == ',' && !ordered)) {
        return false;
      }
      previous = CellText.isDigits(name) ? name : previous;
      overlong += row.extent() > header.size() ? 1 : 0;
    }
    return below.size() > 1 && 2 * overlong > below.size();
  }

  private void reach(int count) {
    while (columns.size() < count) {
      TableColumn column = new TableColumn();
      if (rowCount > 0) {
        column.vocabulary().code("", 0);
      }
      columns.add(column);
    }
  }

  private void addAll(List<Row> rows) {
    for (Row row : rows) {
      add(records.unmerged(row));
    }
  }

  private void add(Row row) {
    if (row.extent() == names.size()
        && row.cells().subList(0, names.size()).equals(names)
        && repeatsHeader()) {
      context.notice(source, "Lines that repeat the header were skipped.");
      return;
    }
    if (records.omitsEmptyCells() || (rowCount == 0 && headerLine == 0)) {
      reach(row.size());
    }
    if (!records.omitsEmptyCells() && (row.size() < width || row.extent() > columns.size())) {
      throw ragged(row);
    }
    if (rowCount == lines.length) {
      lines = Arrays.copyOf(lines, Limits.checkCells(source, rowCount * 3L / 2));
    }
    for (int index = 0; index < columns.size(); index++) {
      String cell = row.get(index);
      boolean missing = heading != null && heading.missing().contains(cell);
      columns.get(index).set(rowCount, missing ? "" : cell, row.line());
    }
    lines[rowCount++] = row.line();
  }

  /** Whether a row equal to the header cannot be data, as it can where columns tick by name. */
  private boolean repeatsHeader() {
    for (int index = 0; index < names.size(); index++) {
      for (String text : columns.get(index).firstTexts()) {
        if (!text.isEmpty() && !text.equals(names.get(index))) {
          return true;
        }
      }
    }
    return false;
  }

  private InputException ragged(Row row) {
    return source.error(
        row.line(),
        "The row has "
            + Words.count(row.size(), "cell")
            + ", but line "
            + widthLine
            + " has "
            + width
            + (row.size() > width
                ? ". Put quotes around a cell that holds the separator."
                : ". Add the missing cells, even if they are empty.")
            + " If each line is a list of items, give `format(baskets)`.");
  }

  private Table finish() {
    int count = columns.size();
    while (count > Math.max(1, names.size()) && columns.get(count - 1).isBlank()) {
      count--;
    }
    for (int index = 0; index < count; index++) {
      columns.get(index).place(index + 1, index < names.size() ? names.get(index) : "");
      if (heading != null) {
        heading.describe(columns.get(index));
      }
    }
    return new Table(
        source,
        context,
        List.copyOf(columns.subList(0, count)),
        Arrays.copyOf(lines, rowCount),
        headerLine,
        records.separator());
  }
}
