package lamp.io.internal.format;

import java.util.List;
import java.util.Set;
import lamp.io.internal.source.Options;
import lamp.io.internal.source.Text;
import lamp.io.internal.table.Arff;

/** Weka's format, a table whose last attribute is the outcome. */
public final class ArffFormat implements InputFormat {
  @Override
  public String name() {
    return "arff";
  }

  @Override
  public String description() {
    return "Weka's ARFF, dense or sparse";
  }

  @Override
  public Set<FormatOption> options() {
    return FormatOption.ofColumnsAnd();
  }

  @Override
  public List<String> extensions() {
    return List.of("arff");
  }

  @Override
  public boolean matchesHeader(Text text, Options options) {
    return Arff.recognises(text);
  }

  @Override
  public DataFile read(InputFile file) {
    return file.parsedAs(
        this,
        new WideTable(
            Arff.parse(file.text(), file.context()), file.context(), WideTable.Layout.ARFF));
  }
}
