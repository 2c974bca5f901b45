package lamp.stats.internal.layered;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import lamp.api.Monitor;
import lamp.api.Query;
import lamp.api.Root;
import lamp.stats.internal.LimitedMonitor;
import lamp.stats.internal.Settings;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.correction.CorrectionDefinition;
import lamp.stats.internal.correction.Cutoff;
import lamp.stats.internal.essential.EssentialSearch;
import lamp.stats.internal.family.Itemsets;
import lamp.stats.internal.patterns.Findings;
import lamp.stats.internal.patterns.PatternSearch;
import lamp.stats.internal.patterns.RowSets;
import org.jspecify.annotations.Nullable;

/** Corrects and searches the sizes 1, 2, 3 and so on, until one of the reasons to stop holds. */
public final class LayerSearch {
  private final CorrectionDefinition correction;
  private final Settings settings;
  private final Association test;
  private final Itemsets itemsets;
  private final List<String> itemNames;
  private final EssentialSearch essentials;
  private final Forecast forecast;
  private final Budget budget;
  private final List<Size> finished = new ArrayList<>();
  private @Nullable Ending ended;

  /**
   * One finished size.
   *
   * @param members its significant itemsets, if they are listed in place of the essential ones
   */
  public record Size(
      int size,
      double alpha,
      Cutoff cutoff,
      EssentialSearch.Found found,
      @Nullable Findings members) {}

  /**
   * How a search ended.
   *
   * @param stop why there are no more sizes, or null if no larger itemset can be significant
   * @param warning what a reader must be told, if the search was cut short
   */
  public record Ending(@Nullable String stop, @Nullable String warning) {}

  /** Prepares to search these itemsets, up to the size limit of the settings if there is one. */
  public LayerSearch(
      CorrectionDefinition correction,
      Settings settings,
      Association test,
      Itemsets itemsets,
      List<String> itemNames,
      EssentialSearch essentials) {
    this.correction = correction;
    this.settings = settings;
    this.test = test;
    this.itemsets = itemsets;
    this.itemNames = itemNames;
    this.essentials = essentials;
    forecast = new Forecast(itemsets, test);
    budget = new Budget(settings, itemsets.data().rowCount());
  }

  /**
   * Finishes one more size, unless the search is over, and tells whether it goes on. At the time
   * limit it is over with the sizes that are finished, if there are any.
   */
  public boolean advance() {
    if (ended != null) {
      return false;
    }
    try {
      ended = finish(finished.size() + 1) ? reasonToEnd(finished.size()) : overrun();
    } catch (CancellationException e) {
      if (finished.isEmpty()
          || !(settings.monitor instanceof LimitedMonitor limited)
          || !limited.keepsFinished()) {
        throw e;
      }
      ended = cutShort(limited.interrupted());
    }
    return ended == null;
  }

  /** The finished sizes. */
  public List<Size> finished() {
    return List.copyOf(finished);
  }

  /** How the search ended, once it has. */
  public Ending ending() {
    return Objects.requireNonNull(ended);
  }

  /** Frees any disk space that the finished sizes hold. */
  public void discard() {
    for (Size size : finished) {
      if (size.members != null) {
        size.members.close();
      }
    }
  }

  private @Nullable Ending reasonToEnd(int size) {
    boolean limited = settings.maxArity != Query.ANY_SIZE;
    if (limited && size < Math.min(settings.maxArity, forecast.longestRow())) {
      return null;
    }
    if (!mayBeSignificant(size + 1)) {
      return new Ending(null, null);
    }
    if (limited) {
      return new Ending(stoppedFor("as asked") + nextSize(), null);
    }
    if (settings.endsWithNoEssential
        && size >= 3
        && finished.get(size - 1).found.essential() == 0) {
      return new Ending(stoppedFor("which has no essential pattern") + nextSize(), null);
    }
    return budget.fits(size + 1, forecast.searchSteps(), leastTestSteps())
        ? null
        : new Ending(stoppedFor("to keep within its budget") + nextSize(), null);
  }

  /** Tells whether the size was finished within the budget. */
  private boolean finish(int size) {
    Settings layer = settingsFor(size);
    Itemsets members = itemsets.ofSize(size, layer.monitor);
    Cutoff cutoff = correction.apply(layer, test, members);
    double logBest = size == 1 ? Double.POSITIVE_INFINITY : finished.get(size - 2).found.logBest();
    double mostSteps = budget.forTests(size, forecast.searchSteps());
    EssentialSearch.Found found = essentials.ofSize(layer, cutoff, size, logBest, mostSteps);
    if (found.steps() > mostSteps) {
      return false;
    }
    Findings listed =
        settings.listsEssential || found.significant().signum() == 0
            ? null
            : new PatternSearch(layer, itemNames, test, members, cutoff).run(null);
    finished.add(new Size(size, layer.alpha / layer.shares, cutoff, found, listed));
    budget.spend(forecast.searchSteps() + found.steps(), found.essential());
    forecast.finish(cutoff.root().testable().doubleValue(), found.significant().doubleValue());
    forecast.allowFor(shorter(size));
    return true;
  }

