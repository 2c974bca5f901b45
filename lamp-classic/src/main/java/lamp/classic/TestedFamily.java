package lamp.classic;

import java.io.Serializable;
import java.math.BigInteger;
import lamp.api.CubeCollector;
import lamp.api.ItemsetMiner;
import lamp.api.Query;
import org.jspecify.annotations.Nullable;

/** The itemsets that lamp.py tests: the closed ones or, under a size limit, all within it. */
record TestedFamily(ItemsetMiner miner, Query query) {
  boolean closed() {
    return query.maxSize() == Query.ANY_SIZE;
  }

  /** Counts the members of this support or more, stopping as {@link ItemsetMiner#count} does. */
  BigInteger count(int support, @Nullable BigInteger limit) {
    query.monitor().check();
    Query asked = query.withMinSupport(support);
    return closed() ? miner.countClosed(asked, limit) : miner.count(asked, limit);
  }

  /** Visits cubes that hold each member of this support or more once. */
  <R extends Serializable> void mine(int support, CubeCollector<R> collector) {
    if (closed()) {
      miner.mineClosed(query.withMinSupport(support), collector);
    } else {
      miner.mineCubes(query.withMinSupport(support), collector);
    }
  }
}
