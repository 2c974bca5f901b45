package lamp.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import lamp.io.report.Report;
import lamp.io.report.internal.Cells;
import lamp.io.report.internal.Terminal;

/**
 * Writes an itemset a line. As text it is the support and then the items, separated by tabs; in a
 * table the items share one cell, as they do in a report.
 */
final class ItemsetLines implements ItemsetStream.Sink {
  private final Writer out;
  private final boolean table;
  private final char separator;
  private final List<String> names;
  private final StringBuilder line = new StringBuilder();

  ItemsetLines(Writer out, Report.Format format, List<String> itemNames) throws IOException {
    this.out = out;
    table = format != Report.Format.TEXT;
    separator = format == Report.Format.CSV ? ',' : '\t';
    names = new ArrayList<>(itemNames);
    if (table) {
      out.write("support" + separator + "size" + separator + "items\n");
    } else {
      names.replaceAll(Terminal::escape);
    }
  }

  @Override
  public void accept(int[] items, int from, int size, int support) throws IOException {
    line.setLength(0);
    line.append(support);
    if (table) {
      List<String> itemset = new ArrayList<>(size);
      for (int index = from; index < from + size; index++) {
        itemset.add(names.get(items[index]));
      }
      line.append(separator).append(size).append(separator).append(Cells.list(itemset));
    } else {
      for (int index = from; index < from + size; index++) {
        line.append(separator).append(names.get(items[index]));
      }
    }
    out.append(line.append('\n'));
  }
}
