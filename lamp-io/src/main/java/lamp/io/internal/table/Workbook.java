package lamp.io.internal.table;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import lamp.api.InputException;
import lamp.io.internal.source.Limits;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.Records.Row;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of an xlsx file. A row's number stands in for its line. */
public final class Workbook implements Records {
  /** Excel shows 15 digits, and stores noise after them. */
  private static final MathContext SHOWN_DIGITS = new MathContext(15);

  private final Source source;
  private final ReadContext context;
  private final ReadableWorkbook book;
  private Iterator<org.dhatim.fastexcel.reader.Row> rows = Collections.emptyIterator();

  private Workbook(Source source, ReadContext context, ReadableWorkbook book) {
    this.source = source;
    this.context = context;
    this.book = book;
  }

  /** The chosen sheet, or else the visible one that holds a table. */
  public static Records open(Source source, ReadContext context, @Nullable String choice) {
    Workbook workbook = null;
    try {
      workbook = new Workbook(source, context, load(source));
      workbook.rows = workbook.choose(choice).openStream().iterator();
      return workbook;
    } catch (IOException | RuntimeException e) {
      if (workbook != null) {
        workbook.close();
      }
      throw damaged(source, e);
    }
  }

  private static ReadableWorkbook load(Source source) throws IOException {
    File file = source.plainFile();
    if (file != null) {
      return new ReadableWorkbook(file, check(source, ZipFile.builder().setFile(file).get()));
    }
    try (InputStream first = source.open();
        InputStream second = source.open()) {
      ZipFile archive = ZipFile.builder().setByteArray(first.readAllBytes()).get();
      return new ReadableWorkbook(second, check(source, archive));
    }
  }

  /** Checks the archive and closes it. Formats, which show dates, can be read only from styles. */
  private static ReadingOptions check(Source source, ZipFile archive) throws IOException {
    boolean styled = archive.getEntry("xl/styles.xml") != null;
    checkSize(source, archive);
    return new ReadingOptions(styled, false);
  }

  /** Trusts the stated sizes to refuse at once, then unpacks to see that they are true. */
  private static void checkSize(Source source, ZipFile archive) throws IOException {
    try (archive) {
      List<ZipArchiveEntry> entries = Collections.list(archive.getEntries());
      long size = 0;
      for (ZipArchiveEntry entry : entries) {
        Limits.checkUnpacked(source, entry.getSize());
        size += entry.getSize();
      }
      Limits.checkUnpacked(source, size);
      byte[] block = new byte[1 << 16];
      for (ZipArchiveEntry entry : entries) {
        CRC32 checksum = new CRC32();
        try (InputStream in = archive.getInputStream(entry)) {
          long left = entry.getSize();
          for (int read = in.read(block); read >= 0 && left >= 0; read = in.read(block)) {
            checksum.update(block, 0, read);
            left -= read;
          }
          if (left != 0 || checksum.getValue() != entry.getCrc()) {
            throw new IOException(entry.getName() + " does not match its checksum");
          }
        }
      }
    }
  }

  /** The library reports damage by all kinds of exception. */
  private static InputException damaged(Source source, Exception cause) {
    return cause instanceof InputException known
        ? known
        : new InputException(
            source.name()
                + ": This is not a readable xlsx workbook: it is damaged, cut off or another kind"
                + " of file. Save it again as .xlsx or CSV.",
            cause);
  }

  private Sheet choose(@Nullable String choice) throws IOException {
    List<Sheet> sheets = book.getSheets().toList();
    List<String> names = sheets.stream().map(Sheet::getName).toList();
    if (choice != null) {
      for (Sheet sheet : sheets) {
        if (sheet.getName().trim().equalsIgnoreCase(choice.trim())) {
          return sheet;
        }
      }
      for (int index = 0; index < sheets.size(); index++) {
        if (choice.equals(Integer.toString(index + 1))) {
          return sheets.get(index);
        }
      }
      throw source.error(
          "There is no sheet " + Words.quote(choice) + ". Choose from " + Words.list(names) + ".");
    }
    for (Sheet sheet : sheets) {
      if (sheets.size() > 1
          && sheet.getVisibility() == SheetVisibility.VISIBLE
          && holdsTable(sheet)) {
        context.notice(
            source,
            "Of the sheets "
                + Words.list(names)
                + ", "
                + Words.quote(sheet.getName())
                + " was read. Choose another with --sheet.");
        return sheet;
      }
    }
    return sheets.get(0);
  }

  /** Whether two rows have two cells each, as a cover sheet with a few notes has not. */
  private static boolean holdsTable(Sheet sheet) throws IOException {
    try (Stream<org.dhatim.fastexcel.reader.Row> all = sheet.openStream()) {
      return all.filter(
                  row ->
                      row.stream().filter(cell -> cell != null && cell.getValue() != null).count()
                          > 1)
              .limit(2)
              .count()
          == 2;
    }
  }

  @Override
  public @Nullable Row next() {
    try {
      if (!rows.hasNext()) {
        return null;
      }
      org.dhatim.fastexcel.reader.Row row = rows.next();
      List<String> cells = new ArrayList<>(row.getCellCount());
      for (Cell cell : row) {
        cells.add(cell == null ? "" : text(cell, row.getRowNum()));
      }
      Row read = new Row(cells, Math.max(1, row.getRowNum()));
      if (row.isHidden() && read.extent() > 0) {
        context.notice(source, "The sheet has hidden or filtered rows. They were read too.");
      }
      return read;
    } catch (RuntimeException e) {
      throw damaged(source, e);
    }
  }

  private String text(Cell cell, int line) {
    Object value = cell.getValue();
    if (value == null && cell.getType() == CellType.FORMULA && cell.getRawValue() == null) {
      throw source.error(
          line,
          "The formula in cell "
              + cell.getAddress()
              + " has no stored result. Open the workbook in a spreadsheet and save it.");
    }
    if (value instanceof BigDecimal number) {
      if (isDate(cell)) {
        LocalDateTime time = cell.asDate();
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
            ? time.toLocalDate().toString()
            : time.toString();
      }
      BigDecimal shown =
          number.scale() > 0 ? number.round(SHOWN_DIGITS).stripTrailingZeros() : number;
      String plain = Math.abs(shown.scale()) > 30 ? shown.toString() : shown.toPlainString();
      // A fourth decimal keeps 1.234 from being taken for thousands beside text such as 1,5.
      return shown.scale() == 3 ? plain + "0" : plain;
    }
    return value == null ? "" : CellText.clean(value.toString());
  }

  private static boolean isDate(Cell cell) {
    Integer id = cell.getDataFormatId();
    String format = cell.getDataFormatString();
    if (id != null && ((id >= 14 && id <= 17) || id == 22)) {
      return true;
    }
    String lower = format == null ? "" : format.toLowerCase(Locale.ROOT);
    return lower.contains("yy") || (lower.contains("dd") && lower.contains("mm"));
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
    try {
      book.close();
    } catch (IOException e) {
      throw source.failed(e, 0);
    }
  }
}
