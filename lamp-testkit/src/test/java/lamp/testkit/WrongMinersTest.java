package lamp.testkit;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import lamp.api.Cube;
import lamp.api.CubeCollector;
import lamp.api.CubeVisitor;
import lamp.api.Itemset;
import lamp.api.ItemsetMiner;
import lamp.api.ItemsetVisitor;
import lamp.api.Query;
import lamp.api.Shard;
import lamp.api.Step;
import lamp.api.Transactions;
import org.junit.jupiter.api.Test;

/** Each miner here has one fault, and the contract must name it. */
class WrongMinersTest {
  @Test
  void aMissingItemsetIsCaught() {
    ItemsetMiner miner = relaying((it, next) -> it.size() == 4 ? Step.PRUNE : next.visit(it));
    assertCaught("was not visited", miner, c -> c.mineVisitsEachFrequentItemsetOnceAfterAParent());
    assertCaught("count", miner, c -> c.countsAreExactUpToTheLimitAndPassItOtherwise());
  }

  @Test
  void aRepeatedItemsetIsCaught() {
    ItemsetMiner miner =
        relaying((it, next) -> next.visit(it).stops() ? Step.STOP : next.visit(it));
    assertCaught("visited twice", miner, c -> c.mineVisitsEachFrequentItemsetOnceAfterAParent());
  }

  @Test
  void rowsLostBeyondOneWordAreCaught() {
    ItemsetMiner miner =
        new ReferenceMiner() {
          @Override
          public void mine(Transactions data, int minSupport, ItemsetVisitor visitor) {
            Transactions.Builder first = Transactions.builder();
            for (int row = 0; row < Math.min(64, data.rowCount()); row++) {
              first.addRow(data.row(row), data.length(row));
            }
            super.mine(first.build(), minSupport, visitor);
          }
        };
    assertCaught("support of", miner, c -> c.mineVisitsEachFrequentItemsetOnceAfterAParent());
  }

  @Test
  void anIgnoredAnswerIsCaught() {
    ItemsetMiner deaf =
        relaying(
            (itemset, next) -> {
              next.visit(itemset);
              return Step.CONTINUE;
            });
    assertCaught("visits on", deaf, c -> c.mineEndsAtAStop());
    assertCaught("after a raise", deaf, c -> c.mineKeepsTheHighestSupportAskedFor());
    assertCaught("unpruned", deaf, c -> c.mineDoesNotExtendAPrunedItemsetAndLosesNothingElse());
    assertCaught("all were pruned", deaf, c -> c.pruningACubeSavesVisits());
  }

  @Test
  void aPruneTakenForAStopIsCaught() {
    ItemsetMiner miner =
        relaying((it, next) -> next.visit(it).prunes() ? Step.STOP : Step.CONTINUE);
    assertCaught("not visited", miner, c -> c.pruningACubeLosesOnlyItemsetsThatHoldItsBase());
  }

  @Test
  void aWrappedFailureIsCaught() {
    ItemsetMiner miner =
        relaying(
            (itemset, next) -> {
              try {
                return next.visit(itemset);
              } catch (RuntimeException e) {
                throw new IllegalStateException(e);
              }
            });
    assertCaught("exception type", miner, c -> c.aVisitorsExceptionReachesTheCallerAsItIs());
  }

  @Test
  void aMisreadQueryIsCaught() {
    assertCaught(
        "marked rows",
        rewriting(query -> query.withMarked(new BitSet())),
        c -> c.cubesHoldEachItemsetOnceWithItsRowsAndMarkedRows());
    assertCaught(
        "has no member",
        rewriting(query -> query.withMaxSize(Query.ANY_SIZE)),
        c -> c.aMaximumSizeLeavesOutLongerItemsets());
  }

  @Test
  void anOpenItemsetAmongTheClosedIsCaught() {
    ItemsetMiner miner =
        new ReferenceMiner() {
          @Override
          public <R extends Serializable> void mineClosed(Query query, CubeCollector<R> collector) {
            mineCubes(query, collector);
          }
        };
    assertCaught("not asked for", miner, c -> c.closedItemsetsComeOnceWithTheirRowsAndMarkedRows());
  }

  @Test
  void aForgottenFinishIsCaught() {
    ItemsetMiner miner =
        new ReferenceMiner() {
          @Override
          public <R extends Serializable> void mineCubes(Query query, CubeCollector<R> collector) {
            super.mineCubes(query, new Unfinished<>(collector));
          }
        };
    assertCaught("not visited", miner, c -> c.cubesHoldEachItemsetOnceWithItsRowsAndMarkedRows());
  }