  private double leastTestSteps() {
    return forecast.significant() * essentials.leastSteps(finished.size() + 1);
  }

  /** A root that falls lets in smaller itemsets that their own sizes did not count. */
  private double shorter(int size) {
    Root root = finished.get(size - 1).cutoff.root();
    if (size == 1
        || root.testable().signum() == 0
        || root.support() >= finished.get(size - 2).cutoff.root().support()) {
      return 0;
    }
    return itemsets.upTo(size - 1, settings.monitor).count(root.support(), null).doubleValue();
  }

  /**
   * Even if it were the only testable one, an itemset would need enough rows to reach its size's
   * share of alpha. Shares fall with the size, and a larger itemset has subsets of this size.
   */
  private boolean mayBeSignificant(int size) {
    if (size > forecast.longestRow()) {
      return false;
    }
    Settings layer = settingsFor(size);
    int support =
        test.leastSupport(Math.log(layer.alpha / layer.shares), itemsets.data().rowCount());
    Itemsets members = itemsets.ofSize(size, settings.monitor);
    int[] commonest = commonestItems(size);
    return (members.allows(commonest)
            && new RowSets(itemsets.data()).listOf(commonest).length >= support)
        || members.count(support, BigInteger.ZERO).signum() > 0;
  }

  /** These often show that a size occurs, which spares the miner a copy of the data. */
  private int[] commonestItems(int count) {
    long[] keys = new long[itemsets.data().itemCount()];
    for (int item = 0; item < keys.length; item++) {
      keys[item] = (long) itemsets.data().support(item) << Integer.SIZE | item;
    }
    Arrays.sort(keys);
    int[] items = new int[count];
    for (int index = 0; index < count; index++) {
      items[index] = (int) keys[keys.length - 1 - index];
    }
    return items;
  }

  private Settings settingsFor(int size) {
    Settings.Draft layer = settings.edit();
    layer.shares *= Layered.shares(size);
    layer.maxArity = size;
    layer.totalsBudget = Settings.NO_BUDGET;
    layer.monitor = new SizeMonitor(settings.monitor, size);
    return layer.build();
  }

  private String stoppedFor(String reason) {
    return "The search stopped after size " + finished.size() + ", " + reason + ".";
  }

  private Ending cutShort(boolean interrupted) {
    int done = finished.size();
    String next =
        "size " + (done + 1) + ", which has up to about " + rounded(forecast.candidates());
    String stop =
        interrupted
            ? stoppedFor("at an interrupt") + " It was working on "
            : stoppedFor("at the time limit")
                + " A longer limit (`timeLimit()`) would let it finish ";
    return new Ending(stop + next + " combinations.", warning(settings, done));
  }

  /** What a reader must be told of a search that was cut short after this size. */
  public static String warning(Settings settings, int size) {
    boolean interrupted = settings.interrupt != null && settings.interrupt.getAsBoolean();
    return (interrupted ? "The search was interrupted" : "The time limit was reached")
        + (", so only combinations of up to " + size + (size == 1 ? " item" : " items"))
        + " were tested. The results for these sizes are whole, and hold the error rate.";
  }

  private Ending overrun() {
    int next = finished.size() + 1;
    return new Ending(
        stoppedFor("to keep within its budget")
            + (" So many combinations of size " + next + " are significant that the tests of their")
            + (" items would pass it. To run it, use `maxArity(" + next + ")`."),
        null);
  }

  private String nextSize() {
    int next = finished.size() + 1;
    double budgets = (forecast.searchSteps() + leastTestSteps()) / settings.depthBudget;
    String cost =
        budgets < 1 ? Math.max(1, Math.round(100 * budgets)) + "% of" : rounded(budgets) + " times";
    return (" Size " + next + " has up to about " + rounded(forecast.candidates()))
        + (" combinations to examine, about " + cost + " the work that a default search may do in")
        + (" all" + budget.sharing() + ". To run it, use `maxArity(" + next + ")`.");
  }

  /** Two digits are as many as a forecast deserves. */
  private static String rounded(double value) {
    BigDecimal rounded =
        new BigDecimal(Math.min(Double.MAX_VALUE, Math.max(1, value))).round(new MathContext(2));
    if (value >= 1e6) {
      return rounded.toString().replace("E+", "e");
    }
    return value < 10
        ? rounded.stripTrailingZeros().toPlainString()
        : String.format(Locale.ROOT, "%,d", rounded.longValue());
  }

  /** Puts the size in front of each phase's name. */
  private record SizeMonitor(Monitor whole, int size) implements Monitor {
    @Override
    public boolean cancelled() {
      return whole.cancelled();
    }

    @Override
    public void check() {
      whole.check();
    }

    @Override
    public void phase(String name, int support) {
      whole.phase("Size " + size + ": " + name.toLowerCase(Locale.ROOT), support);
    }

    @Override
    public void progress(double share) {
      whole.progress(share);
    }
  }
}
