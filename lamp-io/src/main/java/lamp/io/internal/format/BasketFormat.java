package lamp.io.internal.format;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import lamp.io.internal.source.Options;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Text;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Delimited;
import lamp.io.internal.table.ListNotation;
import lamp.io.internal.table.Records;
import lamp.io.internal.table.Records.Row;
import lamp.io.internal.table.Separator;
import org.jspecify.annotations.Nullable;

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
    return EnumSet.of(FormatOption.ABSENT, FormatOption.ID);
  }

  @Override
  public List<String> extensions() {
    return List.of("basket", "baskets");
  }

  @Override
  public boolean matchesLayout(Text text, Options options) {
    return !options.needsTable() && BracketedLines.recognises(text, options.id != null);
  }

  @Override
  public DataFile read(InputFile file) {
    Source source = file.source();
    ReadContext context = file.context();
    String id = file.options().id;
    if (id != null && !id.equals("1")) {
      throw source.error(
          Words.setting("id", Words.quote(id))
              + " does not apply to a file read as baskets: only the first entry of a line can be its id. Give `id(1)`, or another `format()`.");
    }
    boolean idFirst = id != null;
    boolean bracketed = BracketedLines.recognises(file.text(), idFirst);
    if (file.options().format == null && !bracketed && !extensions().contains(source.extension())) {
      context.notice(
          source, "Each line was read as a list of items. For a table, give `format(csv)`.");
    }
    char separator = Separator.ofRagged(file.text());
    if (separator == ' ' && !bracketed) {
      context.notice(
          source,
          "Items were split at spaces. To keep a name whole, put commas between the items.");
    }
    ListNotation inner =
        bracketed || separator == ' ' ? null : innerLists(file.text(), separator, idFirst);
    ItemLists lists = ItemLists.ofBaskets(source, context);
    try (Records records =
        bracketed
            ? new BracketedLines(file.text(), idFirst)
            : Delimited.open(file.text(), separator)) {
      for (Row row = records.next(); row != null; row = records.next()) {
        if (!idFirst || takeId(row, lists, file)) {
          addItems(row, idFirst ? 1 : 0, inner, lists);
        }
      }
    }
    return file.parsedAs(this, lists);
  }

  /** How each line's one cell lists its items, as a line in quotes does; null if none is a list. */
  private static @Nullable ListNotation innerLists(Text text, char separator, boolean idFirst) {
    int first = idFirst ? 1 : 0;
    List<String> cells = new ArrayList<>();
    try (Records records = Delimited.open(text, separator)) {
      for (Row row = records.next();
          row != null && cells.size() < text.sample().size();
          row = records.next()) {
        if (row.extent() > first + 1) {
          return null;
        } else if (row.extent() > first) {
          cells.add(row.get(first));
        }
      }
    }
    ListNotation notation = ListNotation.of(cells);
    return notation.mark() == ' ' ? null : notation;
  }

  /** Names the next row by the line's first cell. False for a blank line or a header. */
  private static boolean takeId(Row row, ItemLists lists, InputFile file) {
    if (row.extent() == 0) {
      return false;
    } else if (row.get(0).isEmpty()) {
      throw file.source().error(row.line(), "The line does not start with an id. Give it one.");
    } else if (lists.rowCount() == 0 && CellText.namesIdentifier(row.get(0))) {
      file.context().notice(file.source(), "Line " + row.line() + " was skipped as a header.");
      return false;
    }
    lists.nameRow(row.get(0));
    return true;
  }

  private static void addItems(Row row, int first, @Nullable ListNotation inner, ItemLists lists) {
    for (String cell : row.cells().subList(first, row.size())) {
      for (String name : inner == null ? List.of(cell) : inner.entries(cell)) {
        if (!name.isEmpty()) {
          lists.add(name, row.line());
        }
      }
    }
    lists.endRow();
  }
}
