package lamp.stats;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.api.ItemsetMiner;
import lamp.api.Locus;
import lamp.api.Monitor;
import lamp.api.Plugins;
import lamp.api.RootSearch;
import lamp.stats.internal.Settings;

/**
 * Finds the combinations of items that are associated with an outcome. Immutable: each option
 * returns a changed copy.
 *
 * <pre>{@code
 * Result result = Lamp.defaults().alpha(0.01).family(Family.CLOSED).run(dataset);
 * }</pre>
 *
 * <p>Data or options that cannot be used raise {@link InputException}.
 */
public final class Lamp {
  private final Choices choices;
  private final Settings settings;

  Lamp(Choices choices, Settings settings) {
    this.choices = choices;
    this.settings = settings;
  }

  /** Every option at its default. */
  public static Lamp defaults() {
    return new Lamp(Choices.DEFAULTS, Settings.DEFAULTS);
  }

  /**
   * Refuses options that conflict, whatever the data. Every run does so too; this spares reading
   * the data first.
   */
  public void check() {
    choices.check(settings);
  }

  /** Finds the significant combinations. */
  public Result run(Dataset dataset) {
    return runEach(List.of(dataset)).get(0);
  }

  /**
   * Finds the essential patterns, smallest first, as deep as a fixed budget allows. It is {@link
   * #run} with {@link Correction#LAYERED} and {@link Listing#ESSENTIAL}, whichever correction and
   * listing were set, unless that is {@link Listing#LEADS}.
   */
  public Result find(Dataset dataset) {
    Listing listing = choices.listing() == Listing.LEADS ? Listing.LEADS : Listing.ESSENTIAL;
    return preset(Preset.FIND).correction(Correction.LAYERED).listing(listing).run(dataset);
  }

  /**
   * Finds rules in either direction. It is {@link #find}, but two-sided, and with the score test
   * for a numeric outcome, unless those were set. The data should be read with cuts and negations.
   */
  public Result subgroups(Dataset dataset) {
    return preset(Preset.SUBGROUPS).run(dataset);
  }

  /**
   * Finds the pairs of items in which the effect of one depends on the other. If the data has a
   * treatment, it finds the patterns in which that works differently.
   */
  public Result interactions(Dataset dataset) {
    return preset(Preset.INTERACTIONS).run(dataset);
  }

  /**
   * Tests earlier findings on this data, each in the direction in which it was found, and adjusts
   * by Holm's method. The result has a pattern for each, in the same order. Data with no outcome
   * gives their rows alone.
   */
  public Result apply(List<Hypothesis> hypotheses, Dataset dataset) {
    return applyEach(hypotheses, List.of(dataset)).get(0);
  }

  /**
   * The same for findings about several classes, with Holm's method over them all. Each class's
   * result has the hypotheses that speak of it, or of no class in particular.
   *
   * @param classes for each class, the data with that class as the positive one
   */
  public List<Result> applyEach(List<Hypothesis> hypotheses, List<Dataset> classes) {
    Choices applying = choices.with(Preset.APPLY);
    applying.check(settings);
    return new Pipeline(applying, settings).apply(hypotheses, classes);
  }

  /**
   * Makes {@link #run}, {@link #runEach} and {@link #check} answer this question, with its defaults
   * for the options that were not set.
   */
  public Lamp preset(Preset preset) {
    return new Lamp(choices.with(preset), settings);
  }

  /**
   * Runs each class against the rest, holding the error rate over them all: each of c classes gets
   * alpha / c.
   *
   * @param classes for each class, the data with that class as the positive one
   */
  public List<Result> runEach(List<Dataset> classes) {
    check();
    if (choices.preset() == Preset.APPLY) {
      throw new InputException("Applying needs patterns. Give them to apply().");
    }
    return new Pipeline(choices, settings).search(classes, List.of());
  }