  @Test
  void aCountThatStopsAtTheLimitOrHidesACancellationIsCaught() {
    ItemsetMiner miner =
        new ReferenceMiner() {
          @Override
          public BigInteger count(Query query, BigInteger limit) {
            try {
              BigInteger count = super.count(query, limit);
              return limit == null ? count : count.min(limit);
            } catch (CancellationException e) {
              return BigInteger.ZERO;
            }
          }
        };
    assertCaught("at limit", miner, c -> c.countsAreExactUpToTheLimitAndPassItOtherwise());
    assertCaught("Cancellation", miner, c -> c.cancelledWorkThrowsAndReturnsNoPartialResult());
  }

  @Test
  void aCountThatOverflowsIsCaught() {
    ItemsetMiner miner =
        new ReferenceMiner() {
          @Override
          public BigInteger count(Query query, BigInteger limit) {
            return BigInteger.valueOf((1L << query.data().itemCount()) - 1);
          }
        };
    assertCaught("<255>", miner, c -> c.longEqualRowsAreCountedWithoutListing());
  }

  @Test
  void anIgnoredShardIsCaught() {
    ItemsetMiner miner =
        new ReferenceMiner() {
          @Override
          public ItemsetMiner within(Shard shard) {
            return this;
          }
        };
    assertCaught(
        "not asked for",
        miner,
        c -> c.aShardHoldsItsOwnItemsetsWithTheRowsAndClosednessOfTheWholeData());
  }

  @Test
  void anUnregisteredMinerIsCaught() {
    assertCaught("expected", new ReferenceMiner() {}, c -> c.isRegisteredAsAServiceUnderItsName());
  }

  @Test
  void aScreenMayBeUsedButNotStretched() {
    contract(screening(0, 0)).aScreenLosesOnlyTheLongestItemsetsThatItRulesOut();
    for (ItemsetMiner miner : List.of(screening(1, 0), screening(0, 1))) {
      assertCaught("not visited", miner, c -> c.aScreenLosesOnlyTheLongestItemsetsThatItRulesOut());
    }
  }

  /** Leaves out what a screen allows, and also counts at its edge or itemsets that are shorter. */
  private static ItemsetMiner screening(int wider, int shorter) {
    return new ReferenceMiner() {
      @Override
      public <R extends Serializable> void mineCubes(Query query, CubeCollector<R> collector) {
        super.mineCubes(query, new Screened<>(collector, query.maxSize() - shorter, wider));
      }
    };
  }

  private record Screened<R extends Serializable>(CubeCollector<R> inner, int size, int wider)
      implements CubeCollector<R> {
    @Override
    public CubeVisitor open(Transactions data, Consumer<R> out) {
      CubeVisitor visitor = inner.open(data, out);
      return new CubeVisitor() {
        @Override
        public Step visit(Cube cube) {
          boolean leftOut =
              cube.size() >= size
                  && cube.markedSupport() > visitor.screen().low(cube.support())
                  && cube.markedSupport() < visitor.screen().high(cube.support()) + wider;
          return leftOut ? Step.CONTINUE : visitor.visit(cube);
        }

        @Override
        public void finish() {
          visitor.finish();
        }
      };
    }

    @Override
    public void merge(R part) {
      inner.merge(part);
    }
  }

  private record Unfinished<R extends Serializable>(CubeCollector<R> inner)
      implements CubeCollector<R> {
    @Override
    public CubeVisitor open(Transactions data, Consumer<R> out) {
      return inner.open(data, out)::visit;
    }

    @Override
    public void merge(R part) {
      inner.merge(part);
    }
  }

  private static ItemsetMiner relaying(BiFunction<Itemset, ItemsetVisitor, Step> relay) {
    return new ReferenceMiner() {
      @Override
      public void mine(Transactions data, int minSupport, ItemsetVisitor visitor) {
        super.mine(data, minSupport, itemset -> relay.apply(itemset, visitor));
      }
    };
  }

  private static ItemsetMiner rewriting(UnaryOperator<Query> rewrite) {
    return new ReferenceMiner() {
      @Override
      public <R extends Serializable> void mineCubes(Query query, CubeCollector<R> collector) {
        super.mineCubes(rewrite.apply(query), collector);
      }
    };
  }

  private static ItemsetMinerContract contract(ItemsetMiner miner) {
    return new ItemsetMinerContract() {
      @Override
      protected ItemsetMiner miner() {
        return miner;
      }
    };
  }

  private static void assertCaught(
      String words, ItemsetMiner miner, Consumer<ItemsetMinerContract> test) {
    ItemsetMinerContract contract = contract(miner);
    String message = assertThrows(AssertionError.class, () -> test.accept(contract)).getMessage();
    assertTrue(message.contains(words), message);
  }
}
