package lamp.io.internal.format;

import java.util.Set;
import lamp.io.internal.source.Source;
import lamp.io.internal.table.Frame;
import lamp.io.internal.table.Table;
import lamp.io.internal.table.Transposition;

/** A data frame from the Python or R client, whose columns are typed. */
public final class FrameFormat implements InputFormat {
  @Override
  public String name() {
    return "frame";
  }

  @Override
  public String description() {
    return "a typed data frame, as the Python and R packages send it";
  }

  @Override
  public Set<FormatOption> options() {
    return FormatOption.ofColumnsAnd(FormatOption.ITEM, FormatOption.VALUE, FormatOption.TRANSPOSE);
  }

  @Override
  public boolean matchesBytes(Source source) {
    return Frame.isFrame(source);
  }

  @Override
  public DataFile read(InputFile file) {
    Table table = Frame.table(file.source(), file.context());
    if (file.options().item != null) {
      return Tables.readLong(file, table);
    }
    Table wide = file.options().transpose ? Transposition.ofFrame(table, file.context()) : table;
    return file.parsedAs(this, new WideTable(wide, file.context(), WideTable.Layout.TYPED));
  }
}
