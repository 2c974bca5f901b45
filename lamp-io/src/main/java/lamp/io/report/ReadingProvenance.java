package lamp.io.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lamp.api.Dataset;
import lamp.io.Reading;
import lamp.report.input.Provenance;

/** A reading, in the terms of a report. */
record ReadingProvenance(Reading reading) implements Provenance {
  @Override
  public Dataset dataset() {
    return reading.dataset();
  }

  @Override
  public String format() {
    return reading.format();
  }

  @Override
  public String encoding() {
    return reading.encoding();
  }

  @Override
  public int rowsLeftOut() {
    return reading.rowsLeftOut();
  }

  @Override
  public Map<String, Integer> classes() {
    return reading.classes();
  }

  @Override
  public List<String> notices() {
    return reading.notices();
  }

  @Override
  public List<Dataset> classDatasets() {
    return reading.classDatasets();
  }

  @Override
  public List<? extends Field> columns() {
    return reading.columns().stream()
        .map(c -> new Made(c.number(), c.name(), c.role(), c.detail(), c.items()))
        .toList();
  }

  @Override
  public List<? extends File> files() {
    return reading.files().stream().map(Read::new).toList();
  }

  @Override
  public Optional<? extends Stratification> strata() {
    return reading.strata().map(s -> new Cut(s.description(), s.cutFromNumbers()));
  }

  private record Made(int number, String name, String role, String detail, List<String> items)
      implements Field {}

  private record Cut(String description, boolean cutFromNumbers) implements Stratification {}

  private record Read(Reading.Input input) implements File {
    @Override
    public String name() {
      return input.name();
    }

    @Override
    public String sha256() {
      return input.sha256();
    }
  }
}
