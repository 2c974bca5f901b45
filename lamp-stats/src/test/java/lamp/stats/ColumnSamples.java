package lamp.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lamp.api.Condition;
import lamp.api.Condition.Operator;
import lamp.api.Dataset;
import lamp.api.Feature;
import lamp.api.Outcome;
import lamp.api.RowSet;
import lamp.api.Transactions;

/** Builds data whose items know their columns, from numbers with NaN for a gap. */
final class ColumnSamples {
  private final int rows;
  private final List<String> names = new ArrayList<>();
  private final List<RowSet> sets = new ArrayList<>();
  private final List<Feature> features = new ArrayList<>();
  private final List<List<Condition>> conditions = new ArrayList<>();

  ColumnSamples(int rows) {
    this.rows = rows;
  }

  /** Two classes, in which each row is positive with the given chance. */
  static boolean[] draw(Random random, int rows, IntToDoubleFunction risk) {
    boolean[] positive = new boolean[rows];
    for (int row = 0; row < rows; row++) {
      positive[row] = random.nextDouble() < risk.applyAsDouble(row);
    }
    return positive;
  }

  /** Uniform numbers from 0 to 1, each missing with the given chance. */
  static double[] uniform(Random random, int rows, IntToDoubleFunction gapRate) {
    double[] values = new double[rows];
    Arrays.setAll(
        values,
        row -> random.nextDouble() < gapRate.applyAsDouble(row) ? Double.NaN : random.nextDouble());
    return values;
  }

  /** Adds the items on both sides of each cut. */
  ColumnSamples cut(String name, double[] values, double... cuts) {
    Feature feature = Feature.numbers(name, values);
    for (double cut : cuts) {
      add(name + ">=" + cut, feature, Condition.of(name, Operator.AT_LEAST, cut), v -> v >= cut);
      add(name + "<" + cut, feature, Condition.of(name, Operator.BELOW, cut), v -> v < cut);
    }
    return this;
  }

  /** Adds a yes-or-no column, whose item bears its name, and that item's negation. */
  ColumnSamples flag(String name, double[] values) {
    int[] codes = Arrays.stream(values).mapToInt(value -> value < 0.5 ? 0 : 1).toArray();
    Feature feature = Feature.categories(name, List.of("no", "yes"), codes);
    add(name, feature, Condition.of(name, Operator.EQUALS, "yes"), code -> code == 1);
    add("not " + name, feature, Condition.of(name, Operator.EQUALS, "no"), code -> code == 0);
    return this;
  }

  /** Adds an item for the gaps of the last column. */
  ColumnSamples withMissingItem() {
    Feature last = features.get(features.size() - 1);
    add(last.name() + " missing", last, Condition.missing(last.name()), Double::isNaN);
    return this;
  }

  Dataset unlabelled() {
    return Dataset.of(Transactions.ofColumns(rows, sets), names)
        .withConditions(features, conditions::get);
  }

  Dataset labelled(boolean[] positive) {
    return unlabelled().withOutcome(Outcome.binary("ill", "yes", positive));
  }

  private void add(String name, Feature feature, Condition condition, DoublePredicate holds) {
    names.add(name);
    features.add(feature);
    conditions.add(List.of(condition));
    sets.add(
        RowSet.of(IntStream.range(0, rows).filter(r -> holds.test(feature.value(r))).toArray()));
  }
}
