package lamp.io.internal.format;

import java.util.Set;
import lamp.io.internal.source.Source;

/** A table in one sheet of a workbook. */
public final class XlsxFormat implements InputFormat {
  @Override
  public String name() {
    return "xlsx";
  }

  @Override
  public String description() {
    return "a table in an Excel workbook";
  }

  @Override
  public Set<FormatOption> options() {
    return FormatOption.ofColumnsAnd(
        FormatOption.NO_HEADER,
        FormatOption.TRANSPOSE,
        FormatOption.HEADER_ROWS,
        FormatOption.ITEM,
        FormatOption.VALUE,
        FormatOption.SHEET);
  }

  @Override
  public boolean matchesBytes(Source source) {
    return isWorkbook(source);
  }

  /** Whether the file is a workbook. An old .xls file is refused. */
  public static boolean isWorkbook(Source source) {
    if (source.startsWith(0xd0, 0xcf, 0x11, 0xe0)) {
      throw source.error(
          "This is an old .xls workbook, or one with a password. Save it as plain .xlsx or CSV.");
    }
    return source.startsWith('P', 'K', 3, 4);
  }

  @Override
  public DataFile read(InputFile file) {
    return Tables.read(file, file.sheet(this), this);
  }
}
