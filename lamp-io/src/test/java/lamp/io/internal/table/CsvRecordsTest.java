package lamp.io.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lamp.api.InputException;
import lamp.io.internal.source.Options;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Text;
import lamp.io.internal.table.Records.Row;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CsvRecordsTest {
  @TempDir Path folder;

  /** Each row's line and cells, and then whether the rest was refused. */
  private static List<Object> byLibrary(String text, char separator) throws IOException {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get();
    List<Object> rows = new ArrayList<>();
    try (CSVParser parser = format.parse(new StringReader(text))) {
      int line = 1;
      for (CSVRecord each : parser) {
        rows.add(new Row(each.stream().map(CellText::clean).toList(), line));
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (UncheckedIOException e) {
      rows.add("refused");
    }
    return rows;
  }

  @Test
  void randomTextGivesTheCellsOfCommonsCsv() throws IOException {
    List<String> pieces =
        List.of(
            "a", "bc", ",", ",", "\t", " ", "\n", "\r\n", "\r", "\"", "\"\"", ",\"x,\r\ny\"\"\" ,");
    Random random = new Random(2);
    for (int trial = 0; trial < 1500; trial++) {
      // A long first cell moves the rest across the end of a block.
      StringBuilder text =
          new StringBuilder("z".repeat(trial % 5 == 0 ? 8170 + random.nextInt(30) : 1));
      random
          .ints(random.nextInt(16), 0, pieces.size())
          .forEach(piece -> text.append(pieces.get(piece)));
      char separator = trial % 3 == 0 ? '\t' : ',';
      ReadContext context = new ReadContext(new Options());
      Source source = context.open(Files.writeString(folder.resolve("a.csv"), text));
      List<Object> rows = new ArrayList<>();
      try (Records records = Delimited.open(Text.of(source, context), separator)) {
        for (Row row = records.next(); row != null; row = records.next()) {
          rows.add(row);
        }
      } catch (InputException e) {
        rows.add("refused");
      }
      assertEquals(byLibrary(text.toString(), separator), rows, text::toString);
    }
  }
}
