package lamp.stats.internal.permutation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamp.api.ItemsetMiner;
import lamp.miner.eclat.EclatMiner;
import lamp.stats.Alternative;
import lamp.stats.Correction;
import lamp.stats.Family;
import lamp.stats.Lamp;
import lamp.stats.Listing;
import lamp.stats.Pattern;
import lamp.stats.Result;
import lamp.stats.internal.association.Design;
import lamp.testkit.ReferenceMiner;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each correction with one threshold, with each test, against its definition applied to a list of
 * all itemsets.
 */
class BruteForceTest {
  private static final int CASES = Integer.getInteger("lamp.cases", 45);
  private static final double TIED = 1 + 1e-10;

  static Stream<Arguments> pairs() {
    return Arrays.stream(Design.values())
        .flatMap(
            test ->
                Stream.of(Correction.TARONE, Correction.WESTFALL_YOUNG, Correction.BONFERRONI)
                    .map(each -> Arguments.of(test, each)));
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void everyMinerAndThreadCountEqualsBruteForce(Design design, Correction correction) {
    Random random = new Random(10L * design.ordinal() + correction.ordinal());
    int withFindings = 0;
    for (int index = 0; index < CASES; index++) {
      PermutedStudy study = new PermutedStudy(random, design, Alternative.values()[index % 3]);
      Case drawn = new Case(random, study, correction, index / 3 % 5);
      List<Double> first = drawn.check(new EclatMiner(), 1, index);
      ItemsetMiner plain = index % 2 == 0 ? new ReferenceMiner() : new CopyingMiner();
      assertEquals(first, drawn.check(new EclatMiner(), 3, index));
      assertEquals(first, drawn.check(plain, 2, index));
      withFindings += first.size() > 1 ? 1 : 0;
    }
    assertTrue(withFindings >= CASES / 5, withFindings + " cases had a finding");
  }

  /** Options for a study, and what they must give. Itemsets and groups are sets of bits. */
  private static final class Case {
    private final PermutedStudy study;
    private final double alpha;
    private final int[] groups;
    private final int[] members;
    private final Map<Long, Double> attainable = new HashMap<>();
    private Lamp lamp;
    private int rootSupport;
    private long testable;
    private double threshold;
    private IntPredicate tested;
    private DoubleUnaryOperator adjusted;

    Case(Random random, PermutedStudy study, Correction correction, int kind) {
      this.study = study;
      alpha = new double[] {0.01, 0.05, 0.05, 0.3}[random.nextInt(4)];
      lamp = Lamp.defaults().test(study.test).alternative(study.alternative).alpha(alpha);
      lamp = lamp.correction(correction).listing(Listing.ALL).top(1000);
      boolean closed = (kind == 1 || kind == 4) && correction != Correction.BONFERRONI;
      int maxSize = kind == 2 ? 1 + random.nextInt(3) : study.items;
      int every = (1 << study.items) - 1;
      groups = kind < 3 ? new int[] {every} : random.ints(3, 1, every + 1).toArray();
      lamp = closed ? lamp.family(Family.CLOSED) : kind == 2 ? lamp.maxArity(maxSize) : lamp;
      lamp = kind < 3 ? lamp : lamp.groups(namedGroups());
      int[] allowed =
          IntStream.rangeClosed(1, every)
              .filter(set -> Integer.bitCount(set) <= maxSize && isInGroup(set))
              .toArray();
      members =
          Arrays.stream(allowed)
              .filter(set -> support(set) > 0 && (!closed || isClosed(set)))
              .toArray();
      tested = set -> support(set) >= rootSupport;
      adjusted = p -> Math.min(1, p * Math.max(1, testable));
      switch (correction) {
        case TARONE -> tarone();
        case BONFERRONI -> bonferroni(allowed.length);
        case WESTFALL_YOUNG -> westfallYoung(random.nextLong(), 99 + random.nextInt(100));
        case LAYERED -> throw new AssertionError("It has a threshold for each size.");
      }
    }

    private void tarone() {
      if (study.design.stratified) {
        int level = 0;
        do {
          testReaching(alpha / Math.pow(10, level / 100.0) * TIED);
        } while (testable > Math.pow(10, level++ / 100.0));
      } else {
        do {
          rootSupport++;
          testable = Arrays.stream(members).filter(tested).count();
        } while (testable * psi(rootSupport) > alpha * TIED);
      }
      threshold = alpha / Math.max(1, testable);
    }

    private void bonferroni(int combinations) {
      testable = combinations;
      threshold = alpha / combinations;
      rootSupport = study.design.stratified ? 0 : supportReaching(threshold * TIED);
    }

    private void westfallYoung(long seed, int permutations) {
      lamp = lamp.seed(seed).permutations(permutations);
      long[] rowSets = Arrays.stream(members).mapToLong(study::rowsOf).distinct().toArray();
      double[] minima =
          study.permutations(seed, permutations).stream()
              .mapToDouble(
                  values ->
                      Arrays.stream(rowSets)
                          .mapToDouble(set -> study.p(set, values))
                          .reduce(1, Math::min))
              .sorted()
              .toArray();
      adjusted =
          p ->
              (1.0 + Arrays.stream(minima).filter(m -> m <= p * TIED).count()) / (1 + permutations);
      threshold = minima[(int) (alpha * (permutations + 1) * TIED) - 1];
      if (study.design.stratified) {
        testReaching(threshold / TIED);
      } else {
        rootSupport = supportReaching(threshold / TIED);
        testable = Arrays.stream(members).filter(tested).count();
      }
      tested = set -> true;
    }

    private void testReaching(double level) {
      tested = set -> attainable(study.rowsOf(set)) <= level;
      testable = Arrays.stream(members).filter(tested).count();
      rootSupport = Arrays.stream(members).filter(tested).map(this::support).min().orElse(1);
    }

    private int supportReaching(double p) {
      return IntStream.rangeClosed(1, study.rows)
          .filter(support -> psi(support) <= p)
          .findFirst()
          .orElse(study.rows + 1);
    }

    private double psi(int support) {
      return IntStream.rangeClosed(1, Math.min(support, study.rows))
          .mapToDouble(size -> attainable((1L << size) - 1))
          .reduce(1, Math::min);
    }

    private double attainable(long rows) {
      return attainable.computeIfAbsent(rows, study::attainable);
    }

    /** Returns the threshold and the adjusted p-values, which must not differ by a bit. */
    List<Double> check(ItemsetMiner miner, int threads, int index) {
      String where = "case " + index + " on " + miner.getClass().getSimpleName();
      Map<Integer, Double> expected = new TreeMap<>();
      for (int set : members) {
        double p = study.p(study.rowsOf(set), study.outcome);
        if (tested.test(set) && adjusted.applyAsDouble(p) <= alpha * TIED) {
          expected.put(set, p);
        }
      }
      try (Result result = lamp.miner(miner).threads(threads).run(study.dataset)) {
        List<Double> figures = new ArrayList<>(List.of(result.threshold().log10Threshold()));
        assertEquals(Math.log10(threshold), figures.get(0), 1e-9, where);
        assertEquals(testable, result.threshold().root().testable().longValueExact(), where);
        if (rootSupport > 0 && threshold < 0.5) {
          assertEquals(rootSupport, result.threshold().root().support(), where);
        }
        assertEquals(expected.size(), result.significant().intValueExact(), where);
        for (Pattern pattern : result.patterns()) {
          int set = pattern.items().stream().mapToInt(name -> 1 << Integer.parseInt(name)).sum();
          double p = expected.remove(set);
          assertEquals(Math.log10(p), pattern.log10P(), 1e-9, where);
          assertEquals(
              Math.log10(adjusted.applyAsDouble(p)), pattern.log10AdjustedP(), 1e-9, where);
          figures.add(pattern.log10AdjustedP());
        }
        assertEquals(Map.of(), expected, where);
        return figures;
      }
    }

    private int support(int set) {
      return Long.bitCount(study.rowsOf(set));
    }

    private boolean isInGroup(int set) {
      return Arrays.stream(groups).anyMatch(group -> (set & ~group) == 0);
    }

    private boolean isClosed(int set) {
      return IntStream.range(0, study.items)
          .map(item -> set | 1 << item)
          .noneMatch(more -> more != set && isInGroup(more) && support(more) == support(set));
    }

    private Map<String, List<String>> namedGroups() {
      Map<String, List<String>> named = new HashMap<>();
      for (int group : groups) {
        named.put(
            "group " + named.size(),
            IntStream.range(0, study.items)
                .filter(item -> (group >> item & 1) != 0)
                .mapToObj(Integer::toString)
                .toList());
      }
      return named;
    }
  }
}
