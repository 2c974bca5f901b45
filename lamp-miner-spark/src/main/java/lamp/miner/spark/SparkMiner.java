package lamp.miner.spark;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import lamp.api.CubeCollector;
import lamp.api.InputException;
import lamp.api.ItemsetMiner;
import lamp.api.ItemsetVisitor;
import lamp.api.Monitor;
import lamp.api.Plugin;
import lamp.api.PluginOption;
import lamp.api.Plugins;
import lamp.api.Query;
import lamp.api.RootSearch;
import lamp.api.Transactions;
import org.jspecify.annotations.Nullable;

/**
 * Runs another installed miner on shards or tiles of the search space, across an Apache Spark
 * cluster.
 *
 * <p>It connects when it first mines, to the master in the option {@code --spark-master} or else
 * the system property {@code spark.master}, unless the program already has a Spark context. The
 * option {@code --spark-miner}, or else the property {@code lamp.spark.miner}, names the miner that
 * the executors run; by default it is the preferred one. Each task uses one thread, whatever a
 * query allows.
 */
public final class SparkMiner implements ItemsetMiner, AutoCloseable {
  private static final String NAME = "spark";
  private static final String MASTER = "--spark-master";
  private static final String MINER = "--spark-miner";

  private final Function<Monitor, ExecutorPool> connector;
  private final Granularity granularity;
  private volatile Map<String, String> options = Map.of();
  private @Nullable ExecutorPool cluster;
  private @Nullable String delegate;

  /** Creates the miner, without loading Spark. */
  public SparkMiner() {
    connector = new Connector();
    granularity = Granularity.DEFAULT;
  }

  SparkMiner(Function<Monitor, ExecutorPool> connector, Granularity granularity) {
    this.connector = connector;
    this.granularity = granularity;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public int priority() {
    return -100;
  }

  @Override
  public List<PluginOption> options() {
    return List.of(
        new PluginOption(MASTER, "URL", "The cluster's master."),
        new PluginOption(MINER, "NAME", "The miner that the executors run."));
  }

  @Override
  public void configure(Map<String, String> values) {
    options = Map.copyOf(values);
  }

  @Override
  public void checkUseWith(Plugin other) {
    if (other instanceof RootSearch && other.name().equals("estimate")) {
      throw new InputException(
          "`search(estimate)` cannot be distributed: it samples on the driver. Drop `miner(spark)`,"
              + " or choose an exact search.");
    }
  }

  @Override
  public Optional<String> advice(Occasion occasion) {
    if (occasion == Occasion.NOT_CHOSEN && Boolean.getBoolean("SPARK_SUBMIT")) {
      return Optional.of("This runs on the driver alone. Add --miner spark to use the cluster.");
    }
    return occasion == Occasion.TOO_SLOW ? Optional.of("add executors") : Optional.empty();
  }

  /** The executors list the itemsets in bounded portions, and the visitor sees them here. */
  @Override
  public void mine(Transactions data, int minSupport, ItemsetVisitor visitor) {
    run(Query.of(data, minSupport), new ListAction(visitor));
  }

  @Override
  public <R extends Serializable> void mineCubes(Query query, CubeCollector<R> collector) {
    runByTiles(query, new CollectAction<>(collector, Action.Kind.CUBES));
  }

  @Override
  public <R extends Serializable> void mineClosed(Query query, CubeCollector<R> collector) {
    run(query, new CollectAction<>(collector, Action.Kind.CLOSED));
  }

  @Override
  public BigInteger count(Query query, @Nullable BigInteger limit) {
    CountAction action = new CountAction(limit);
    runByTiles(query, action);
    return action.total();
  }

  /** Stops the Spark context, if this miner started it. Mining again starts another. */
  @Override
  public synchronized void close() {
    if (cluster != null) {
      cluster.close();
      cluster = null;
    }
  }

  /** Falls back on shards, where the miner does not divide this query into tiles. */
  private <R extends Serializable> void runByTiles(Query query, TiledAction<R> action) {
    query.monitor().check();
    String miner = delegate();
    if (Plugins.miners().named(miner).tile(query, 0, 1).isPresent()) {
      new TileDispatcher<>(cluster(query.monitor()), miner, granularity, query, action).run();
    } else {
      run(query, action);
    }
  }

  private <R extends Serializable> void run(Query query, Action<R> action) {
    query.monitor().check();
    String miner = delegate();
    new Dispatcher<>(cluster(query.monitor()), miner, granularity, query, action).run();
  }

  private synchronized ExecutorPool cluster(Monitor monitor) {
    if (cluster == null) {
      cluster = connector.apply(monitor);
    }
    return cluster;
  }

  private synchronized String delegate() {
    if (delegate == null) {
      String name = options.getOrDefault(MINER, System.getProperty("lamp.spark.miner"));
      if (NAME.equals(name)) {
        throw new InputException(
            "The spark miner cannot run itself on the executors. Name another with --spark-miner.");
      }
      delegate =
          (name == null ? Plugins.miners().preferred() : Plugins.miners().named(name)).name();
    }
    return delegate;
  }

  /** Keeps Spark's classes out of the miner's own loading. */
  private final class Connector implements Function<Monitor, ExecutorPool> {
    @Override
    public ExecutorPool apply(Monitor monitor) {
      try {
        Class.forName("org.apache.spark.SparkContext", false, SparkMiner.class.getClassLoader());
      } catch (ClassNotFoundException | LinkageError e) {
        throw new InputException(
            "The spark miner needs Apache Spark 4 on the class path. Set SPARK_HOME to a Spark"
                + " installation, or start with spark-submit.",
            e);
      }
      return SparkLaunch.connect(
          options.getOrDefault(MASTER, System.getProperty("spark.master", "")), monitor);
    }
  }
}
