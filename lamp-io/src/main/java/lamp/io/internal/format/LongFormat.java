package lamp.io.internal.format;

import java.util.EnumSet;
import java.util.Set;
import lamp.io.internal.table.Header;
import lamp.io.internal.table.Table;
import lamp.io.internal.table.TableParser;

/** A table with a line for each item of each row. */
public final class LongFormat implements InputFormat {
  @Override
  public String name() {
    return "long";
  }

  @Override
  public String description() {
    return "a table with an id and an item on each line";
  }

  @Override
  public Set<FormatOption> options() {
    return EnumSet.of(
        FormatOption.LABEL,
        FormatOption.ID,
        FormatOption.IGNORE,
        FormatOption.COVARIATE,
        FormatOption.NO_HEADER,
        FormatOption.ABSENT,
        FormatOption.SHEET);
  }

  @Override
  public DataFile read(InputFile file) {
    Header header = file.options().noHeader ? Header.ABSENT : Header.GUESSED;
    Table table =
        TableParser.parse(file.source(), file.context(), file.records(this), header, Set.of());
    return file.parsedAs(this, new LongTable(table, file.context()));
  }
}
