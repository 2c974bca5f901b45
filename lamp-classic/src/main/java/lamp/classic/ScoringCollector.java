package lamp.classic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import lamp.api.Cube;
import lamp.api.CubeCollector;
import lamp.api.CubeVisitor;
import lamp.api.Members;
import lamp.api.RowFinder;
import lamp.api.Step;
import lamp.api.Transactions;
import org.jspecify.annotations.Nullable;

/** Tests every itemset it is shown, and keeps those that pass a level here or in lamp.py. */
final class ScoringCollector implements CubeCollector<ScoredItemset> {
  private static final long serialVersionUID = 1;

  private final @Nullable TableTest tables;
  private final @Nullable RankTest ranks;
  private final int maxSize;
  private final double logLevel;
  private final transient @Nullable List<ScoredItemset> kept = new ArrayList<>();

  /** Takes one of the two tests. */
  ScoringCollector(
      @Nullable TableTest tables, @Nullable RankTest ranks, int maxSize, double logLevel) {
    this.tables = tables;
    this.ranks = ranks;
    this.maxSize = maxSize;
    this.logLevel = logLevel;
  }

  synchronized List<ScoredItemset> sorted() {
    return kept == null ? List.of() : kept.stream().sorted().toList();
  }

  @Override
  public synchronized void merge(ScoredItemset part) {
    if (kept != null) {
      kept.add(part);
    }
  }

  @Override
  public CubeVisitor open(Transactions data, Consumer<ScoredItemset> out) {
    Function<Cube, ClassicScore> test = testFor(data);
    return cube -> {
      ClassicScore score = test.apply(cube);
      if (Math.min(score.logP(), score.logOriginalP()) < logLevel) {
        Members.forEach(
            cube,
            maxSize,
            items -> {
              out.accept(new ScoredItemset(items, score));
              return true;
            });
      }
      return Step.CONTINUE;
    };
  }

  private Function<Cube, ClassicScore> testFor(Transactions data) {
    TableTest tableTest = tables;
    if (tableTest != null) {
      Map<Long, ClassicScore> known = new HashMap<>();
      return cube ->
          known.computeIfAbsent(
              cube.support() * (data.rowCount() + 1L) + cube.markedSupport(),
              unseen -> tableTest.of(cube.support(), cube.markedSupport()));
    }
    RankTest rankTest = Objects.requireNonNull(ranks);
    RowFinder finder = new RowFinder(data);
    return cube -> rankTest.of(finder.rows(cube), cube.support());
  }
}
