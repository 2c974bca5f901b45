package lamp.stats.internal;

import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import lamp.api.ItemsetMiner;
import lamp.api.Monitor;
import lamp.api.Query;
import lamp.api.RootSearch;
import org.jspecify.annotations.Nullable;

/** The options that the searches need. Immutable. */
public final class Settings {
  /** The value of {@link #top} that lists all. */
  public static final int EVERY_PATTERN = Integer.MAX_VALUE;

  /** The value of {@link #totalsBudget} that limits nothing. */
  public static final long NO_BUDGET = Long.MAX_VALUE;

  /** Every option at its default. */
  public static final Settings DEFAULTS = new Draft().build();

  public final double alpha;
  public final int permutations;
  public final int maxArity;
  public final int maxLength;
  public final @Nullable Map<String, List<String>> groups;
  public final @Nullable ItemsetMiner miner;
  public final @Nullable RootSearch search;
  public final int subsample;
  public final int repeats;
  public final double precision;
  public final long seed;
  public final int threads;
  public final int top;
  public final Monitor monitor;

  /** Alpha is cut into this many equal parts, of which the itemsets at hand get one. */
  public final long shares;

  /** Whether to list every significant member, rather than one for each set of rows. */
  public final boolean listsMembers;

  /** Whether to leave out a pattern that shares most of its rows with a better one. */
  public final boolean listsDistinct;

  /** Whether to list only the patterns in which every item adds evidence. */
  public final boolean listsEssential;

  /** Whether a layered search ends at a size, from 3 on, that has no essential pattern. */
  public final boolean endsWithNoEssential;

  /** Tells when the time is up, if it is limited. */
  public final @Nullable BooleanSupplier timeLimit;

  /** Tells when the user has asked to stop, if that is watched. */
  public final @Nullable BooleanSupplier interrupt;

  /** The least effect of a listed pattern, or 0. */
  public final double minEffect;

  /** The least support of a listed pattern, or 0. */
  public final int minSupport;

  /** The share of the rows that is kept out of the search, or 0. */
  public final double holdout;

  /** With at most this many testable itemsets the work is bounded anyway, and needs no budget. */
  public final long alwaysCounted;

  /** The most candidates, itemsets that no bound rules out, examined for the totals' sake. */
  public final long totalsBudget;

  /** The work that a layered search may do when no size is given, in the steps of its forecast. */
  public final double depthBudget;

  private Settings(Draft draft) {
    alpha = draft.alpha;
    permutations = draft.permutations;
    maxArity = draft.maxArity;
    maxLength = draft.maxLength;
    groups = draft.groups;
    miner = draft.miner;
    search = draft.search;
    subsample = draft.subsample;
    repeats = draft.repeats;
    precision = draft.precision;
    seed = draft.seed;
    threads = draft.threads;
    top = draft.top;
    monitor = draft.monitor;
    shares = draft.shares;
    listsMembers = draft.listsMembers;
    listsDistinct = draft.listsDistinct;
    listsEssential = draft.listsEssential;
    endsWithNoEssential = draft.endsWithNoEssential;
    timeLimit = draft.timeLimit;
    interrupt = draft.interrupt;
    minEffect = draft.minEffect;
    minSupport = draft.minSupport;
    holdout = draft.holdout;
    alwaysCounted = draft.alwaysCounted;
    totalsBudget = draft.totalsBudget;
    depthBudget = draft.depthBudget;
  }

  /** A draft of other settings, which starts from these. */
  public Draft edit() {
    Draft draft = new Draft();
    draft.alpha = alpha;
    draft.permutations = permutations;
    draft.maxArity = maxArity;
    draft.maxLength = maxLength;
    draft.groups = groups;
    draft.miner = miner;
    draft.search = search;
    draft.subsample = subsample;
    draft.repeats = repeats;
    draft.precision = precision;
    draft.seed = seed;
    draft.threads = threads;
    draft.top = top;
    draft.monitor = monitor;
    draft.shares = shares;
    draft.listsMembers = listsMembers;
    draft.listsDistinct = listsDistinct;
    draft.listsEssential = listsEssential;
    draft.endsWithNoEssential = endsWithNoEssential;
    draft.timeLimit = timeLimit;
    draft.interrupt = interrupt;
    draft.minEffect = minEffect;
    draft.minSupport = minSupport;
    draft.holdout = holdout;
    draft.alwaysCounted = alwaysCounted;
    draft.totalsBudget = totalsBudget;
    draft.depthBudget = depthBudget;
    return draft;
  }

  /** Settings in the making. Its fields start at the defaults. */
  public static final class Draft {
    public double alpha = 0.05;
    public int permutations = 10_000;
    public int maxArity = Query.ANY_SIZE;
    public int maxLength = Query.ANY_SIZE;
    public @Nullable Map<String, List<String>> groups;
    public @Nullable ItemsetMiner miner;
    public @Nullable RootSearch search;
    public int subsample = 2;
    public int repeats = 1;
    public double precision = 0.02;
    public long seed = 1;
    public int threads = Runtime.getRuntime().availableProcessors();
    public int top = 20;
    public Monitor monitor = Monitor.NONE;
    public long shares = 1;
    public boolean listsMembers;
    public boolean listsDistinct;
    public boolean listsEssential;
    public boolean endsWithNoEssential;
    public @Nullable BooleanSupplier timeLimit;
    public @Nullable BooleanSupplier interrupt;
    public double minEffect;
    public int minSupport;
    public double holdout;
    public long alwaysCounted = 100_000_000;
    public long totalsBudget = 500_000;
    public double depthBudget = 2.5e10;

    private Draft() {}

    /** The settings as they now stand. */
    public Settings build() {
      return new Settings(this);
    }
  }
}
