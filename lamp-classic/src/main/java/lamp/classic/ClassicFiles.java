package lamp.classic;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lamp.api.InputException;
import lamp.api.Monitor;
import lamp.api.Outcome;
import lamp.api.Transactions;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * lamp.py's two files, read by its rules. The general reader guesses what each column is, and may
 * leave some out; here every column is an item, and nothing is guessed.
 */
final class ClassicFiles {
  private final Path itemFile;
  private final Path valueFile;
  private final boolean binary;
  private final Monitor monitor;
  private final List<String> itemNames = new ArrayList<>();
  private final Map<String, Integer> rowOfName = new LinkedHashMap<>();
  private Transactions.Builder rows = Transactions.builder();
  private int[] buffer = new int[0];
  private double[] values = new double[0];

  private interface RecordReader {
    void read(CSVRecord cells, long line);
  }

  ClassicFiles(Path itemFile, Path valueFile, boolean binary, Monitor monitor) {
    this.itemFile = itemFile;
    this.valueFile = valueFile;
    this.binary = binary;
    this.monitor = monitor;
    read(itemFile, this::startItems, this::readItems);
    if (rowOfName.isEmpty()) {
      throw new InputException(itemFile + " has no rows. It needs a header, then a row a sample.");
    }
    read(valueFile, this::startValues, this::readValue);
    rowOfName.forEach(
        (name, row) -> {
          if (Double.isNaN(values[row])) {
            throw new InputException(
                "'" + name + "' is in " + itemFile + " but has no value in " + valueFile + ".");
          }
        });
    if (Arrays.stream(values).allMatch(value -> value == values[0])) {
      throw new InputException(
          "All the values in " + valueFile + " are the same, so there is nothing to test.");
    }
  }

  List<String> itemNames() {
    return itemNames;
  }

  Transactions transactions() {
    return rows.build(itemNames.size());
  }

  Outcome outcome() {
    if (!binary) {
      return Outcome.numeric("value", values);
    }
    boolean[] positive = new boolean[values.length];
    for (int row = 0; row < values.length; row++) {
      positive[row] = values[row] == 1;
    }
    return Outcome.binary("value", "1", positive);
  }

  private void startItems() {
    itemNames.clear();
    rowOfName.clear();
    rows = Transactions.builder();
  }

  private void readItems(CSVRecord cells, long line) {
    if (itemNames.isEmpty()) {
      if (cells.size() < 2) {
        throw fault(itemFile, line, "the header names no item. Separate the columns by commas");
      }
      itemNames.addAll(cells.toList().subList(1, cells.size()));
      buffer = new int[itemNames.size()];
      return;
    }
    if (cells.size() != itemNames.size() + 1) {
      throw fault(
          itemFile, line, cells.size() + " cells, but the header has " + (itemNames.size() + 1));
    }
    String name = cells.get(0).strip();
    if (rowOfName.putIfAbsent(name, rowOfName.size()) != null) {
      throw fault(itemFile, line, "a second row is named '" + name + "'");
    }
    int length = 0;
    for (int item = 0; item < itemNames.size(); item++) {
      String cell = cells.get(item + 1);
      double flag = cell.equals("0") ? 0 : cell.equals("1") ? 1 : number(cell);
      if (flag == 1) {
        buffer[length++] = item;
      } else if (flag != 0) {
        throw fault(itemFile, line, itemNames.get(item) + " is '" + cell + "', not 0 or 1");
      }
    }
    rows.addRow(buffer, length);
  }

  private void startValues() {
    values = new double[rowOfName.size()];
    Arrays.fill(values, Double.NaN);
  }

  private void readValue(CSVRecord cells, long line) {
    if (cells.get(0).startsWith("#")) {
      return;
    }
    if (cells.size() != 2) {
      throw fault(valueFile, line, "there must be two cells, a name and a value");
    }
    String name = cells.get(0).strip();
    double value = number(cells.get(1));
    Integer row = rowOfName.get(name);
    if (!Double.isFinite(value)) {
      String advice = line == 1 ? ". Start a header with #" : "";
      throw fault(valueFile, line, "'" + cells.get(1) + "' is not a finite number" + advice);
    } else if (row == null) {
      throw fault(valueFile, line, "'" + name + "' is not in " + itemFile);
    } else if (!Double.isNaN(values[row])) {
      throw fault(valueFile, line, "a second row is named '" + name + "'");
    } else if (binary && value != 0 && value != 1) {
      throw fault(valueFile, line, cells.get(1) + " is not 0 or 1. For numbers, use -p u_test");
    }
    values[row] = value;
  }

  /** Text that is not UTF-8 is read again as Windows-1252. */
  private void read(Path file, Runnable start, RecordReader reader) {
    if (!Files.isRegularFile(file)) {
      throw new InputException("There is no file " + file + ".");
    }
    try {
      try {
        start.run();
        read(file, StandardCharsets.UTF_8, reader);
      } catch (CharacterCodingException notUnicode) {
        start.run();
        read(file, Charset.forName("windows-1252"), reader);
      }
    } catch (IOException e) {
      throw new InputException("Cannot read " + file + " as CSV text: " + e.getMessage(), e);
    }
  }

  private void read(Path file, Charset charset, RecordReader reader) throws IOException {
    try (BufferedReader text = Files.newBufferedReader(file, charset)) {
      text.mark(1);
      if (text.read() != 0xFEFF) {
        text.reset();
      }
      try (CSVParser parser = CSVFormat.DEFAULT.parse(text)) {
        for (CSVRecord cells : parser) {
          monitor.check();
          reader.read(cells, parser.getCurrentLineNumber());
        }
      }
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  /** NaN for anything but a plain decimal number. */
  private static double number(String cell) {
    try {
      return new BigDecimal(cell.strip()).doubleValue();
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private static InputException fault(Path file, long line, String problem) {
    return new InputException(file + ", line " + line + ": " + problem + ".");
  }
}
