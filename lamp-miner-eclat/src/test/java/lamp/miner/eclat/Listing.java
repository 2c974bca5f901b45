package lamp.miner.eclat;

import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import lamp.api.CubeCollector;
import lamp.api.CubeVisitor;
import lamp.api.Members;
import lamp.api.Query;
import lamp.api.Step;
import lamp.api.Transactions;

/** Records the members of the cubes it sees, in the form of {@link Oracle#list}. */
@SuppressWarnings("serial")
final class Listing implements CubeCollector<Integer> {
  final Map<List<Integer>, List<Integer>> members = new ConcurrentHashMap<>();
  private final ConcurrentLinkedQueue<String> bases = new ConcurrentLinkedQueue<>();
  private final int maxSize;

  private Listing(int maxSize) {
    this.maxSize = maxSize;
  }

  static Listing of(EclatMiner miner, Query query, boolean closed) {
    Listing listing = new Listing(query.maxSize());
    if (closed) {
      miner.mineClosed(query, listing);
    } else {
      miner.mineCubes(query, listing);
    }
    return listing;
  }

  /** The cubes' bases, in the order of their visits. */
  List<String> bases() {
    return new ArrayList<>(bases);
  }

  @Override
  public CubeVisitor open(Transactions data, Consumer<Integer> out) {
    return cube -> {
      bases.add(Arrays.toString(cube.toArray()));
      List<Integer> supports = List.of(cube.support(), cube.markedSupport());
      Members.forEach(
          cube,
          maxSize,
          items -> {
            assertNull(members.put(Arrays.stream(items).boxed().toList(), supports), "seen twice");
            return true;
          });
      return Step.CONTINUE;
    };
  }

  @Override
  public void merge(Integer part) {}
}
