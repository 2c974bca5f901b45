package lamp.io.internal.item;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import lamp.api.Condition;
import lamp.api.Dataset;
import lamp.api.Feature;
import lamp.api.RowSet;
import lamp.api.Transactions;

/** Gathers items, each with its conditions, its packed rows and its column, into a data set. */
public final class ItemColumns {
  private final List<String> names = new ArrayList<>();
  private final List<List<Condition>> conditions = new ArrayList<>();
  private final List<RowSet> rows = new ArrayList<>();
  private final List<Feature> features = new ArrayList<>();

  /** Adds an item, whose name no other has. */
  public void add(String name, List<Condition> itsConditions, RowSet holders, Feature feature) {
    names.add(name);
    conditions.add(itsConditions);
    rows.add(holders);
    features.add(feature);
  }

  /** The names so far, in order. */
  public List<String> names() {
    return names;
  }

  /** The items so far, in so many rows. */
  public Dataset dataset(int rowCount) {
    return Dataset.of(Transactions.ofColumns(rowCount, rows), names)
        .withConditions(features, new Lookup(List.copyOf(conditions)));
  }

  /** No lambda, as linking one slows every start. */
  private record Lookup(List<List<Condition>> all) implements IntFunction<List<Condition>> {
    @Override
    public List<Condition> apply(int item) {
      return all.get(item);
    }
  }
}