  /**
   * Finds the runs of neighbouring items in which holding any item is associated with the outcome,
   * by Fisher's, the rank-sum, the score or the log-rank test. It takes alpha, the alternative,
   * Tarone's or Westfall and Young's correction, {@link #maxLength}, {@link #groups} to keep each
   * region within a gene, and {@link Listing#ALL} to list the regions as well as their clusters.
   *
   * @param loci where each item lies, or none to take the items in their own order
   */
  public RegionResult regions(Dataset dataset, List<Locus> loci) {
    Choices ofRegions = choices.with(Preset.REGIONS);
    ofRegions.check(settings);
    Result found = new Pipeline(ofRegions, settings).search(List.of(dataset), loci).get(0);
    return found.regions().orElseThrow();
  }

  /** Finds only the threshold. */
  public Threshold root(Dataset dataset) {
    check();
    return new Pipeline(choices, settings).threshold(dataset);
  }

  /** Finds the threshold that would hold if floor(N / ratio) of the N rows were positive. */
  public Threshold root(Dataset dataset, double ratio) {
    check();
    return new Pipeline(choices, settings).threshold(dataset, ratio);
  }

  /** The family-wise error rate, strictly between 0 and 1. Default: 0.05. */
  public Lamp alpha(double alpha) {
    Settings.Draft next = settings.edit();
    next.alpha = fraction("Alpha", alpha);
    return new Lamp(choices, next.build());
  }

  /** The test. Default: the one that suits the outcome and covariate. */
  public Lamp test(SignificanceTest test) {
    return new Lamp(choices.with(test), settings);
  }

  /** The direction to look for. Default: greater. */
  public Lamp alternative(Alternative alternative) {
    return new Lamp(choices.with(alternative), settings);
  }

  /** The correction. Default: Tarone's. */
  public Lamp correction(Correction correction) {
    return new Lamp(choices.with(correction), settings);
  }

  /** The number of permutations for Westfall and Young's correction. Default: 10,000. */
  public Lamp permutations(int permutations) {
    Settings.Draft next = settings.edit();
    next.permutations = positive("The number of permutations", permutations);
    return new Lamp(choices, next.build());
  }

  /** The family. Default: all itemsets. */
  public Lamp family(Family family) {
    return new Lamp(choices.with(family), settings);
  }

  /**
   * Tests only itemsets of at most this many items. The layered correction then runs all these
   * sizes, whatever they cost. Default: no limit.
   */
  public Lamp maxArity(int items) {
    Settings.Draft next = settings.edit();
    next.maxArity = positive("The maximum arity", items);
    return new Lamp(choices, next.build());
  }

  /** Tests only regions of at most this many items. Default: no limit. */
  public Lamp maxLength(int items) {
    Settings.Draft next = settings.edit();
    next.maxLength = positive("The maximum length", items);
    return new Lamp(choices, next.build());
  }

  /**
   * Tests only itemsets that lie within a group. A group lists names of items, or of columns, such
   * as {@code age} for all that were made from it. The name of a yes-or-no column takes in its
   * negation only for subgroups and interactions.
   */
  public Lamp groups(Map<String, ? extends Collection<String>> groups) {
    Map<String, List<String>> copy = new TreeMap<>();
    groups.forEach((name, members) -> copy.put(name, List.copyOf(members)));
    Settings.Draft next = settings.edit();
    next.groups = copy;
    return new Lamp(choices, next.build());
  }

  /** The installed miner of this name. Default: the one of highest priority. */
  public Lamp miner(String name) {
    return miner(Plugins.miners().named(name));
  }

  /** This miner. */
  public Lamp miner(ItemsetMiner miner) {
    Settings.Draft next = settings.edit();
    next.miner = miner;
    return new Lamp(choices, next.build());
  }

  /** The installed root search of this name. Default: the one of highest priority. */
  public Lamp search(String name) {
    return search(Plugins.searches().named(name));
  }

  /** This root search. */
  public Lamp search(RootSearch search) {
    Settings.Draft next = settings.edit();
    next.search = search;
    return new Lamp(choices, next.build());
  }

  /** K for the subsampling search, which draws one row in K. Default: 2. */
  public Lamp subsample(int oneIn) {
    Settings.Draft next = settings.edit();
    next.subsample = positive("The subsampling factor", oneIn);
    return new Lamp(choices, next.build());
  }

  /** The number of samples that the subsampling search averages. Default: 1. */
  public Lamp repeats(int repeats) {
    Settings.Draft next = settings.edit();
    next.repeats = positive("The number of repeats", repeats);
    return new Lamp(choices, next.build());
  }

