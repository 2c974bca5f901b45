package lamp.stats.internal.interactions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lamp.api.Condition;
import lamp.api.Condition.Operator;
import lamp.api.Dataset;
import lamp.api.Feature;
import lamp.api.Outcome;
import lamp.api.Plugins;
import lamp.api.Query;
import lamp.api.RowSet;
import lamp.api.Transactions;
import lamp.stats.internal.Settings;
import lamp.stats.internal.family.Groups;
import lamp.stats.internal.family.Itemsets;
import org.jspecify.annotations.Nullable;

/** A seeded study, built column by column. Its gaps hide values that still act on the outcome. */
public final class SimulatedColumns {
  public final SplittableRandom random;
  final int rows;
  private final List<String> names = new ArrayList<>();
  private final List<RowSet> sets = new ArrayList<>();
  private final List<Feature> features = new ArrayList<>();
  private final List<List<Condition>> conditions = new ArrayList<>();

  public SimulatedColumns(long seed, int rows) {
    random = new SplittableRandom(seed);
    this.rows = rows;
  }

  public double[] numbers(IntToDoubleFunction value) {
    double[] values = new double[rows];
    Arrays.setAll(values, value);
    return values;
  }

  /** Ones with the given chance, and otherwise zeros. */
  public double[] coins(IntToDoubleFunction chance) {
    return numbers(row -> random.nextDouble() < chance.applyAsDouble(row) ? 1 : 0);
  }

  /** Adds a variant, which is carried where the value is 1. */
  public void variant(double[] values, IntToDoubleFunction gapRate) {
    String name = "v" + names.size();
    RowSet gaps = where(row -> random.nextDouble() < gapRate.applyAsDouble(row));
    add(
        name,
        Feature.of(name, Feature.Kind.VARIANT, gaps),
        Condition.of(name, Operator.AT_LEAST, 1),
        row -> values[row] == 1 && !gaps.contains(row));
  }

  /** Adds the items on both sides of each cut. */
  public void cuts(String name, double[] values, double... cuts) {
    Feature feature = Feature.numbers(name, values);
    for (double c : cuts) {
      add(name + "<" + c, feature, Condition.of(name, Operator.BELOW, c), r -> values[r] < c);
      add(name + ">=" + c, feature, Condition.of(name, Operator.AT_LEAST, c), r -> values[r] >= c);
    }
  }

  public Outcome binary(IntToDoubleFunction logit) {
    boolean[] positive = new boolean[rows];
    for (int row = 0; row < rows; row++) {
      positive[row] = random.nextDouble() < logistic(logit.applyAsDouble(row));
    }
    return Outcome.binary("ill", "yes", positive);
  }

  /** Exponential times, censored evenly up to the end, and rounded so that some tie. */
  public Outcome survival(IntToDoubleFunction logHazard, double end) {
    boolean[] events = new boolean[rows];
    double[] times = new double[rows];
    for (int row = 0; row < rows; row++) {
      double time = random.nextExponential() / Math.exp(logHazard.applyAsDouble(row));
      double followed = random.nextDouble(end);
      events[row] = time < followed;
      times[row] = Math.ceil(500 * Math.min(time, followed));
    }
    return Outcome.survival("dead", "yes", events, "days", times);
  }

  public Dataset with(Outcome outcome) {
    return Dataset.of(Transactions.ofColumns(rows, sets), names)
        .withConditions(features, conditions::get)
        .withOutcome(outcome);
  }

  static Feature arms(double[] treated) {
    int[] codes = Arrays.stream(treated).mapToInt(value -> (int) value).toArray();
    return Feature.categories("arm", List.of("placebo", "drug"), codes);
  }

  static double logistic(double logit) {
    return 1 / (1 + Math.exp(-logit));
  }

  /** Searches on one thread. */
  static Interactions search(Dataset data, int maxArity) {
    return search(data, maxArity, 1, null);
  }

  static Interactions search(Dataset data, int maxArity, int threads, @Nullable Groups groups) {
    Settings.Draft settings = Settings.DEFAULTS.edit();
    settings.maxArity = maxArity;
    Query query = Query.of(data.transactions(), 1).withThreads(threads);
    Itemsets itemsets = new Itemsets(Plugins.miners().preferred(), query, false, groups);
    int[] numbers = IntStream.range(0, data.itemNames().size()).toArray();
    return new InteractionSearch(settings.build(), data, itemsets, numbers).run();
  }

  private RowSet where(IntPredicate holds) {
    long[] bits = new long[(rows + 63) / 64];
    for (int row = 0; row < rows; row++) {
      bits[row >>> 6] |= holds.test(row) ? 1L << row : 0;
    }
    return RowSet.ofWords(bits);
  }

  private void add(String name, Feature feature, Condition condition, IntPredicate holds) {
    names.add(name);
    features.add(feature);
    conditions.add(List.of(condition));
    sets.add(where(holds));
  }
}
