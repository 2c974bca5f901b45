package lamp.stats;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import lamp.stats.internal.patterns.Findings;
import org.jspecify.annotations.Nullable;

/** What a search found, whichever it was. */
final class FoundResult implements Result {
  private final Analysis analysis;
  private final Parts parts;
  private final Threshold threshold;
  private @Nullable List<String> notices;

  /** What a search hands over. It is not changed once a caller has the result. */
  static final class Parts {
    final PatternList patterns = new PatternList();
    BigInteger significant = BigInteger.ZERO;
    OptionalLong closed = OptionalLong.empty();
    OptionalLong essential = OptionalLong.empty();
    boolean complete = true;

    /** The natural logarithm of the best testable p-value; above 0 if there is none. */
    double logBest = Double.POSITIVE_INFINITY;

    OptionalInt bestSize = OptionalInt.empty();
    final List<String> notices = new ArrayList<>();

    /** The list, if listing only distinct patterns would be a remedy for near copies in it. */
    @Nullable Findings mayRepeat;

    // Each is null unless the search departs from what the options and the data say.
    @Nullable Listing listing;
    Effect.@Nullable Measure measure;

    @Nullable LeadTable leads;
    @Nullable RegionResult regions;
    @Nullable Result holdout;
  }

  FoundResult(Analysis analysis, Threshold threshold, Parts parts) {
    this.analysis = analysis;
    this.threshold = threshold;
    this.parts = parts;
  }

  /**
   * What is to be tested on other rows: the leads or, under a list of all or with none, the list.
   */
  List<Hypothesis> hypotheses() {
    boolean ofLeads = !leads().isEmpty() && analysis.choices.givenListing() != Listing.ALL;
    List<Hypothesis> hypotheses = new ArrayList<>();
    for (Pattern pattern : ofLeads ? leads() : patterns()) {
      Hypothesis.Kind kind =
          pattern.region().isPresent() ? Hypothesis.Kind.ANY_OF : Hypothesis.Kind.ALL_OF;
      Interaction interaction = pattern.interaction().orElse(null);
      if (interaction != null) {
        kind =
            interaction.treatment().isPresent()
                ? Hypothesis.Kind.TREATMENT
                : Hypothesis.Kind.INTERACTION;
      }
      Hypothesis claim = Hypothesis.of(kind, pattern.definition(), pattern.direction());
      hypotheses.add(pattern.region().flatMap(Region::group).map(claim::named).orElse(claim));
    }
    return hypotheses;
  }

  void attachHoldout(Result tested) {
    parts.holdout = tested;
  }

  @Override
  public Preset preset() {
    Preset preset = analysis.choices.preset();
    return preset == Preset.RUN && analysis.choices.bySize() ? Preset.FIND : preset;
  }

  @Override
  public Threshold threshold() {
    return threshold;
  }

  @Override
  public BigInteger significant() {
    return parts.significant;
  }

  @Override
  public OptionalLong significantClosed() {
    return parts.closed;
  }

  @Override
  public OptionalLong essential() {
    return parts.essential;
  }

  @Override
  public boolean totalsComplete() {
    return parts.complete;
  }

  @Override
  public OptionalDouble bestLog10P() {
    return FoundThreshold.log10OrEmpty(parts.logBest);
  }

  @Override
  public OptionalInt bestSize() {
    return parts.bestSize;
  }

  @Override
  public Listing listing() {
    Listing asked = parts.listing != null ? parts.listing : analysis.choices.listing();
    return asked == Listing.CLOSED && parts.closed.isEmpty() && parts.regions == null
        ? Listing.ALL
        : asked;
  }

  @Override
  public Effect.Measure measure() {
    return parts.measure != null ? parts.measure : analysis.measure();
  }

  @Override
  public Sort sort() {
    return analysis.choices.sort();
  }

  @Override
  public Iterable<Pattern> patterns() {
    return parts.patterns;
  }

  @Override
  public long patternCount() {
    return parts.patterns.count();
  }

  @Override
  public boolean hasNearCopies() {
    return parts.mayRepeat != null && parts.mayRepeat.hasNearCopies();
  }

  @Override
  public boolean hasLeads() {
    return parts.leads != null;
  }

  @Override
  public List<Pattern> leads() {
    return parts.leads == null ? List.of() : parts.leads.leads();
  }

  @Override
  public Optional<Result> holdout() {
    return Optional.ofNullable(parts.holdout);
  }

  @Override
  public Optional<RegionResult> regions() {
    return Optional.ofNullable(parts.regions);
  }

  @Override
  public List<String> diagnosis() {
    return Notices.ofCombinations(preset()) ? Diagnosis.of(this) : List.of();
  }

  @Override
  public synchronized List<String> notices() {
    if (notices == null) {
      List<String> all = Notices.of(analysis, this);
      all.addAll(parts.notices);
      all.addAll(parts.leads == null ? List.of() : parts.leads.notices());
      all.addAll(parts.patterns.notices());
      notices = List.copyOf(all);
    }
    return notices;
  }

  @Override
  public void close() {
    parts.patterns.close();
  }

  @Override
  public String toString() {
    return (threshold + ", " + (totalsComplete() ? "" : "at least ") + significant())
        + " significant"
        + (essential().isPresent() ? ", " + essential().getAsLong() + " essential" : "");
  }
}
