package lamp.io.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.api.Outcome;
import lamp.io.internal.format.ColumnSummary;
import lamp.io.internal.format.DataFile;
import lamp.io.internal.format.FormatOption;
import lamp.io.internal.format.Parsed;
import lamp.io.internal.format.WantedItems;
import lamp.io.internal.join.FollowUp;
import lamp.io.internal.source.Options;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.Cells;
import lamp.stats.CovariateStrata;
import org.jspecify.annotations.Nullable;

/** Runs the steps of a reading: parse, find labels and covariates, keep full rows, make items. */
public final class Loader {
  /** Numbers with no more values than this may be the codes of classes. */
  private static final int FEW_VALUES = 10;

  private final ReadContext context;
  private final Options options;
  private final DataFile data;
  private final Parsed parsed;
  private Map<String, Integer> classes = Map.of();
  private Map<String, String> misfits = Map.of();

  private Loader(Path path, ReadContext context) {
    this.context = context;
    options = context.options();
    data = Formats.read(path, context);
    parsed = data.parsed();
  }

  /** Reads the data and the files that go with it. */
  public static LoadedStudy load(Path data, Options options) {
    options.check();
    ReadContext context = new ReadContext(options);
    try {
      return new Loader(data, context).load();
    } catch (InputException e) {
      throw context.withSuggestions(e);
    }
  }

  private LoadedStudy load() {
    if (parsed.rowCount() == 0) {
      throw data.source().error("The file has no rows. Check that it was written in full.");
    }
    StudyColumns columns = new StudyColumns(data, context);
    int[] rows = columns.keepCompleteRows();
    int leftOut = parsed.rowCount() - rows.length;
    Cells labels = columns.labels();
    List<Outcome> outcomes = labels == null ? List.of() : outcomes(labels, columns.time());
    Dataset dataset = withNames(items(rows), rows);
    if (labels != null
        && labels.valueCount() == 2
        && columns.time() == null
        && options.items == null) {
      suggestTime(labels, columns.possibleTimes());
    }
    Cells arms = columns.treatment();
    if (arms != null) {
      dataset = dataset.withTreatment(Arms.of(arms, context));
    }
    List<Dataset> datasets = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      datasets.add(dataset.withOutcome(outcome));
    }
    if (outcomes.isEmpty()) {
      datasets.add(dataset);
    }
    List<Cells> covariates = columns.covariates();
    if (!outcomes.isEmpty() && parsed.hasSexLinkedItems()) {
      covariates = Sexes.addTo(covariates, data, rows, context);
    } else if (!outcomes.isEmpty()
        && options.earlier.covariates().contains(Sexes.NAME)
        && options.covariates.isEmpty()) {
      covariates = Sexes.addIfKnown(covariates, parsed.sexes(), rows);
    }
    CovariateStrata strata =
        covariates.isEmpty() ? null : stratify(datasets, new Covariates(covariates, context));
    return new LoadedStudy(data, datasets, leftOut, classes, strata, misfits, context);
  }

  private Dataset items(int[] rows) {
    if (options.items != null) {
      WantedItems wanted = new WantedItems(options.items);
      parsed.judge(rows, wanted);
      misfits = Collections.unmodifiableMap(wanted.misfits());
      return wanted.dataset(rows.length);
    }
    Dataset dataset = parsed.items(rows);
    if (dataset.itemNames().isEmpty()) {
      context.notice(data.source(), "No row holds any item.");
    }
    return dataset;
  }

  /** Strata may be cut from a risk that is fitted to the outcome, so each class gets its own. */
  private @Nullable CovariateStrata stratify(List<Dataset> datasets, Covariates covariates) {
    CovariateStrata first = null;
    for (int index = 0; index < datasets.size(); index++) {
      CovariateStrata own = covariates.strata(datasets.get(index));
      first = first == null ? own : first;
      datasets.set(index, own.addTo(datasets.get(index)));
    }
    return first;
  }

  private List<Outcome> outcomes(Cells labels, @Nullable Cells time) {
    if (time != null) {
      return List.of(Events.survival(labels, time, context));
    }
    if (options.eachClass) {
      classes = Outcomes.classes(labels);
      return Outcomes.eachClass(labels);
    }
    if (options.numericOutcome) {
      return List.of(Outcomes.numeric(labels));
    }
    String positive = Outcomes.chosen(labels, options);
    try {
      boolean measured = options.anyOutcome && positive == null && Outcomes.areMeasurements(labels);
      return List.of(measured ? measured(labels) : binary(labels, positive));
    } catch (InputException lack) {
      StudyColumns.excuse(lack, context);
      return List.of();
    }
  }

  private Outcome measured(Cells labels) {
    Outcome outcome = Outcomes.numeric(labels);
    if (labels.valueCount() <= FEW_VALUES && labels.isWhole()) {
      context.notice(
          labels.source(),
          ("The " + labels.valueCount() + " values of " + Words.quote(labels.name()))
              + " were read as numbers. If they are classes, give `eachClass()` or `positive()`.");
    }
    return outcome;
  }

  private Outcome binary(Cells labels, @Nullable String positive) {
    if (Outcomes.areClasses(labels) || positive != null) {
      classes = Outcomes.classes(labels);
    }
    boolean guessed =
        options.label == null
            && options.labels == null
            && data.format().options().contains(FormatOption.LABEL);
    Outcome outcome = Outcomes.binary(labels, positive, guessed);
    if (options.positive == null) {
      Outcomes.noteCoding(labels, outcome, context);
    }
    if (labels.valueCount() > 2) {
      context.notice(
          labels.source(),
          "Of the classes "
              + Words.list(labels.texts())
              + ", all but "
              + Words.quote(outcome.positiveClass().orElseThrow())
              + " count as negative.");
    }
    return outcome;
  }

  /** A status without its time makes whatever goes with a longer follow-up look like a risk. */
  private void suggestTime(Cells status, List<String> inLabels) {
    List<String> names = new ArrayList<>(inLabels);
    if (options.labels == null && !parsed.columnNames().isEmpty()) {
      for (ColumnSummary column : parsed.columns()) {
        if (column.role().equals("numeric") && FollowUp.isNamedLike(column.name())) {
          names.add(column.name());
        }
      }
    }
    String time = names.isEmpty() ? null : FollowUp.closest(names, status.name());
    if (time != null) {
      context.notice(
          status.source(),
          (Words.quote(time) + " looks like the time to the event in " + Words.quote(status.name()))
              + (". If it is, give `time("
                  + Outcomes.argument(time)
                  + ")`: without it, whatever goes")
              + " with a longer follow-up looks like a risk.");
    }
  }

  /** Names the rows as the file does, or else by their numbers before any was left out. */
  private Dataset withNames(Dataset dataset, int[] rows) {
    List<String> names = parsed.rowNames();
    if (names.isEmpty() && rows.length == parsed.rowCount()) {
      return dataset;
    }
    List<String> ids = new ArrayList<>(rows.length);
    for (int row : rows) {
      ids.add(names.isEmpty() ? Integer.toString(row + 1) : names.get(row));
    }
    return dataset.withRowIds(ids);
  }
}
