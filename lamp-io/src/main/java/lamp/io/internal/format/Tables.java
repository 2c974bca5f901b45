package lamp.io.internal.format;

import java.util.Set;
import lamp.io.internal.source.Options;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.table.Header;
import lamp.io.internal.table.Records;
import lamp.io.internal.table.Table;
import lamp.io.internal.table.TableParser;
import lamp.io.internal.table.Transposition;

/** What the formats of tables share: from rows of cells to a table in the shape that it has. */
public final class Tables {
  private Tables() {}

  /** Reads the records as a wide table in this format, unless they turn out to be in long form. */
  public static DataFile read(InputFile file, Records records, InputFormat format) {
    Options options = file.options();
    ReadContext context = file.context();
    Table table =
        TableParser.parse(
            file.source(), context, records, Header.EXPECTED.unlessChosen(options), Set.of());
    if (!options.expectsTable()
        && table.named("Hugo_Symbol") != null
        && table.named("Tumor_Sample_Barcode") != null) {
      context.suggest(
          file.source(), "This looks like a MAF file of mutations. If it is, give `format(maf)`.");
    }
    if (options.transpose) {
      return file.parsedAs(
          format,
          new WideTable(Transposition.of(table, context, false), context, WideTable.Layout.PLAIN));
    }
    boolean shaped = options.presence || !options.split.isEmpty() || !options.pool.isEmpty();
    if (options.item != null
        || (options.format == null && !shaped && LongTable.recognises(table, context))) {
      return readLong(file, table);
    }
    if (!table.hasHeader() && !options.noHeader) {
      throw file.source()
          .error(
              table.line(0),
              "This line looks like data, not like column names. Give `noHeader()` or, if each line is a list of items, `format(baskets)`.");
    }
    return file.parsedAs(format, new WideTable(table, context, WideTable.Layout.PLAIN));
  }

  /**
   * Reads a table with a line for each item or, under {@code value}, for each variable of each row.
   */
  static DataFile readLong(InputFile file, Table table) {
    Options options = file.options();
    InputFormat format = new LongFormat();
    FormatOption.check(format, file);
    if (options.item != null && options.value != null) {
      Table wide = MeltedTable.widen(table, file.context(), options.item, options.value);
      return file.parsedAs(format, new WideTable(wide, file.context(), WideTable.Layout.PLAIN));
    }
    for (FormatOption option : LongFormat.NEED_VALUES) {
      option.refuseIfGiven(format, file);
    }
    return file.parsedAs(format, new LongTable(table, file.context()));
  }
}
