package lamp.io.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.api.Outcome;
import lamp.io.internal.format.DataFile;
import lamp.io.internal.format.FormatOption;
import lamp.io.internal.format.Parsed;
import lamp.io.internal.source.Options;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.Cells;
import org.jspecify.annotations.Nullable;

/** Runs the steps of a reading: parse, find labels and covariates, keep full rows, make items. */
public final class Loader {
  private final ReadContext context;
  private final Options options;
  private final DataFile data;
  private final Parsed parsed;
  private Map<String, Integer> classes = Map.of();
  private @Nullable Stratification strata;

  private Loader(Path path, ReadContext context) {
    this.context = context;
    options = context.options();
    data = Formats.read(path, context);
    parsed = data.parsed();
  }

  /** Reads the data and the files that go with it. */
  public static Study load(Path data, Options options) {
    options.check();
    ReadContext context = new ReadContext(options);
    try {
      return new Loader(data, context).load();
    } catch (InputException e) {
      throw context.withSuggestions(e);
    }
  }

  /** Reads a file of groups. */
  public static Map<String, Set<String>> groups(Path file, Options options) {
    ReadContext context = new ReadContext(options);
    return Groups.read(context.open(file), context);
  }

  private Study load() {
    if (parsed.rowCount() == 0) {
      throw data.source().error("The file has no rows. Check that it was written in full.");
    }
    Cells written = labels();
    Cells labels = written == null ? null : Outcomes.withoutMissingCodes(written, context);
    List<Cells> covariates =
        options.covariateFile == null
            ? parsed.covariates()
            : SideFile.covariates(options.covariateFile, data, context);
    int[] rows = firstRows(parsed.rowCount());
    if (labels != null) {
      rows = withValue(rows, labels, "label");
    }
    for (Cells covariate : covariates) {
      rows = withValue(rows, covariate, "value for the covariate " + Words.quote(covariate.name()));
    }
    int leftOut = parsed.rowCount() - rows.length;
    List<Outcome> outcomes =
        labels == null ? List.of() : outcomes(leftOut == 0 ? labels : labels.select(rows));
    Dataset dataset = withNames(parsed.items(rows), rows);
    if (dataset.itemNames().isEmpty()) {
      context.notice(data.source(), "No row holds any item.");
    }
    List<Dataset> datasets = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      datasets.add(withStrata(dataset.withOutcome(outcome), covariates, rows));
    }
    if (outcomes.isEmpty()) {
      datasets.add(withStrata(dataset, covariates, rows));
    }
    return new Study(data, datasets, leftOut, classes, strata, context);
  }

  /** Strata may be cut from a risk that is fitted to the outcome, so each class gets its own. */
  private Dataset withStrata(Dataset dataset, List<Cells> covariates, int[] rows) {
    if (covariates.isEmpty()) {
      return dataset;
    }
    Stratification own = Strata.of(covariates, rows, dataset.outcome().orElse(null), context);
    strata = strata == null ? own : strata;
    return dataset.withStrata(own.ofRow());
  }

  private @Nullable Cells labels() {
    if (options.noOutcome) {
      return null;
    }
    if (options.labels != null) {
      return SideFile.labels(options.labels, data, context);
    }
    try {
      Cells labels = parsed.label();
      if (labels.valueCount() == 0) {
        throw labels
            .source()
            .error(
                "Every value of "
                    + Words.quote(labels.name())
                    + " is missing. Give the outcome with --labels FILE.");
      }
      return labels;
    } catch (InputException e) {
      excuse(e);
      return null;
    }
  }

  private List<Outcome> outcomes(Cells labels) {
    if (options.numericOutcome) {
      return List.of(Outcomes.numeric(labels));
    }
    if (options.eachClass) {
      classes = Outcomes.classes(labels);
      return Outcomes.eachClass(labels);
    }
    if (Outcomes.areClasses(labels) || options.positive != null) {
      classes = Outcomes.classes(labels);
    }
    try {
      boolean guessed =
          options.label == null
              && options.labels == null
              && data.format().options().contains(FormatOption.LABEL);
      Outcome outcome = Outcomes.binary(labels, options.positive, guessed);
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
      return List.of(outcome);
    } catch (InputException e) {
      excuse(e);
      return List.of();
    }
  }

  /** Turns the lack of an outcome into a notice where none is needed, and else throws it. */
  private void excuse(InputException lack) {
    if (!options.optionalOutcome || options.positive != null || options.eachClass) {
      throw lack;
    }
    context.notice(String.valueOf(lack.getMessage()));
  }

  /** The numbers from 0 up to the count. */
  static int[] firstRows(int count) {
    int[] rows = new int[count];
    for (int row = 0; row < count; row++) {
      rows[row] = row;
    }
    return rows;
  }

  private int[] withValue(int[] rows, Cells cells, String what) {
    if (cells.missingCount() == 0) {
      return rows;
    }
    int kept = 0;
    for (int row : rows) {
      if (cells.code(row) != Cells.MISSING) {
        rows[kept++] = row;
      }
    }
    if (kept == 0) {
      throw cells
          .source()
          .error("No row has a " + what + ". Check that the right column was chosen.");
    } else if (kept < rows.length) {
      context.notice(
          cells.source(),
          "Left out " + Words.count(rows.length - kept, "row") + " with no " + what + ".");
    }
    return Arrays.copyOf(rows, kept);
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
