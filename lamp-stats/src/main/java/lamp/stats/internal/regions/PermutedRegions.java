package lamp.stats.internal.regions;

import lamp.api.Transactions;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.association.AttainableTail;
import lamp.stats.internal.association.Scorer;
import lamp.stats.internal.permutation.GrowingRowSet;
import lamp.stats.internal.permutation.PermutationBatch;

/** Tests under a batch of permutations each region that could still lower one of their minima. */
final class PermutedRegions implements RegionPass {
  private final PermutationBatch batch;
  private final GrowingRowSet set;
  private final Scorer scorer;
  private final double tolerance;

  PermutedRegions(PermutationBatch batch, Association test, Transactions data) {
    this.batch = batch;
    set = batch.newRowSet(data);
    scorer = test.scorer(data);
    tolerance = AttainableTail.TOLERANCE + test.tolerance();
  }

  @Override
  public void visitStart(RegionWalk walk, Block block) {
    set.clear();
    int added = 0;
    while (walk.nextRun()) {
      double cap = batch.logCap() + tolerance;
      if (walk.attainable.logP() <= cap) {
        while (added < walk.support()) {
          set.add(walk.rows()[added++]);
        }
        set.test(() -> loaded(walk));
      } else if (walk.attainable.logPByGrowing() > cap) {
        return;
      }
    }
  }

  private Scorer loaded(RegionWalk walk) {
    scorer.load(walk.rows(), walk.support());
    return scorer;
  }

  @Override
  public void finishBlock(Block block) {
    set.finish();
  }
}
