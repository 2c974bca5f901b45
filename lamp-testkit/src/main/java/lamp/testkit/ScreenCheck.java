package lamp.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import lamp.api.ItemsetMiner;
import lamp.api.Query;
import lamp.api.Screen;
import lamp.api.Step;
import lamp.testkit.RecordingCollector.Visit;

/** Checks that a miner leaves out no more than a {@link Screen} allows, as that tightens. */
final class ScreenCheck implements RecordingCollector.Policy {
  private static final long serialVersionUID = 1;
  private static final int TIGHTER_AFTER = 30;

  private final Band loose;
  private final Band tight;

  private ScreenCheck(int rows) {
    loose = new Band(1, rows);
    tight = new Band(2, rows);
  }

  /** Every third row is marked. */
  static void check(ItemsetMiner miner, Sample sample, boolean closed, int maxSize) {
    int rows = sample.data.rowCount();
    BitSet marked = new BitSet();
    IntStream.range(0, rows).forEach(row -> marked.set(row, row % 3 == 0));
    Query query = sample.query().withMaxSize(maxSize).withMarked(marked);
    ScreenCheck policy = new ScreenCheck(rows);
    List<Visit> visits = RecordingCollector.run(miner, sample, query, closed, policy);
    sample.compare(
        sample.family(closed, maxSize),
        RecordingCollector.members(visits, maxSize),
        items -> {
          int support = sample.support(items);
          long count = sample.rows(items).stream().filter(marked::get).count();
          return items.size() < maxSize
              || count <= policy.tight.low(support)
              || count >= policy.tight.high(support);
        });
  }

  @Override
  public Step answer(Visit visit, int seen) {
    return Step.CONTINUE;
  }

  @Override
  public Screen screen(int seen) {
    return seen < TIGHTER_AFTER ? loose : tight;
  }

  /** Rules out the marked supports that are nearer than {@code width} to a third of the support. */
  private record Band(int width, int rows) implements Screen, Serializable {
    @Override
    public int low(int support) {
      return Math.max(-1, third(support) - width);
    }

    @Override
    public int high(int support) {
      return third(support) + width;
    }

    private int third(int support) {
      assertTrue(support >= 1 && support <= rows, () -> "a screen was asked about " + support);
      return support / 3;
    }
  }
}
