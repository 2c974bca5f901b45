package lamp.benchmark;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A section's results. Its Markdown and JSON files are rewritten after every row. */
final class Table {
  private final Bench bench;
  private final String name;
  private final String caption;
  private final List<String> columns;
  private final Map<String, Row> rows = new LinkedHashMap<>();

  /** A case's cells as text, and the ratios among them. */
  record Row(String name, List<String> cells, List<Ratio> ratios) {}

  /** When only some cases are chosen, the rows that an earlier run wrote for the others stay. */
  Table(Bench bench, String name, String caption, String... columns) {
    this.bench = bench;
    this.name = name;
    this.caption = caption;
    this.columns = List.of(columns);
    if (bench.someCasesOnly()) {
      load(bench.out(), name).forEach(row -> rows.put(row.name(), row));
    }
  }

  static List<Row> load(Path folder, String name) {
    Path file = folder.resolve(name + ".json");
    try {
      return Files.exists(file)
          ? List.of(new Gson().fromJson(Files.readString(file), Row[].class))
          : List.of();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Measures each of the cases that was chosen. One that fails does not end the others. */
  void fill(List<String> cases, Function<String, List<Object>> measure) {
    for (String each : bench.chosen(cases)) {
      add(each, measure);
    }
  }

  void add(String row, Function<String, List<Object>> measure) {
    List<String> cells = new ArrayList<>(List.of(row));
    List<Ratio> ratios = new ArrayList<>();
    try {
      for (Object cell : measure.apply(row)) {
        cells.add(cell.toString());
        if (cell instanceof Ratio ratio) {
          ratios.add(ratio);
          ratio.shortfall().ifPresent(text -> System.err.println(ratio.label() + ": " + text));
        }
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      bench.noteFailure();
      cells.add("**failed**: " + e.toString().replaceAll("[\\s|]+", " "));
    }
    cells.addAll(Collections.nCopies(columns.size() + 1 - cells.size(), ""));
    System.err.println(name + ": " + String.join(" | ", cells));
    save(new Row(row, cells, ratios));
  }

  private synchronized void save(Row row) {
    rows.put(row.name(), row);
    StringBuilder text = new StringBuilder(caption).append("\n\n");
    text.append("| case | ").append(String.join(" | ", columns)).append(" |\n");
    text.append("|---".repeat(columns.size() + 1)).append("|\n");
    for (Row each : rows.values()) {
      text.append("| ").append(String.join(" | ", each.cells())).append(" |\n");
    }
    try {
      Files.writeString(bench.out().resolve(name + ".md"), text);
      Files.writeString(bench.out().resolve(name + ".json"), new Gson().toJson(rows.values()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
