package lamp.report;

import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import lamp.api.InputException;
import lamp.api.Query;
import lamp.report.Report.Format;
import lamp.report.internal.DelimitedCells;
import lamp.report.internal.JsonWriter;
import lamp.stats.mining.FrequentItemsets;

/**
 * Frequent itemsets, written as they are mined. A line of text is the support and then the items,
 * separated by tabs; in a table the items share one cell, as they do in a {@link Report}.
 */
public final class ItemsetReport {
  private static final List<Format> FORMATS =
      List.of(Format.TEXT, Format.JSON, Format.TSV, Format.CSV);

  private final FrequentItemsets itemsets;
  private final List<String> names;

  private ItemsetReport(FrequentItemsets itemsets, List<String> names) {
    this.itemsets = itemsets;
    this.names = names;
  }

  /** Takes the items' names, by number. */
  public static ItemsetReport of(FrequentItemsets itemsets, List<String> itemNames) {
    return new ItemsetReport(itemsets, List.copyOf(itemNames));
  }

  /**
   * The format that the ending of a file's name stands for.
   *
   * @throws InputException if there is none, or itemsets cannot be written in it
   */
  public static Format formatOf(Path file) {
    return supported(Format.of(file));
  }

  /** Mines and writes the itemsets as text, JSON, TSV or CSV, and returns their number. */
  public long write(Writer out, Format format) throws IOException {
    long count;
    if (supported(format) == Format.TEXT) {
      count = text(out);
    } else {
      count = format == Format.JSON ? json(out) : table(out, format == Format.CSV ? ',' : '\t');
    }
    out.flush();
    return count;
  }

  /** The same into a file, which is replaced only once the new one is whole. */
  public long write(Path file) {
    Format format = formatOf(file);
    AtomicLong count = new AtomicLong();
    OutputFile.write(file, out -> count.set(write(out, format)));
    return count.get();
  }

  /** Writes their number alone: in JSON with the query, and otherwise bare. */
  public void writeCount(BigInteger count, Writer out, Format format) throws IOException {
    if (format == Format.JSON) {
      header(out).name("count").value(count).endObject();
    } else {
      out.write(count + "\n");
    }
    out.flush();
  }

  private static Format supported(Format format) {
    if (!FORMATS.contains(format)) {
      throw new InputException(
          "'lamp mine' writes .tsv, .csv, .json and .txt, but no " + format + ".");
    }
    return format;
  }

  private long text(Writer out) throws IOException {
    List<String> shown = new ArrayList<>(names);
    shown.replaceAll(Prose::escape);
    StringBuilder line = new StringBuilder();
    return itemsets.forEach(
        (items, support) -> {
          line.setLength(0);
          line.append(support);
          for (int item : items) {
            line.append('\t').append(shown.get(item));
          }
          out.append(line.append('\n'));
        });
  }

  private long table(Writer out, char separator) throws IOException {
    out.write("support" + separator + "size" + separator + "items\n");
    return itemsets.forEach(
        (items, support) ->
            out.write(
                ("" + support + separator + items.length + separator)
                    + (DelimitedCells.list(namesOf(items)) + "\n")));
  }

  private long json(Writer out) throws IOException {
    JsonWriter json = header(out).name("itemsets").beginArray();
    long count =
        itemsets.forEach(
            (items, support) -> {
              json.beginObject().name("items").strings(namesOf(items));
              json.name("support").value(support).endObject();
            });
    json.endArray().name("count").value(count).endObject();
    return count;
  }

  private List<String> namesOf(int[] items) {
    List<String> itemset = new ArrayList<>(items.length);
    for (int item : items) {
      itemset.add(names.get(item));
    }
    return itemset;
  }

  private JsonWriter header(Writer out) throws IOException {
    Query query = itemsets.query();
    JsonWriter json = Overview.beginJson(out);
    json.name("rows").value(query.data().rowCount());
    json.name("items").value(query.data().itemCount());
    json.name("family").value(itemsets.family().id());
    json.name("maxArity");
    if (query.maxSize() == Query.ANY_SIZE) {
      json.nullValue();
    } else {
      json.value(query.maxSize());
    }
    json.name("miner").value(itemsets.miner().name());
    return json.name("support").value(query.minSupport());
  }
}
