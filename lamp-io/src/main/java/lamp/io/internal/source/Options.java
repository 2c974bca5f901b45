package lamp.io.internal.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import lamp.api.InputException;
import lamp.api.Item;
import lamp.api.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * The choices of a {@code DataReader}; only a fresh copy is ever changed. Null or 0 means not
 * given.
 */
public final class Options {
  private static final int DEFAULT_BINS = 3;

  public @Nullable String format;
  public @Nullable String encoding;
  public boolean noOutcome;
  public boolean numericOutcome;
  public boolean optionalOutcome;
  public @Nullable Path labels;
  public @Nullable String label;
  public @Nullable String positive;
  public boolean noHeader;
  public @Nullable String id;
  public List<String> ignore = List.of();
  public List<String> absent = List.of();
  public boolean negations;
  public int bins;
  public @Nullable String sheet;
  public @Nullable String model;
  public double maxMaf;
  public List<String> covariates = List.of();
  public @Nullable Path covariateFile;
  public @Nullable String item;
  public @Nullable String value;
  public List<String> split = List.of();
  public List<String> pool = List.of();
  public boolean presence;
  public boolean transpose;
  public int headerRows;
  public boolean matchedOnly;
  public boolean eachClass;
  public Monitor monitor = Monitor.NONE;
  public boolean anyOutcome;
  public boolean cuts;

  /** The user's own cut points, ascending and distinct, by the column as the user wrote it. */
  public Map<String, List<Double>> cut = Map.of();

  /** The user's orders of categories, lowest first, by the column as the user wrote it. */
  public Map<String, List<String>> order = Map.of();

  public int covariateBins;
  public @Nullable String time;
  public @Nullable String treatment;

  /** The control arm and then the treated one, or neither. */
  public List<String> arms = List.of();

  public @Nullable Path extract;
  public @Nullable String labelsSheet;
  public boolean heteroplasmy;
  public boolean poolSexes;

  /** The items to judge, in place of those that the data would make. */
  public @Nullable List<Item> items;

  /** What the result that is being applied was about. */
  public EarlierStudy earlier = EarlierStudy.NONE;

  /** The same choices. */
  public Options copy() {
    Options copy = new Options();
    copy.format = format;
    copy.encoding = encoding;
    copy.noOutcome = noOutcome;
    copy.numericOutcome = numericOutcome;
    copy.optionalOutcome = optionalOutcome;
    copy.labels = labels;
    copy.label = label;
    copy.positive = positive;
    copy.noHeader = noHeader;
    copy.id = id;
    copy.ignore = ignore;
    copy.absent = absent;
    copy.negations = negations;
    copy.bins = bins;
    copy.sheet = sheet;
    copy.model = model;
    copy.maxMaf = maxMaf;
    copy.covariates = covariates;
    copy.covariateFile = covariateFile;
    copy.item = item;
    copy.value = value;
    copy.split = split;
    copy.pool = pool;
    copy.presence = presence;
    copy.transpose = transpose;
    copy.headerRows = headerRows;
    copy.matchedOnly = matchedOnly;
    copy.eachClass = eachClass;
    copy.monitor = monitor;
    copy.anyOutcome = anyOutcome;
    copy.cuts = cuts;
    copy.cut = cut;
    copy.order = order;
    copy.covariateBins = covariateBins;
    copy.time = time;
    copy.treatment = treatment;
    copy.arms = arms;
    copy.extract = extract;
    copy.labelsSheet = labelsSheet;
    copy.heteroplasmy = heteroplasmy;
    copy.poolSexes = poolSexes;
    copy.earlier = earlier;
    copy.items = items;
    return copy;
  }

  /** The number of ranges for a numeric column. */
  public int binCount() {
    return bins == 0 ? DEFAULT_BINS : bins;
  }

  /** The label column, if it is one of the data's own. */
  public @Nullable String ownLabel() {
    return labels == null ? label : null;
  }

  /** The column of times, if it is one of the data's own. It lies beside the label. */
  public @Nullable String ownTime() {
    return labels == null ? time : null;
  }

  /** The covariate columns that are the data's own. */
  public List<String> ownCovariates() {
    return covariateFile == null ? covariates : List.of();
  }

  /** Whether some option speaks of columns or a header, so that the data should be a table. */
  public boolean expectsTable() {
    return id != null || needsTable();
  }

  /** Whether some option means nothing for lists of items, even if each starts with an id. */
  public boolean needsTable() {
    return noHeader
        || ownLabel() != null
        || ownTime() != null
        || (id != null && !id.equals("1"))
        || !ignore.isEmpty()
        || item != null
        || !split.isEmpty()
        || !pool.isEmpty()
        || presence
        || transpose
        || headerRows != 0;
  }

  /** Refuses options that contradict each other, whatever the format. */
  public void check() {
    checkOutcome();
    refuse(
        transpose && item != null,
        "`transpose()` and `item()` describe different shapes. Leave one out.");
    refuse(
        value != null && item == null,
        "`value()` goes with `item()`, which names the column of the variables' names. Add it.");
    refuse(
        noHeader && headerRows != 0,
        "`headerRows()` and `noHeader()` contradict each other. Leave one out.");
    refuse(
        matchedOnly && labels == null && covariateFile == null,
        "`matchedOnly()` has no effect without `labels()` or `covariateFile()`. Leave it out.");
    refuse(
        labelsSheet != null && labels == null,
        "`labelsSheet()` has no effect without `labels()`. For the data's sheet, give `sheet()`.");
    refuse(
        covariateBins != 0 && covariates.isEmpty() && covariateFile == null,
        "`covariateBins()` has no effect without `covariates()` or `covariateFile()`. Leave it out.");
    refuse(
        !arms.isEmpty() && treatment == null,
        "`arms()` picks two values of the column that `treatment()` names. Add it.");
  }

  private void checkOutcome() {
    refuse(
        numericOutcome && positive != null,
        "`positive()` names a class, but a numeric outcome has none. Leave it out.");
    refuse(
        numericOutcome && eachClass,
        "`eachClass()` needs classes, but a numeric outcome has none. Leave it out.");
    refuse(
        eachClass && positive != null,
        "`eachClass()` makes each class positive in turn, so it cannot go with `positive()`. Leave one out.");
    refuse(
        time != null && numericOutcome,
        "`time()` makes the outcome a time to an event, which only `test(logrank)` takes. Leave out the other test.");
    refuse(
        time != null && eachClass,
        "`eachClass()` cannot go with `time()`. Name one kind of event with `positive()`; the others then count as censored.");
    String unused = " has no effect where no outcome is used. Leave it out.";
    refuse(noOutcome && positive != null, "`positive()`" + unused);
    refuse(noOutcome && labels != null, "`labels()`" + unused);
    refuse(noOutcome && eachClass, "`eachClass()`" + unused);
  }

  private static void refuse(boolean conflict, String message) {
    if (conflict) {
      throw new InputException(message);
    }
  }
}
