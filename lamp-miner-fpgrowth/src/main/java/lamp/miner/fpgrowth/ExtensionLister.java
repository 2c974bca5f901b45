package lamp.miner.fpgrowth;

import lamp.api.Cube;
import lamp.api.CubeVisitor;
import lamp.api.Itemset;
import lamp.api.ItemsetVisitor;
import lamp.api.Step;

/** Shows a visitor of single itemsets each pattern with each choice of its perfect extensions. */
final class ExtensionLister implements CubeVisitor, Itemset {
  private final GrowthRun run;
  private final ItemsetVisitor visitor;

  /** The chosen free items, as ascending indexes. */
  private final int[] chosen;

  private int chosenCount;
  private Cube cube = new GrownItemset();

  ExtensionLister(GrowthRun run, ItemsetVisitor visitor) {
    this.run = run;
    this.visitor = visitor;
    this.chosen = new int[run.query.data().itemCount()];
  }

  @Override
  public Step visit(Cube pattern) {
    cube = pattern;
    chosenCount = 0;
    if (cube.size() > 0 && !run.follow(visitor.visit(this))) {
      return Step.PRUNE;
    }
    int next = 0;
    while ((next < cube.freeCount() || chosenCount > 0) && run.wants(support())) {
      if (next == cube.freeCount()) {
        next = chosen[--chosenCount] + 1;
      } else {
        chosen[chosenCount++] = next++;
        if (!run.follow(visitor.visit(this))) {
          chosenCount--;
        }
      }
    }
    return Step.CONTINUE;
  }

  @Override
  public int size() {
    return cube.size() + chosenCount;
  }

  @Override
  public int item(int index) {
    return index < cube.size() ? cube.item(index) : cube.freeItem(chosen[index - cube.size()]);
  }

  @Override
  public int support() {
    return cube.support();
  }
}
