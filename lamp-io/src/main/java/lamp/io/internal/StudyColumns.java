package lamp.io.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lamp.api.InputException;
import lamp.io.internal.format.DataFile;
import lamp.io.internal.format.Parsed;
import lamp.io.internal.item.MissingCodes;
import lamp.io.internal.join.SideFile;
import lamp.io.internal.source.Options;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.Cells;
import org.jspecify.annotations.Nullable;

/**
 * The columns that say something of each row besides its items, from whichever file holds them: the
 * label, the time, the treatment and the covariates.
 */
final class StudyColumns {
  private final DataFile data;
  private final Parsed parsed;
  private final ReadContext context;
  private final Options options;
  private @Nullable Cells labels;
  private @Nullable Cells time;
  private @Nullable Cells treatment;
  private List<Cells> covariates = List.of();
  private List<String> possibleTimes = List.of();

  /** Reads the side files. That may add rows to the data, or drop blank ones from its end. */
  StudyColumns(DataFile data, ReadContext context) {
    this.data = data;
    this.parsed = data.parsed();
    this.context = context;
    this.options = context.options();
    if (!options.noOutcome) {
      findOutcome();
    }
    findCovariates();
    String arms = options.treatment != null ? options.treatment : options.earlier.treatment();
    if (arms != null && (options.treatment != null || labels != null)) {
      findTreatment(arms);
    }
  }

  private void findOutcome() {
    boolean typed = parsed.isTyped();
    if (options.labels != null) {
      SideFile.Joined joined = SideFile.labels(options.labels, data, context);
      labels = joined.values().get(0);
      time = joined.time();
      treatment = joined.treatment();
      possibleTimes = joined.possibleTimes();
      typed = joined.typed();
    } else {
      try {
        labels = ownLabels();
      } catch (InputException lack) {
        excuse(lack, context);
        return;
      }
      time = options.time != null ? parsed.time() : own(options.earlier.time());
    }
    String timeName = options.time != null ? options.time : options.earlier.time();
    if (timeName != null && time == null) {
      throw labels
          .source()
          .error(
              ("The file has no column "
                      + Words.quote(timeName)
                      + " for the times. Name theirs with")
                  + " `time()`; they must be in the file that has the status.");
    }
    if (time != null && time.name().equals(labels.name())) {
      throw time.source()
          .error(
              ("Column " + Words.quote(time.name()) + " cannot be both the time and the status.")
                  + " Name the status with `label()`.");
    }
    if (!typed) {
      labels = MissingCodes.withoutWords(Outcomes.withoutMissingCodes(labels, context), context);
      // SAS and Stata write a dot for a missing number.
      time = time == null ? null : MissingCodes.withoutWords(time.without("."), context);
    }
  }

  private Cells ownLabels() {
    Cells earlier = options.label == null ? own(options.earlier.label()) : null;
    Cells own = earlier != null ? earlier : parsed.label();
    if (own.valueCount() == 0) {
      throw own.source()
          .error(
              ("Every value of " + Words.quote(own.name()) + " is missing.")
                  + " Give the outcome with `labels(FILE)`.");
    }
    return own;
  }

  /** The data's own column of this name, if there is one. */
  private @Nullable Cells own(@Nullable String name) {
    return name == null ? null : parsed.column(name);
  }

  /** Turns the lack of an outcome into a notice where none is needed, and else throws it. */
  static void excuse(InputException lack, ReadContext context) {
    Options options = context.options();
    if (!options.optionalOutcome
        || options.positive != null
        || (options.eachClass && options.earlier.label() == null)) {
      throw lack;
    }
    context.notice(String.valueOf(lack.getMessage()));
  }

  private void findCovariates() {
    if (options.covariateFile == null) {
      covariates = new ArrayList<>(parsed.covariates());
      boolean asEarlier = options.covariates.isEmpty() && labels != null;
      for (String name : asEarlier ? options.earlier.covariates() : List.<String>of()) {
        Cells column = own(name);
        if (column != null) {
          covariates.add(column);
        }
      }
      covariates = withoutWords(covariates, parsed.isTyped());
      return;
    }
    List<Cells> taken = new ArrayList<>();
    for (Cells cells : new Cells[] {labels, time}) {
      if (cells != null) {
        taken.add(cells);
      }
    }
    SideFile.Joined joined = SideFile.covariates(options.covariateFile, data, context, taken);
    covariates = withoutWords(joined.values(), joined.typed());
    treatment = treatment == null ? joined.treatment() : treatment;
  }

  private List<Cells> withoutWords(List<Cells> columns, boolean typed) {
    List<Cells> known = new ArrayList<>();
    for (Cells cells : columns) {
      known.add(typed ? cells : MissingCodes.withoutWords(cells, context));
    }
    return known;
  }

  private void findTreatment(String name) {
    Cells own = options.treatment != null ? parsed.treatment() : own(name);
    Cells found = own == null ? treatment : own;
    if (found == null) {
      throw data.source()
          .error(
              ("There is no column " + Words.quote(name) + " for `treatment()`, here or in a file")
                  + " of `labels()` or `covariateFile()`. Add it to one of them.");
    }
    List<Cells> others = new ArrayList<>(covariates);
    if (labels != null) {
      others.add(labels);
    }
    for (Cells other : others) {
      if (other.name().equals(found.name())) {
        throw found
            .source()
            .error(
                ("Column " + Words.quote(found.name()) + " cannot be the treatment and also the")
                    + " outcome or a covariate. Name it in one setting only.");
      }
    }
    treatment = Arms.picked(found, context);
  }

  /** Leaves out the rows that lack a value, with a notice for each column. Returns the others. */
  int[] keepCompleteRows() {
    int[] rows = new int[parsed.rowCount()];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = row;
    }
    rows = withValue(rows, labels, "label");
    rows = withValue(rows, time, "time");
    rows = withValue(rows, treatment, Arms.chosen(options).isEmpty() ? "treatment" : "chosen arm");
    for (Cells covariate : covariates) {
      rows = withValue(rows, covariate, "value for the covariate " + Words.quote(covariate.name()));
    }
    if (rows.length < parsed.rowCount()) {
      labels = labels == null ? null : labels.select(rows);
      time = time == null ? null : time.select(rows);
      treatment = treatment == null ? null : treatment.select(rows);
      List<Cells> kept = new ArrayList<>();
      for (Cells covariate : covariates) {
        kept.add(covariate.select(rows));
      }
      covariates = kept;
    }
    return rows;
  }

  private int[] withValue(int[] rows, @Nullable Cells cells, String what) {
    if (cells == null || cells.missingCount() == 0) {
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

  @Nullable Cells labels() {
    return labels;
  }

  @Nullable Cells time() {
    return time;
  }

  @Nullable Cells treatment() {
    return treatment;
  }

  List<Cells> covariates() {
    return covariates;
  }

  /** The unused columns of the file of labels that look like times to an event. */
  List<String> possibleTimes() {
    return possibleTimes;
  }
}
