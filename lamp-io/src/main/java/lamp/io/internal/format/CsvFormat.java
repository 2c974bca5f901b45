package lamp.io.internal.format;

import java.util.List;
import java.util.Set;
import lamp.io.internal.source.Options;
import lamp.io.internal.source.Text;
import lamp.io.internal.table.Delimited;
import lamp.io.internal.table.Records;
import lamp.io.internal.table.Separator;

/** A table in text, with a row for each subject. */
public final class CsvFormat implements InputFormat {
  @Override
  public String name() {
    return "csv";
  }

  @Override
  public String description() {
    return "a table with commas, semicolons or bars between its cells";
  }

  @Override
  public Set<FormatOption> options() {
    return FormatOption.ofTablesAnd();
  }

  @Override
  public List<String> extensions() {
    return List.of("csv", "xlsx", "xls");
  }

  @Override
  public boolean matchesLayout(Text text, Options options) {

    Separator separator = Separator.of(text);
    return options.expectsTable()
        || LineLayout.hasHeader(text, separator)
        || (LineLayout.isEven(separator) && !LineLayout.areBaskets(text, false));
  }

  @Override
  public DataFile read(InputFile file) {
    boolean idFirst = file.options().id != null;
    if (file.options().format == null
        && !file.options().needsTable()
        && (BracketedLines.recognises(file.text(), idFirst)
            || LineLayout.areBaskets(file.text(), idFirst))) {
      return file.readAs(new BasketFormat());
    }
    Records records = Delimited.open(file.text());
    boolean tabs = records.separator() == '\t' || records.separator() == ' ';
    return Tables.read(file, records, tabs ? new TsvFormat() : this);
  }
}
