package lamp.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.api.Locus;
import lamp.api.Outcome;
import lamp.api.Transactions;
import lamp.stats.Lamp;
import lamp.stats.RegionResult;

/**
 * Studies of variants whose regions can be worked out by hand. The first 100 of 200 rows are cases.
 */
record Genomes(Dataset dataset, List<Locus> loci) {
  private static final int ROWS = 200;

  /**
   * Chromosome 1 has v0 to v9 at 100 to 1000, and chromosome X has v10 to v12 at 50, 60 and 70.
   * Each of v3 to v7 is in four cases of its own, v10 is in 15 other cases, v11 is in no row, and
   * the rest are in the same 30 controls. So the six regions of three or more of v3 to v7 are
   * significant, and so is v10.
   */
  static Genomes twoClusters(List<String> names) {
    int[][] rows = new int[ROWS][];
    for (int row = 0; row < ROWS; row++) {
      rows[row] = row < 20 ? new int[] {3 + row / 4} : row < 35 ? new int[] {10} : new int[0];
      rows[row] = row >= 170 ? new int[] {0, 1, 2, 8, 9, 12} : rows[row];
    }
    List<Locus> loci = new ArrayList<>();
    for (int item = 0; item < 13; item++) {
      loci.add(item < 10 ? new Locus("1", 100 + 100 * item) : new Locus("X", 10 * item - 50));
    }
    return of(rows, names.subList(0, 13), loci);
  }

  static Genomes twoClusters() {
    return twoClusters(names(13));
  }

  /**
   * Each even variant is in 30 or more cases, and each odd one in every control: a cluster a pair.
   */
  static Genomes clusters(int count, int chromosomes) {
    int[][] rows = new int[ROWS][];
    for (int row = 0; row < ROWS; row++) {
      int at = row;
      rows[row] =
          IntStream.range(0, 2 * count)
              .filter(item -> item % 2 == 0 ? at < 30 + item * 7 % 40 : at >= 100)
              .toArray();
    }
    List<Locus> loci = new ArrayList<>();
    for (int item = 0; item < 2 * count; item++) {
      loci.add(new Locus("contig" + item * chromosomes / (2 * count), 1000L * item + 1));
    }
    return of(rows, names(2 * count), loci);
  }

  RegionResult search(Lamp lamp) {
    return lamp.regions(dataset, loci);
  }

  Report report(Lamp lamp) {
    return Report.of(search(lamp));
  }

  private static List<String> names(int count) {
    return IntStream.range(0, count).mapToObj(item -> "v" + item).toList();
  }

  private static Genomes of(int[][] rows, List<String> names, List<Locus> loci) {
    boolean[] positive = new boolean[ROWS];
    Arrays.fill(positive, 0, ROWS / 2, true);
    return new Genomes(
        Dataset.of(Transactions.of(rows), names)
            .withOutcome(Outcome.binary("status", "case", positive)),
        loci);
  }
}
