package lamp.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.api.Feature;
import lamp.api.Monitor;
import lamp.api.Outcome;
import lamp.api.RowSet;
import lamp.api.Transactions;

/** A simulated study, put together column by column. Its items are named x0, x1 and so on. */
final class Cohort {
  final int rows;
  final List<Feature> covariates = new ArrayList<>();
  private final List<RowSet> items = new ArrayList<>();

  Cohort(int rows) {
    this.rows = rows;
  }

  static double logistic(Random random) {
    double uniform = random.nextDouble();
    return Math.log(uniform / (1 - uniform));
  }

  double[] column(IntToDoubleFunction value) {
    double[] values = new double[rows];
    for (int row = 0; row < rows; row++) {
      values[row] = value.applyAsDouble(row);
    }
    return values;
  }

  boolean[] marks(IntPredicate marked) {
    boolean[] marks = new boolean[rows];
    for (int row = 0; row < rows; row++) {
      marks[row] = marked.test(row);
    }
    return marks;
  }

  RowSet item(IntPredicate held) {
    items.add(RowSet.of(IntStream.range(0, rows).filter(held).toArray()));
    return items.get(items.size() - 1);
  }

  double[] measurement(IntToDoubleFunction value) {
    double[] values = column(value);
    covariates.add(Feature.numbers("z" + covariates.size(), values));
    return values;
  }

  /** A covariate of two levels. */
  boolean[] category(IntPredicate second) {
    boolean[] marks = marks(second);
    int[] codes = IntStream.range(0, rows).map(row -> marks[row] ? 1 : 0).toArray();
    covariates.add(Feature.categories("c" + covariates.size(), List.of("a", "b"), codes));
    return marks;
  }

  /** Events at these hazards, each seen only if it comes before the row's follow-up ends. */
  Outcome survival(Random random, IntToDoubleFunction hazard, IntToDoubleFunction followUp) {
    double[] events = column(row -> -Math.log(1 - random.nextDouble()) / hazard.applyAsDouble(row));
    double[] times = column(row -> Math.min(events[row], followUp.applyAsDouble(row)));
    return Outcome.survival("status", "1", marks(row -> times[row] == events[row]), "time", times);
  }

  Dataset with(Outcome outcome) {
    return with(outcome, covariates, 0);
  }

  Dataset with(Outcome outcome, List<Feature> given, int bins) {
    List<String> names = IntStream.range(0, items.size()).mapToObj(item -> "x" + item).toList();
    Dataset data = Dataset.of(Transactions.ofColumns(rows, items), names).withOutcome(outcome);
    return given.isEmpty()
        ? data
        : CovariateStrata.of(given, rows, outcome, bins, Monitor.NONE).addTo(data);
  }

  /** Whether the search lists exactly these items as a pattern; with none, any pattern. */
  static boolean finds(Lamp lamp, Dataset data, String... items) {
    try (Result result = lamp.run(data)) {
      for (Pattern pattern : result.patterns()) {
        if (items.length == 0 || pattern.items().equals(List.of(items))) {
          return true;
        }
      }
      return false;
    }
  }
}
