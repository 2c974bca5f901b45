package lamp.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lamp.api.Dataset;
import lamp.report.input.Provenance;

/** The making of a data set, as a reader would tell it. */
record Origin(Dataset dataset, List<String> notices, Optional<Strata> strata)
    implements Provenance {
  static final String SHA256 = "0123456789abcdef".repeat(4);

  record Strata(String description, boolean cutFromNumbers) implements Stratification {}

  record Input(String name, String sha256) implements File {}

  static Origin of(Dataset dataset, String... notices) {
    return new Origin(dataset, List.of(notices), Optional.empty());
  }

  @Override
  public String format() {
    return "csv";
  }

  @Override
  public String encoding() {
    return "UTF-8";
  }

  @Override
  public int rowsLeftOut() {
    return 0;
  }

  @Override
  public Map<String, Integer> classes() {
    return Map.of();
  }

  @Override
  public List<Field> columns() {
    return List.of();
  }

  @Override
  public List<Input> files() {
    return List.of(new Input("study.csv", SHA256));
  }
}
