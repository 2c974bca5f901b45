package lamp.io.internal.format;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import lamp.api.Dataset;
import lamp.api.RowSet;
import lamp.api.Transactions;
import lamp.io.internal.source.Limits;
import lamp.io.internal.source.Lines;
import lamp.io.internal.source.Options;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Text;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.Vocabulary;

/**
 * The k-mers or unitigs that fsm-lite and unitig-counter write for pyseer: on each line a sequence,
 * a bar, and the samples that hold it, as in {@code ACGT | s1:1 s2:3}.
 */
public final class KmerFormat implements InputFormat {
  @Override
  public String name() {
    return "kmers";
  }

  @Override
  public String description() {
    return "a k-mer on each line, with the samples that hold it, as pyseer reads them";
  }

  @Override
  public Set<FormatOption> options() {
    return Set.of();
  }

  @Override
  public boolean matchesHeader(Text text, Options options) {
    boolean held = false;
    for (String line : text.sample()) {
      List<String> words = CellText.words(line);
      if (!isKmer(words) || (words.size() > 2 && countStart(words.get(2)) < 0)) {
        return false;
      }
      held |= words.size() > 2;
    }
    return held;
  }

  private static boolean isKmer(List<String> words) {
    return words.size() > 1 && words.get(1).equals("|");
  }

  /** Where the count starts in sample:count; negative if the word is no such pair. */
  private static int countStart(String pair) {
    int colon = pair.lastIndexOf(':');
    return colon > 0 && CellText.isDigits(pair.substring(colon + 1)) ? colon + 1 : -1;
  }

  @Override
  public DataFile read(InputFile file) {
    Kmers kmers = new Kmers(file.source(), file.context());
    try (Lines lines = file.text().lines()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        file.context().checkCancelled();
        List<String> words = CellText.words(line);
        if (!words.isEmpty()) {
          kmers.add(words, lines);
        }
      }
    }
    return file.parsedAs(this, kmers);
  }

  /** A row for each sample, and packed rows for each sequence. */
  private static final class Kmers implements Parsed {
    private final Source source;
    private final NameFilter filter;
    private final Vocabulary samples = new Vocabulary();
    private final Map<String, RowSet> holders = new LinkedHashMap<>();

    Kmers(Source source, ReadContext context) {
      this.source = source;
      filter = new NameFilter(source, context);
    }

    void add(List<String> words, Lines lines) {
      if (!isKmer(words)) {
        throw lines.error(
            "The line should be a sequence, a bar and samples, as in ACGT | s1:1 s2:1. Correct it.");
      }
      BitSet rows = new BitSet();
      for (String pair : words.subList(2, words.size())) {
        int count = countStart(pair);
        if (count < 0) {
          throw lines.error(
              Words.quote(pair) + " is not a sample with its count. Write it as s1:1.");
        }
        int row = samples.code(pair.substring(0, count - 1), lines.number());
        rows.set(row, rows.get(row) || !"0".equals(FimiFormat.itemNumber(pair.substring(count))));
      }
      String sequence = words.get(0);
      if (filter.keeps(sequence)
          && holders.put(sequence, RowSet.ofWords(rows.toLongArray())) != null) {
        throw lines.error(Words.quote(sequence) + " is also on an earlier line. Remove one.");
      }
      Limits.checkItems(source, holders.size());
    }

    @Override
    public int rowCount() {
      return samples.texts().size();
    }

    @Override
    public Cells label() {
      throw source.error("The file has k-mers but no outcome. Give one with `labels(FILE)`.");
    }

    @Override
    public List<String> rowNames() {
      return Collections.unmodifiableList(samples.texts());
    }

    @Override
    public boolean addEmptyRow(String name) {
      int rows = rowCount();
      return samples.code(name, 0) == rows;
    }

    @Override
    public Dataset items(int[] kept) {
      filter.report();
      UnaryOperator<RowSet> selection = RowSet.of(kept).selection();
      List<String> names = new ArrayList<>();
      List<RowSet> columns = new ArrayList<>();
      for (Map.Entry<String, RowSet> kmer : holders.entrySet()) {
        RowSet rows =
            kept.length == rowCount() ? kmer.getValue() : selection.apply(kmer.getValue());
        if (rows.size() > 0) {
          names.add(kmer.getKey());
          columns.add(rows);
        }
      }
      return Dataset.of(Transactions.ofColumns(kept.length, columns), names);
    }
  }
}
