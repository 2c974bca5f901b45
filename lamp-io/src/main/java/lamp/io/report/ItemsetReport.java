package lamp.io.report;

import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import lamp.stats.mining.FrequentItemsets;

/**
 * Frequent itemsets, written as they are mined.
 *
 * @deprecated use {@link lamp.report.ItemsetReport}
 */
@Deprecated(since = "1.2.0")
@SuppressWarnings("InlineMeSuggester")
public final class ItemsetReport {
  private final lamp.report.ItemsetReport current;

  private ItemsetReport(lamp.report.ItemsetReport current) {
    this.current = current;
  }

  /** As {@link lamp.report.ItemsetReport#of}. */
  public static ItemsetReport of(FrequentItemsets itemsets, List<String> itemNames) {
    return new ItemsetReport(lamp.report.ItemsetReport.of(itemsets, itemNames));
  }

  /** As {@link lamp.report.ItemsetReport#formatOf}. */
  public static Report.Format formatOf(Path file) {
    return Report.Format.valueOf(lamp.report.ItemsetReport.formatOf(file).name());
  }

  /** Mines and writes the itemsets, and returns their number. */
  public long write(Writer out, Report.Format format) throws IOException {
    return current.write(out, format.current());
  }

  /** The same into a file. */
  public long write(Path file) {
    return current.write(file);
  }

  /** As {@link lamp.report.ItemsetReport#writeCount}. */
  public void writeCount(BigInteger count, Writer out, Report.Format format) throws IOException {
    current.writeCount(count, out, format.current());
  }
}
