package lamp.io.internal.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import lamp.api.InputException;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Words;
import lamp.io.internal.source.ZipArchive;
import lamp.io.internal.table.Records;
import lamp.io.internal.table.Records.Row;
import lamp.io.internal.workbook.Contents.Sheet;
import lamp.io.internal.workbook.SheetCells.Place;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of an xlsx file. A row's number stands in for its line. */
public final class Workbook implements Records {
  private final Source source;
  private final ReadContext context;
  private final Parts parts;
  private final Contents contents;
  private final SheetCells cells;
  private final MergedCells merged;

  private Workbook(
      Source source, ReadContext context, Parts parts, @Nullable String choice, String setting)
      throws IOException {
    this.source = source;
    this.context = context;
    this.parts = parts;
    parts.check(source);
    contents = Contents.read(parts);
    Sheet sheet = choice == null ? likeliest(setting) : chosen(choice);
    merged = MergedCells.read(parts, sheet.part());
    cells = open(sheet);
  }

  /** The chosen sheet, or else the first visible one that holds a table. */
  public static Records open(Source source, ReadContext context, @Nullable String choice) {
    return open(source, context, choice, "`sheet()`");
  }

  /** The same, where messages name another setting as the one that chooses the sheet. */
  public static Records open(
      Source source, ReadContext context, @Nullable String choice, String setting) {
    try {
      Parts parts = new Parts(ZipArchive.of(source));
      try {
        return new Workbook(source, context, parts, choice, setting);
      } catch (IOException | RuntimeException e) {
        parts.close();
        throw e;
      }
    } catch (IOException e) {
      throw damaged(source, e);
    }
  }

  private SheetCells open(Sheet sheet) throws IOException {
    return new SheetCells(parts.open(sheet.part()), contents.values());
  }

  private static InputException damaged(Source source, IOException cause) {
    return new InputException(
        source.name()
            + ": This is not a readable xlsx workbook: it is damaged, cut off or another kind"
            + " of file. Save it again as .xlsx or CSV.",
        cause);
  }

  private Sheet chosen(String choice) {
    List<Sheet> sheets = contents.sheets();
    for (Sheet sheet : sheets) {
      if (sheet.name().trim().equalsIgnoreCase(choice.trim())) {
        return sheet;
      }
    }
    for (int index = 0; index < sheets.size(); index++) {
      if (choice.equals(Integer.toString(index + 1))) {
        return sheets.get(index);
      }
    }
    throw source.error(
        "There is no sheet " + Words.quote(choice) + ". Choose from " + sheetNames() + ".");
  }

  /** Of the visible sheets, the first with a table, or else with a list, or else just the first. */
  private Sheet likeliest(String setting) throws IOException {
    if (contents.sheets().size() == 1) {
      return contents.sheets().get(0);
    }
    for (int width = 2; width >= 0; width--) {
      for (Sheet sheet : contents.sheets()) {
        if (!sheet.hidden() && (width == 0 || hasTwoRows(sheet, width))) {
          context.notice(
              source,
              ("Of the sheets " + sheetNames() + ", " + Words.quote(sheet.name()))
                  + " was read. Choose another with "
                  + setting
                  + ".");
          return sheet;
        }
      }
    }
    throw source.error(
        "Every sheet is hidden. Choose from " + sheetNames() + " with " + setting + ".");
  }

  private String sheetNames() {
    List<String> names = new ArrayList<>();
    for (Sheet sheet : contents.sheets()) {
      names.add(sheet.name());
    }
    return Words.list(names);
  }

  /** Whether two rows have this many cells. A cover sheet with a few notes has one in each. */
  private boolean hasTwoRows(Sheet sheet, int width) throws IOException {
    try (SheetCells rows = open(sheet)) {
      int found = 0;
      for (Row row = rows.next(); row != null; row = rows.next()) {
        context.options().monitor.check();
        if (row.filled() >= width && ++found == 2) {
          return true;
        }
      }
      return false;
    }
  }

  @Override
  public @Nullable Row next() {
    Row row;
    try {
      row = cells.next();
      for (; row != null && cells.isSummary(); row = cells.next()) {
        context.notice(
            source, "Row " + row.line() + " was skipped, as its formulas sum up other rows.");
      }
    } catch (IOException e) {
      throw damaged(source, e);
    }
    refuseFormula(cells.withoutResult(), " has no stored result.");
    if (row == null) {
      endSheet();
    }
    return row;
  }

  @Override
  public Row unmerged(Row row) {
    boolean told = merged.hasFilled();
    Row full = merged.fill(row);
    if (!told && merged.hasFilled()) {
      context.notice(source, "The value of a merged cell was read in each cell that it covers.");
    }
    return full;
  }

  private void endSheet() {
    // XlsxWriter and its kin cannot calculate. They store 0, and leave the rest to the spreadsheet.
    if (contents.needsCalculation()) {
      refuseFormula(
          cells.firstOfOnlyZeros(), " was never calculated: like all the others, it holds 0.");
    }
    if (cells.hidesRows()) {
      context.notice(source, "The sheet has hidden or filtered rows. They were read too.");
    }
    if (cells.hidesColumns()) {
      context.notice(
          source, "The sheet has hidden columns. They were read too; `ignore()` leaves one out.");
    }
  }

  private void refuseFormula(@Nullable Place place, String fault) {
    if (place != null) {
      throw source.error(
          place.row(),
          ("The formula in cell " + place.address() + fault)
              + " Open the workbook in a spreadsheet, recalculate it and save it.");
    }
  }

  @Override
  public char separator() {
    return '\t';
  }

  @Override
  public boolean omitsEmptyCells() {
    return true;
  }

  @Override
  public void close() {
    try (parts) {
      cells.close();
    } catch (IOException e) {
      throw source.failed(e, 0);
    }
  }
}
