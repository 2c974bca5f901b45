package lamp.miner.eclat;

import lamp.api.ItemsetMiner;
import lamp.testkit.ItemsetMinerContract;

/** The contract's data is too small to be scanned by choice, so here every size limit scans. */
class ScanContractTest extends ItemsetMinerContract {
  @Override
  protected ItemsetMiner miner() {
    return new EclatMiner(Tuning.DEFAULT.with(Tuning.Scanning.BY_PAIRS));
  }
}