  /** The relative half-width that the estimate search aims for. Default: 0.02. */
  public Lamp precision(double precision) {
    Settings.Draft next = settings.edit();
    next.precision = fraction("The precision", precision);
    return new Lamp(choices, next.build());
  }

  /** The seed of all random choices. Default: 1. */
  public Lamp seed(long seed) {
    Settings.Draft next = settings.edit();
    next.seed = seed;
    return new Lamp(choices, next.build());
  }

  /** The number of threads, which never changes the result. Default: all cores. */
  public Lamp threads(int threads) {
    Settings.Draft next = settings.edit();
    next.threads = positive("The number of threads", threads);
    return new Lamp(choices, next.build());
  }

  /** Lists the best {@code count} patterns. Default: 20. */
  public Lamp top(int count) {
    Settings.Draft next = settings.edit();
    next.top = positive("The number of patterns to list", count);
    return new Lamp(choices, next.build());
  }

  /** Lists every pattern, sorting on disk if there are many. Close the result after use. */
  public Lamp topAll() {
    return top(Settings.EVERY_PATTERN);
  }

  /** Which significant itemsets to list. Default: the closed ones. */
  public Lamp listing(Listing listing) {
    return new Lamp(choices.with(listing), settings);
  }

  /**
   * Lists only patterns whose estimated effect is at least this large, in either direction: a ratio
   * of 2 also admits those up to 1/2. It changes nothing that is tested or counted.
   */
  public Lamp minEffect(double effect) {
    if (!(effect > 0 && Double.isFinite(effect))) {
      throw new InputException("The least effect must be above 0, but is " + effect + ".");
    }
    Settings.Draft next = settings.edit();
    next.minEffect = effect;
    return new Lamp(choices, next.build());
  }

  /**
   * Lists only patterns of at least this many rows. It changes nothing that is tested or counted.
   */
  public Lamp minSupport(int rows) {
    Settings.Draft next = settings.edit();
    next.minSupport = positive("The least support", rows);
    return new Lamp(choices, next.build());
  }

  /** The order of the list. Default: by p-value. */
  public Lamp sort(Sort sort) {
    return new Lamp(choices.with(sort), settings);
  }

  /**
   * Keeps this share of the rows, drawn by the seed, out of the search, and tests the findings on
   * them: see {@link Result#holdout()}. Default: none.
   */
  public Lamp holdout(double share) {
    Settings.Draft next = settings.edit();
    next.holdout = fraction("The share to hold out", share);
    return new Lamp(choices, next.build());
  }

  /** Counts every significant itemset, however long it takes. Default: within a fixed budget. */
  public Lamp exactTotals() {
    Settings.Draft next = settings.edit();
    next.totalsBudget = Settings.NO_BUDGET;
    return new Lamp(choices, next.build());
  }

  /** Reports progress to the monitor, and lets it cancel the work. */
  public Lamp monitor(Monitor monitor) {
    Settings.Draft next = settings.edit();
    next.monitor = monitor;
    return new Lamp(choices, next.build());
  }

  /**
   * Ends the work once {@code reached} answers true; it is asked often and from any thread, and
   * must then stay true. Under the layered correction the finished sizes are the result, with a
   * warning. Otherwise, or if no size is finished, the run throws {@link
   * java.util.concurrent.CancellationException}.
   */
  public Lamp timeLimit(BooleanSupplier reached) {
    Settings.Draft next = settings.edit();
    next.timeLimit = reached;
    return new Lamp(choices, next.build());
  }

  /** As {@link #timeLimit}, for a user who asks to stop. The warning then says so. */
  public Lamp interrupt(BooleanSupplier requested) {
    Settings.Draft next = settings.edit();
    next.interrupt = requested;
    return new Lamp(choices, next.build());
  }

  private static double fraction(String what, double value) {
    if (!(value > 0 && value < 1)) {
      throw new InputException(what + " must lie strictly between 0 and 1, but is " + value + ".");
    }
    return value;
  }

  private static int positive(String what, int value) {
    if (value < 1) {
      throw new InputException(what + " must be at least 1, but is " + value + ".");
    }
    return value;
  }
}
