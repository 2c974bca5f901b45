package lamp.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lamp.api.Condition;
import lamp.api.Dataset;
import lamp.api.Feature;
import lamp.api.Item;
import lamp.api.Locus;
import lamp.api.Outcome;
import lamp.api.RowSet;
import lamp.api.Transactions;
import lamp.stats.Alternative;
import lamp.stats.Hypothesis;

/**
 * 1200 people on a regular grid, so that every count can be worked out by hand. Row r has the age
 * 20 + r % 60 and the dose r / 60 % 10, and is treated from row 600 on.
 */
final class Cohort {
  static final int ROWS = 1200;

  static final Feature AGE = numbers("age", Cohort::age);
  static final Feature DOSE = numbers("dose", Cohort::dose);

  private final List<Item> items = new ArrayList<>();
  private final List<Feature> features = new ArrayList<>();
  private final List<RowSet> columns = new ArrayList<>();

  static int age(int row) {
    return 20 + row % 60;
  }

  static int dose(int row) {
    return row / 60 % 10;
  }

  static boolean treated(int row) {
    return row >= 600;
  }

  /** The 300 rows with an age from 50 and a dose from 5. */
  static boolean atRisk(int row) {
    return age(row) >= 50 && dose(row) >= 5;
  }

  /** Four in five of those rows are ill, and one in five of the others. */
  static boolean ill(int row) {
    return atRisk(row) == (row % 5 > 0);
  }

  static Feature numbers(String name, IntToDoubleFunction value) {
    return Feature.numbers(name, IntStream.range(0, ROWS).mapToDouble(value).toArray());
  }

  static boolean[] where(IntPredicate holds) {
    boolean[] rows = new boolean[ROWS];
    IntStream.range(0, ROWS).forEach(row -> rows[row] = holds.test(row));
    return rows;
  }

  static Outcome status(IntPredicate ill) {
    return Outcome.binary("status", "ill", where(ill));
  }

  /** The rows at risk die at the times 1 to 5, and the others at 3 to 15 or are censored at 10. */
  static Outcome survival() {
    double[] times =
        IntStream.range(0, ROWS)
            .mapToDouble(row -> atRisk(row) ? 1 + row % 5 : row % 5 == 3 ? 10 : 3 + 3 * (row % 5))
            .toArray();
    return Outcome.survival(
        "status", "dead", where(row -> atRisk(row) || row % 5 != 3), "months", times);
  }

  /** The mean is 12 in the rows at risk, and 2 in the others. */
  static Outcome level() {
    return Outcome.numeric(
        "level",
        IntStream.range(0, ROWS).mapToDouble(row -> (atRisk(row) ? 10 : 0) + row % 5).toArray());
  }

  static Feature arms() {
    return Feature.categories(
        "arm",
        List.of("placebo", "drug"),
        IntStream.range(0, ROWS).map(row -> treated(row) ? 1 : 0).toArray());
  }

  /** Thresholds on the age and the dose, with no outcome. */
  static Dataset thresholds() {
    return new Cohort().cuts(AGE, 40, 50, 60).cuts(DOSE, 3, 5).dataset();
  }

  /** Adds an item for the values from each cut up. */
  Cohort cuts(Feature column, int... cuts) {
    for (int cut : cuts) {
      Condition condition = Condition.of(column.name(), Condition.Operator.AT_LEAST, cut);
      with(column.name() + ">=" + cut, column, row -> column.value(row) >= cut, condition);
    }
    return this;
  }

  /** Adds a variant whose allele T is in these rows. */
  Cohort variant(String name, Locus locus, IntPredicate carries) {
    Condition condition = Condition.of(name, Condition.Operator.AT_LEAST, 1).onVariant("T", locus);
    return with(name, Feature.of(name, Feature.Kind.VARIANT, RowSet.EMPTY), carries, condition);
  }

  Cohort with(String name, Feature column, IntPredicate holds, Condition... conditions) {
    items.add(new Item(name, List.of(conditions)));
    features.add(column);
    columns.add(RowSet.of(IntStream.range(0, ROWS).filter(holds).toArray()));
    return this;
  }

  Dataset dataset() {
    return Dataset.of(
            Transactions.ofColumns(ROWS, columns), items.stream().map(Item::name).toList())
        .withConditions(features, item -> items.get(item).conditions());
  }

  /** That the rows with all these items are more often ill. */
  static Hypothesis claim(String... names) {
    List<Item> named = Arrays.stream(names).map(name -> new Item(name, List.of())).toList();
    return Hypothesis.of(Hypothesis.Kind.ALL_OF, named, Alternative.GREATER);
  }
}
