package lamp.io.internal.format;

import java.util.Set;
import lamp.io.internal.source.Options;
import lamp.io.internal.table.Header;
import lamp.io.internal.table.Records;
import lamp.io.internal.table.Table;
import lamp.io.internal.table.TableParser;

/** What the formats of tables share: from rows of cells to a table in wide or in long form. */
public final class Tables {
  private Tables() {}

  /** Reads the records as a wide table in this format, unless they turn out to be in long form. */
  public static DataFile read(InputFile file, Records records, InputFormat format) {
    Options options = file.options();
    Header header = options.noHeader ? Header.ABSENT : Header.EXPECTED;
    Table table = TableParser.parse(file.source(), file.context(), records, header, Set.of());
    if (options.format == null && LongTable.recognises(table, file.context())) {
      InputFormat longForm = new LongFormat();
      FormatOption.check(longForm, file);
      return file.parsedAs(longForm, new LongTable(table, file.context()));
    }
    if (!table.hasHeader() && !options.noHeader) {
      throw file.source()
          .error(
              table.line(0),
              "This line looks like data, not like column names. Give --no-header or, if each line is a list of items, --format baskets.");
    }
    return file.parsedAs(format, new WideTable(table, file.context(), false));
  }
}
