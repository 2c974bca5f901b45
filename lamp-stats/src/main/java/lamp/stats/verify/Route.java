package lamp.stats.verify;

import java.io.Serializable;
import java.math.BigInteger;
import lamp.api.CubeCollector;
import lamp.api.ItemsetMiner;
import lamp.api.ItemsetVisitor;
import lamp.api.Query;
import lamp.api.Transactions;
import org.jspecify.annotations.Nullable;

/** The ways in which a miner can be asked for itemsets. A fast one has its own code for each. */
enum Route {
  ONE_BY_ONE("itemsets one by one"),
  CUBES("itemsets in cubes"),
  CLOSED("closed itemsets");

  final String title;

  Route(String title) {
    this.title = title;
  }

  <R extends Serializable> void mine(ItemsetMiner miner, Query query, CubeCollector<R> collector) {
    switch (this) {
      case ONE_BY_ONE -> new OneMethod(miner).mineCubes(query, collector);
      case CUBES -> miner.mineCubes(query, collector);
      case CLOSED -> miner.mineClosed(query, collector);
    }
  }

  BigInteger count(ItemsetMiner miner, Query query, @Nullable BigInteger limit) {
    return this == CLOSED ? miner.countClosed(query, limit) : miner.count(query, limit);
  }

  /** A miner without its overrides, so that the default methods build on its plainest one. */
  private record OneMethod(ItemsetMiner miner) implements ItemsetMiner {
    @Override
    public String name() {
      return miner.name();
    }

    @Override
    public void mine(Transactions data, int minSupport, ItemsetVisitor visitor) {
      miner.mine(data, minSupport, visitor);
    }
  }
}
