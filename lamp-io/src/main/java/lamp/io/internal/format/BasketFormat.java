package lamp.io.internal.format;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.table.Delimited;
import lamp.io.internal.table.Records;
import lamp.io.internal.table.Records.Row;
import lamp.io.internal.table.Separator;

/** Item names between commas, semicolons, tabs or bars, or else between spaces. */
public final class BasketFormat implements InputFormat {
  @Override
  public String name() {
    return "baskets";
  }

  @Override
  public String description() {
    return "a row on each line, as item names";
  }

  @Override
  public Set<FormatOption> options() {
    return EnumSet.of(FormatOption.ABSENT);
  }

  @Override
  public List<String> extensions() {
    return List.of("basket", "baskets");
  }

  @Override
  public DataFile read(InputFile file) {
    Source source = file.source();
    ReadContext context = file.context();
    if (file.options().format == null && !extensions().contains(source.extension())) {
      context.notice(
          source, "Each line was read as a list of items. For a table, give --format csv.");
    }
    ItemLists lists = new ItemLists(source, context);
    char separator = Separator.ofRagged(file.text());
    if (separator == ' ') {
      context.notice(
          source,
          "Items were split at spaces. To keep a name whole, put commas between the items.");
    }
    try (Records records = Delimited.open(file.text(), separator)) {
      for (Row row = records.next(); row != null; row = records.next()) {
        for (String cell : row.cells()) {
          if (!cell.isEmpty()) {
            lists.add(cell, row.line());
          }
        }
        lists.endRow();
      }
    }
    return file.parsedAs(this, lists);
  }
}
