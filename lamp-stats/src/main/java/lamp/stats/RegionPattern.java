package lamp.stats;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.StreamSupport;
import lamp.api.RowSet;
import lamp.stats.internal.association.Score;
import lamp.stats.internal.correction.Cutoff;
import lamp.stats.internal.patterns.Finding;

/** A region as a pattern. A missing value counts as absent in it. */
final class RegionPattern extends FoundPattern {
  private final Region region;

  private RegionPattern(Source source, Region region) {
    super(source, new AnyItem(region));
    this.region = region;
  }

  /** The regions as every other search gives its findings. */
  static FoundResult resultOf(Analysis analysis, Cutoff cutoff, RegionResult regions) {
    Source source = new Source(analysis, cutoff);
    FoundResult.Parts parts = new FoundResult.Parts();
    parts.regions = regions;
    parts.significant = BigInteger.valueOf(regions.significant());
    parts.logBest = regions.bestLog10P().orElse(1) * FoundThreshold.LOG_TEN;
    if (regions.listsRegions()) {
      parts.patterns.add(
          () ->
              StreamSupport.stream(regions.regions().spliterator(), false)
                  .<Pattern>map(region -> new RegionPattern(source, region))
                  .iterator(),
          regions.regionCount());
    } else {
      List<Pattern> best = new ArrayList<>();
      for (Cluster cluster : regions.clusters()) {
        best.add(new RegionPattern(source, cluster.best()));
      }
      parts.patterns.add(List.copyOf(best), best.size());
    }
    return new FoundResult(analysis, regions.threshold(), parts);
  }

  @Override
  public double log10P() {
    return region.log10P();
  }

  @Override
  public double log10AdjustedP() {
    return region.log10AdjustedP().orElseThrow();
  }

  @Override
  public RowSet unknownRows() {
    return RowSet.EMPTY;
  }

  @Override
  public Optional<Region> region() {
    return Optional.of(region);
  }

  private record AnyItem(Region region) implements Finding {
    @Override
    public int[] items() {
      return region.items();
    }

    @Override
    public int[] core() {
      return items();
    }

    @Override
    public Score score() {
      return new Score(
          region.log10P() * FoundThreshold.LOG_TEN, region.support(), region.positives());
    }

    @Override
    public int[] rows() {
      return region.rows();
    }
  }
}
