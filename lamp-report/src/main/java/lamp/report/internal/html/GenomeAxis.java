package lamp.report.internal.html;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lamp.api.Locus;
import lamp.stats.Region;

/**
 * Lays the chromosomes end to end, each from its first item to its last. If any item's position is
 * not known, items are spaced evenly instead.
 */
final class GenomeAxis {
  /** The share of the axis that is kept for the gaps between chromosomes, at most. */
  private static final double GAPS = 0.12;

  private static final double WIDEST_GAP = 0.012;

  private final List<Locus> loci;
  private final long[] coordinates;
  private final Map<String, Chromosome> chromosomes = new LinkedHashMap<>();
  private final boolean inBasePairs;

  /** One chromosome: its least and greatest coordinate, and the shares of the axis at those. */
  static final class Chromosome {
    final String name;
    final int number;
    long least = Long.MAX_VALUE;
    long most;
    double from;
    double to;
    private int items;

    Chromosome(String name, int number) {
      this.name = name;
      this.number = number;
    }

    double share(double coordinate) {
      return least == most
          ? (from + to) / 2
          : from + (to - from) * (coordinate - (double) least) / (double) (most - least);
    }
  }

  /** Without loci, the items lie on one chromosome that has no name. */
  GenomeAxis(List<Locus> loci, int items) {
    this.loci = loci;
    inBasePairs = !loci.isEmpty() && loci.stream().allMatch(locus -> locus.position() > 0);
    coordinates = new long[items];
    for (int item = 0; item < items; item++) {
      Chromosome chromosome = chromosomes.get(nameOf(item));
      if (chromosome == null) {
        chromosome = new Chromosome(nameOf(item), chromosomes.size());
        chromosomes.put(chromosome.name, chromosome);
      }
      coordinates[item] = inBasePairs ? loci.get(item).position() : ++chromosome.items;
      chromosome.least = Math.min(chromosome.least, coordinates[item]);
      chromosome.most = Math.max(chromosome.most, coordinates[item]);
    }
    double length = 0;
    for (Chromosome chromosome : chromosomes.values()) {
      length += (double) (chromosome.most - chromosome.least + 1);
    }
    double gap = Math.min(WIDEST_GAP, GAPS / (chromosomes.size() + 1));
    double room = 1 - gap * (chromosomes.size() + 1);
    double next = gap;
    for (Chromosome chromosome : chromosomes.values()) {
      chromosome.from = next;
      chromosome.to = next + room * (double) (chromosome.most - chromosome.least + 1) / length;
      next = chromosome.to + gap;
    }
  }

  boolean inBasePairs() {
    return inBasePairs;
  }

  List<Chromosome> chromosomes() {
    return List.copyOf(chromosomes.values());
  }

  Chromosome chromosomeOf(Region region) {
    return Objects.requireNonNull(chromosomes.get(nameOf(region.first())));
  }

  /** How far along the axis the middle of a region lies, from 0 to 1. */
  double share(Region region) {
    double middle = coordinates[region.first()] / 2.0 + coordinates[region.last()] / 2.0;
    return chromosomeOf(region).share(middle);
  }

  private String nameOf(int item) {
    return loci.isEmpty() ? "" : loci.get(item).chromosome();
  }
}
