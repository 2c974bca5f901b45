package lamp.io.internal.item;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import lamp.api.Condition;
import lamp.api.Condition.Operator;
import lamp.api.Feature;
import lamp.api.RowSet;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import org.jspecify.annotations.Nullable;

/** A yes-or-no column, or the presence of something. */
final class FlagVariable implements Variable {
  private final RowSet yes;
  private final int rowCount;
  private final Wording wording;
  private final boolean negation;
  private final Feature feature;

  /**
   * How a column says yes and no.
   *
   * @param yes its text for yes; null if any of several values means that it is present
   * @param no its text for no; null if it has none, or several
   */
  record Wording(@Nullable String yes, @Nullable String no) {}

  /** The rows that are neither held nor missing say no, and make an item under a negation. */
  FlagVariable(
      String name, RowSet yes, RowSet missing, int rowCount, Wording wording, boolean negation) {
    this.yes = yes;
    this.rowCount = rowCount;
    this.wording = wording;
    this.negation = negation;
    List<String> levels =
        List.of(wording.no == null ? "no" : wording.no, wording.yes == null ? "yes" : wording.yes);
    feature =
        Feature.of(
                name, wording.yes == null ? Feature.Kind.ENTRIES : Feature.Kind.CATEGORY, missing)
            .withValues(levels, new Values(yes, missing));
  }

  private record Values(RowSet yes, RowSet missing) implements IntToDoubleFunction {
    @Override
    public double applyAsDouble(int row) {
      return yes.contains(row) ? 1 : missing.contains(row) ? Double.NaN : 0;
    }
  }

  @Override
  public String role() {
    return "binary";
  }

  @Override
  public Feature feature() {
    return feature;
  }

  @Override
  public void addItems(ItemColumns items) {
    String name = feature.name();
    String held = wording.yes == null ? name : wording.yes;
    if (yes.size() > 0) {
      Operator operator = wording.yes == null ? Operator.HAS : Operator.EQUALS;
      items.add(name, List.of(Condition.of(name, operator, held)), yes, feature);
    }
    if (negation && yes.size() + feature.missing().size() < rowCount) {
      Condition condition =
          wording.no == null
              ? Condition.of(name, Operator.NOT_EQUALS, held)
              : Condition.of(name, Operator.EQUALS, wording.no);
      items.add("not " + name, List.of(condition), no(), feature);
    }
  }

  private RowSet no() {
    return RowBits.neither(yes, feature.missing(), rowCount);
  }

  /** Any spelling of yes or no will do, so that 1 in one file finds TRUE in another. */
  @Override
  public RowSet meeting(Condition condition) {
    String name = feature.name();
    String value = condition.text().orElse("");
    Boolean truth = value.equalsIgnoreCase(name) ? Boolean.TRUE : CellText.truth(value);
    if (NumberVariable.isThreshold(condition)) {
      throw new MisfitException(Words.quote(name) + " holds yes and no, and so has no thresholds.");
    } else if (truth == null) {
      throw MisfitException.neverSeen(name, value, feature.levels());
    }
    return truth == (condition.operator() != Operator.NOT_EQUALS) ? yes : no();
  }
}
