package lamp.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lamp.api.Dataset;
import lamp.api.Feature;
import lamp.api.InputException;
import lamp.api.Item;
import lamp.api.Outcome;
import lamp.io.internal.LoadedStudy;
import lamp.io.internal.Loader;
import lamp.io.internal.saved.PatternFile;
import lamp.io.internal.saved.SavedPattern;
import lamp.io.internal.source.Options;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Words;
import lamp.stats.Hypothesis;
import lamp.stats.SignificanceTest;
import org.jspecify.annotations.Nullable;

/**
 * Patterns to test on other data: those of an earlier search, from its JSON, or typed ones such as
 * {@code age>=50 & bmi>=30}, one on each line. Immutable.
 *
 * <pre>{@code
 * SavedPatterns saved = SavedPatterns.read(Path.of("result.json"));
 * Reading cohort = saved.inspect(DataReader.defaults(), Path.of("second.csv"));
 * Result result = Lamp.defaults().apply(saved.hypotheses(cohort), cohort.dataset());
 * }</pre>
 */
public final class SavedPatterns {
  private final PatternFile file;
  private final List<SavedPattern> chosen;

  private SavedPatterns(PatternFile file, List<SavedPattern> chosen) {
    this.file = file;
    this.chosen = chosen;
  }

  /**
   * Reads the leads of a result or, if it has none, its patterns. A file that is damaged, or a
   * typed pattern with a mistake, throws {@link InputException}.
   */
  public static SavedPatterns read(Path path) {
    PatternFile file = PatternFile.read(path);
    return new SavedPatterns(file, file.leads().isEmpty() ? file.patterns() : file.leads());
  }

  /** The same file's whole list of patterns, in place of its leads. */
  public SavedPatterns all() {
    return new SavedPatterns(file, file.patterns());
  }

  /** The test that found them, if they come from a search. */
  public Optional<SignificanceTest> test() {
    for (SignificanceTest test : SignificanceTest.values()) {
      if (test.id().equals(file.test())) {
        return Optional.of(test);
      }
    }
    return Optional.empty();
  }

  /**
   * Reads data, and judges its rows by these patterns' items. The result's outcome, positive class,
   * time, treatment and covariates stand in for settings that the reader lacks, where the data has
   * them. Unless the reader asks for numbers or for none, any kind of outcome will do, or none.
   */
  public Reading inspect(DataReader reader, Path data) {
    List<Item> items = new ArrayList<>();
    boolean spans = false;
    boolean classes = file.eachClass();
    for (SavedPattern pattern : chosen) {
      items.addAll(pattern.hypothesis().items());
      spans |= pattern.span() > 0;
      classes |= pattern.hypothesis().positiveClass().isPresent();
    }
    // What lies between the ends of a region is found only among all the data's items.
    Options options = (spans ? reader : reader.items(items)).options();
    options.earlier = file.study();
    options.optionalOutcome = !options.noOutcome;
    options.anyOutcome = true;
    boolean free = options.positive == null && !options.noOutcome && !options.numericOutcome;
    options.eachClass |= classes && free;
    boolean numbers = file.study().label() != null && file.study().positive() == null;
    options.numericOutcome |= numbers && free && !options.eachClass && options.time == null;
    LoadedStudy study = Loader.load(data, options);
    study.context().sources().add(file.source());
    noteDifferences(study.datasets().get(0), items, study.context());
    return StudyReading.of(study);
  }

  /** Tells where the patterns are not tested as they were found. */
  private void noteDifferences(Dataset data, List<Item> items, ReadContext context) {
    Source source = file.source();
    if (chosen.isEmpty()) {
      context.notice(source, "The result lists no pattern, so there is nothing to apply.");
    } else if (file.test() != null && items.get(0).conditions().isEmpty()) {
      context.notice(
          source,
          "The result has no conditions, so its items were matched by name. Read the data with the"
              + " same settings, and check that each variant has the same minor allele in both.");
    }
    if (data.outcome().isEmpty()) {
      return;
    }
    Outcome outcome = data.outcome().get();
    String label = file.study().label();
    String positive = file.study().positive();
    String found = describe(String.valueOf(label), positive, file.study().time());
    String tested =
        describe(
            outcome.name(),
            positive == null ? null : outcome.positiveClass().orElse(null),
            outcome.time().map(Feature::name).orElse(null));
    if (label != null && !found.equals(tested)) {
      context.notice(
          source, "The patterns were found for " + found + ", and are tested for " + tested + ".");
    }
    List<String> lacking = new ArrayList<>(file.study().covariates());
    data.covariates().forEach(covariate -> lacking.remove(covariate.name()));
    if (!lacking.isEmpty() || (file.stratified() && data.stratumCount() == 0)) {
      context.notice(
          source,
          ("The search adjusted for " + (lacking.isEmpty() ? "covariates" : Words.list(lacking)))
              + ", and this test does not. Give `covariates()` or `covariateFile()` to do so.");
    }
  }

  private static String describe(String label, @Nullable String positive, @Nullable String time) {
    return Words.quote(label)
        + (positive == null ? "" : " = " + Words.quote(positive))
        + (time == null ? "" : " at the times in " + Words.quote(time));
  }

  /**
   * The patterns in order, each that the data cannot judge with the reason.
   *
   * @param reading what {@link #inspect} gave
   * @throws InputException if the patterns are typed, and each names a column that the data lacks
   */
  public List<Hypothesis> hypotheses(Reading reading) {
    return new PatternFit(reading).of(chosen);
  }
}
