package lamp.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lamp.api.Dataset;
import lamp.api.Locus;
import lamp.io.internal.LoadedStudy;
import lamp.io.internal.format.ColumnSummary;
import lamp.io.internal.format.DataFile;
import lamp.io.internal.source.Source;
import lamp.stats.CovariateStrata;

/** Shows a finished reading through the public interfaces, and keeps none of its working data. */
record StudyReading(
    Dataset dataset,
    List<Dataset> classDatasets,
    String format,
    String encoding,
    int rowsLeftOut,
    Map<String, Integer> classes,
    List<Column> columns,
    List<String> notices,
    List<Input> files,
    List<Locus> loci,
    Map<String, String> misfits,
    Optional<Reading.Strata> strata)
    implements Reading {

  static Reading of(LoadedStudy study) {
    DataFile data = study.data();
    List<Column> columns = new ArrayList<>();
    for (ColumnSummary column : data.parsed().columns()) {
      columns.add(
          new ShownColumn(
              column.number(), column.name(), column.role(), column.detail(), column.items()));
    }
    List<Input> files = new ArrayList<>();
    for (Source source : study.context().sources()) {
      files.add(new ShownInput(source));
    }
    CovariateStrata strata = study.strata();
    return new StudyReading(
        study.datasets().get(0),
        study.context().options().eachClass && !study.classes().isEmpty()
            ? List.copyOf(study.datasets())
            : List.of(),
        data.format().name(),
        data.encoding(),
        study.rowsLeftOut(),
        study.classes(),
        List.copyOf(columns),
        study.context().notices(),
        List.copyOf(files),
        study.context().options().items == null ? List.copyOf(data.parsed().loci()) : List.of(),
        study.misfits(),
        strata == null
            ? Optional.empty()
            : Optional.of(new ShownStrata(strata.description(), strata.cutFromNumbers())));
  }

  private record ShownColumn(
      int number, String name, String role, String detail, List<String> items) implements Column {}

  private record ShownStrata(String description, boolean cutFromNumbers)
      implements Reading.Strata {}

  private record ShownInput(Source source) implements Input {
    @Override
    public String name() {
      return source.name();
    }

    @Override
    public String sha256() {
      return source.sha256();
    }
  }
}
