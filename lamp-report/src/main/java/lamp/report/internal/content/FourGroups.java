package lamp.report.internal.content;

import java.util.BitSet;
import java.util.List;
import lamp.api.Dataset;
import lamp.stats.Hypothesis;
import lamp.stats.Interaction;
import lamp.stats.Pattern;
import lamp.stats.RowSummary;

/**
 * The outcome in the four groups that two factors make, on the rows in which both are known. The
 * factors are a pair's items or, under a treatment, the whole pattern and being treated.
 */
public final class FourGroups {
  private final Statistic.Level[][] levels = new Statistic.Level[2][2];

  /** The pattern must be a pair, or an interaction with a treatment. */
  public FourGroups(Content content, Pattern pattern) {
    Interaction interaction = pattern.interaction().orElse(null);
    Statistic statistic = content.statistic();
    if (interaction == null || statistic == Statistic.EVENT_RATE) {
      count(content, pattern.itemNumbers());
      return;
    }
    for (int first = 0; first < 2; first++) {
      for (int second = 0; second < 2; second++) {
        RowSummary cell = interaction.cell(first == 1, second == 1);
        levels[first][second] =
            new Statistic.Level(statistic, cell.rows(), cell.positives(), cell.mean());
      }
    }
  }

  /** The rows that have or lack each factor. */
  public Statistic.Level cell(boolean first, boolean second) {
    return levels[first ? 1 : 0][second ? 1 : 0];
  }

  /** Neither factor, the second alone, the first alone, and both. */
  public List<Statistic.Level> cells() {
    return List.of(levels[0][0], levels[0][1], levels[1][0], levels[1][1]);
  }

  private void count(Content content, int[] items) {
    Dataset dataset = content.dataset();
    boolean treatment = content.kind() == Hypothesis.Kind.TREATMENT;
    BitSet known = Membership.knownInAll(dataset, items);
    BitSet withFirst = Membership.ofAll(dataset, treatment ? items : new int[] {items[0]});
    BitSet withSecond =
        treatment ? Membership.treated(dataset) : Membership.ofAll(dataset, items[1]);
    for (int first = 0; first < 2; first++) {
      BitSet rows = Membership.side(known, withFirst, first == 1);
      for (int second = 0; second < 2; second++) {
        levels[first][second] = content.levelOf(Membership.side(rows, withSecond, second == 1));
      }
    }
  }
}
