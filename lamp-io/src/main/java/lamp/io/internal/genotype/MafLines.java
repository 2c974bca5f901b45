package lamp.io.internal.genotype;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import lamp.io.internal.source.Limits;
import lamp.io.internal.source.Lines;
import lamp.io.internal.source.Text;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Delimited;
import lamp.io.internal.table.Records;

/** A cursor over the lines of a MAF that are neither blank nor remarks, however it was saved. */
abstract class MafLines implements AutoCloseable {
  /** The lines of a text, split at tabs unless its header has commas or semicolons instead. */
  static MafLines of(Text text) {
    String header = firstLine(text);
    char separator = header.indexOf('\t') >= 0 ? '\t' : header.indexOf(';') >= 0 ? ';' : ',';
    return separator == '\t' || !mentionsGenes(header)
        ? new Tabbed(text.lines())
        : of(Delimited.open(text, separator));
  }

  static MafLines of(Records records) {
    return new Quoted(records);
  }

  /** A quick test, which the header of a MAF passes. */
  static boolean mayBeMaf(Text text) {
    return mentionsGenes(firstLine(text));
  }

  private static boolean mentionsGenes(String line) {
    return line.toLowerCase(Locale.ROOT).contains("hugo_symbol");
  }

  private static String firstLine(Text text) {
    try (Tabbed lines = new Tabbed(text.lines())) {
      return lines.next() ? lines.line : "";
    }
  }

  /** Moves to the next line, if there is one. */
  abstract boolean next();

  /** The number of the line in its file, from 1. */
  abstract int number();

  /** The number of cells. */
  abstract int size();

  abstract String text(int index);

  /** False if no cell is this text. */
  abstract boolean mayHold(String text);

  @Override
  public abstract void close();

  /** The cell without padding; empty if there is none at this index. */
  final String cell(int index) {
    return index < 0 || index >= size() ? "" : text(index);
  }

  final List<String> cells() {
    List<String> cells = new ArrayList<>();
    for (int index = 0; index < size(); index++) {
      cells.add(text(index));
    }
    return cells;
  }

  /** The format itself. A quote is plain text in it, but R puts a pair around each cell. */
  private static final class Tabbed extends MafLines {
    private final Lines lines;
    private String line = "";

    /** Where each cell starts, and last where another would. */
    private int[] starts = new int[16];

    private int size;

    Tabbed(Lines lines) {
      this.lines = lines;
    }

    @Override
    boolean next() {
      String read = lines.next();
      while (read != null && (read.isBlank() || read.startsWith("#") || read.startsWith("\"#"))) {
        read = lines.next();
      }
      line = read == null ? "" : read;
      for (size = 0; starts[size] <= line.length() && size < Limits.COLUMNS; size++) {
        int tab = line.indexOf('\t', starts[size]);
        starts = size + 1 < starts.length ? starts : Arrays.copyOf(starts, 2 * starts.length);
        starts[size + 1] = (tab < 0 ? line.length() : tab) + 1;
      }
      return read != null;
    }

    @Override
    int number() {
      return lines.number();
    }

    @Override
    int size() {
      return size;
    }

    @Override
    String text(int index) {
      String cell = CellText.clean(line.substring(starts[index], starts[index + 1] - 1));
      boolean quoted = cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
      return quoted ? cell.substring(1, cell.length() - 1) : cell;
    }

    @Override
    boolean mayHold(String text) {
      return line.contains(text);
    }

    @Override
    public void close() {
      lines.close();
    }
  }

  /** A CSV file or a workbook. */
  private static final class Quoted extends MafLines {
    private final Records records;
    private Records.Row row = new Records.Row(List.of(), 1);

    Quoted(Records records) {
      this.records = records;
    }

    @Override
    boolean next() {
      Records.Row read = records.next();
      while (read != null && (read.filled() == 0 || read.get(0).startsWith("#"))) {
        read = records.next();
      }
      row = read == null ? new Records.Row(List.of(), row.line()) : read;
      return read != null;
    }

    @Override
    int number() {
      return row.line();
    }

    @Override
    int size() {
      return row.size();
    }

    @Override
    String text(int index) {
      return CellText.clean(row.get(index));
    }

    @Override
    boolean mayHold(String text) {
      return row.cells().contains(text);
    }

    @Override
    public void close() {
      records.close();
    }
  }
}
