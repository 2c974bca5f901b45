package lamp.io.internal.format;

import java.util.List;
import java.util.Set;

/** A table that is read as {@link CsvFormat} is: the separator is found from the text. */
public final class TsvFormat implements InputFormat {
  @Override
  public String name() {
    return "tsv";
  }

  @Override
  public String description() {
    return "a table with tabs or spaces between its cells";
  }

  @Override
  public Set<FormatOption> options() {
    return new CsvFormat().options();
  }

  @Override
  public List<String> extensions() {
    return List.of("tsv", "tab");
  }

  @Override
  public DataFile read(InputFile file) {
    return new CsvFormat().read(file);
  }
}
