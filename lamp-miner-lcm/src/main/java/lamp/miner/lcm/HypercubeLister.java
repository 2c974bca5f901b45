package lamp.miner.lcm;

import lamp.api.Cube;
import lamp.api.CubeVisitor;
import lamp.api.ItemStack;
import lamp.api.ItemsetVisitor;
import lamp.api.Step;

/** Shows the members of each cube one by one: the base, then its free items depth first. */
final class HypercubeLister implements CubeVisitor {
  private final ItemsetVisitor visitor;
  private final LcmRun run;
  private final ItemStack member = new ItemStack();

  HypercubeLister(ItemsetVisitor visitor, LcmRun run) {
    this.visitor = visitor;
    this.run = run;
  }

  @Override
  public Step visit(Cube cube) {
    // The search is depth first on one thread, so only the base's last item is new.
    while (member.size() > Math.max(0, cube.size() - 1)) {
      member.pop();
    }
    if (cube.size() > 0) {
      member.push(cube.item(cube.size() - 1), cube.support());
      if (!run.obey(visitor.visit(member))) {
        return Step.PRUNE;
      }
    }
    addFreeItems(cube, cube.freeCount());
    return Step.CONTINUE;
  }

  private void addFreeItems(Cube cube, int below) {
    int support = cube.support();
    for (int free = 0; free < below && support >= run.minSupport() && !run.stopped(); free++) {
      member.push(cube.freeItem(free), support);
      if (run.obey(visitor.visit(member))) {
        addFreeItems(cube, free);
      }
      member.pop();
    }
  }
}
