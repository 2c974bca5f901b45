package lamp.testkit;

import lamp.api.ItemsetMiner;

/** A name and one method are enough to pass the contract. */
class ReferenceMinerTest extends ItemsetMinerContract {
  @Override
  protected ItemsetMiner miner() {
    return new ReferenceMiner();
  }
}
