package lamp.io.internal.format;

import java.util.List;
import java.util.Set;
import lamp.io.internal.table.Header;
import lamp.io.internal.table.TableParser;

/** A table with a line for each item of each row, or for each variable and its value. */
public final class LongFormat implements InputFormat {
  /** The options that say how values become items, and so go only with {@code value}. */
  static final List<FormatOption> NEED_VALUES =
      List.of(
          FormatOption.NEGATIONS,
          FormatOption.BINS,
          FormatOption.CUT,
          FormatOption.ORDER,
          FormatOption.SPLIT,
          FormatOption.POOL,
          FormatOption.PRESENCE);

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
    return FormatOption.ofColumnsAnd(
        FormatOption.NO_HEADER,
        FormatOption.HEADER_ROWS,
        FormatOption.SHEET,
        FormatOption.ITEM,
        FormatOption.VALUE);
  }

  @Override
  public DataFile read(InputFile file) {
    Header header = Header.GUESSED.unlessChosen(file.options());
    return Tables.readLong(
        file,
        TableParser.parse(file.source(), file.context(), file.records(this), header, Set.of()));
  }
}
