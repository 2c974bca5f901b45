package lamp.stats;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import lamp.stats.internal.correction.Cutoff;
import lamp.stats.internal.essential.EssentialSearch;
import lamp.stats.internal.essential.ItemTests;
import lamp.stats.internal.layered.LayerSearch;
import lamp.stats.internal.patterns.Finding;
import lamp.stats.internal.patterns.Findings;
import org.jspecify.annotations.Nullable;

/** A result whose patterns come by size, each with what its items add. */
final class ExaminedResult implements Result, Iterable<Pattern> {
  private final Analysis analysis;
  private final Threshold threshold;
  private final List<String> itemNames;
  private final ItemTests tests;
  private final Findings.Totals totals;
  private final List<Part> parts;

  /**
   * The patterns under one cutoff: the members, if they were sought, or else the essential ones.
   */
  private record Part(Cutoff cutoff, EssentialSearch.Found found, @Nullable Findings members) {}

  private ExaminedResult(
      Analysis analysis,
      Threshold threshold,
      List<String> itemNames,
      ItemTests tests,
      Findings.Totals totals,
      List<Part> parts) {
    this.analysis = analysis;
    this.threshold = threshold;
    this.itemNames = itemNames;
    this.tests = tests;
    this.totals = totals;
    this.parts = parts;
  }

  /** The essential patterns under one threshold for all sizes, with the totals of a plain run. */
  static Result ofEssentials(
      Analysis analysis, Cutoff cutoff, Findings plain, EssentialSearch search) {
    Findings.Totals known = plain.totals();
    return new ExaminedResult(
        analysis,
        new FoundThreshold(analysis, cutoff),
        analysis.dataset.itemNames(),
        search.itemTests(),
        new Findings.Totals(known.members(), known.closed(), known.complete(), plain.logBest()),
        List.of(new Part(cutoff, search.everySize(analysis.settings, cutoff), null)));
  }

  /** The patterns of each finished size. */
  static Result ofLayers(
      Analysis analysis,
      Threshold threshold,
      List<String> itemNames,
      ItemTests tests,
      List<LayerSearch.Size> sizes) {
    List<Part> parts = new ArrayList<>();
    BigInteger significant = BigInteger.ZERO;
    for (LayerSearch.Size size : sizes) {
      boolean listed = size.members() != null || analysis.settings.listsEssential;
      if (listed) {
        parts.add(new Part(size.cutoff(), size.found(), size.members()));
      }
      significant = significant.add(size.found().significant());
    }
    double logBest = sizes.get(sizes.size() - 1).found().logBest();
    Findings.Totals totals = new Findings.Totals(significant, significant, true, logBest);
    return new ExaminedResult(analysis, threshold, itemNames, tests, totals, parts);
  }

  @Override
  public Threshold threshold() {
    return threshold;
  }

  @Override
  public BigInteger significant() {
    return totals.members();
  }

  @Override
  public OptionalLong significantClosed() {
    return threshold.maxArity().isPresent() || !threshold.layers().isEmpty()
        ? OptionalLong.empty()
        : OptionalLong.of(totals.closed().longValueExact());
  }

  @Override
  public boolean totalsComplete() {
    return totals.complete();
  }

  @Override
  public OptionalDouble bestLog10P() {
    return FoundThreshold.log10OrEmpty(totals.logBest());
  }

  @Override
  public Listing listing() {
    Listing asked = analysis.choices.listing();
    return asked == Listing.CLOSED ? Listing.ALL : asked;
  }

  @Override
  public OptionalLong essential() {
    long count = 0;
    for (Part part : parts) {
      count += part.found.essential();
    }
    return OptionalLong.of(count);
  }

  @Override
  public List<String> diagnosis() {
    return Diagnosis.of(this);
  }

  @Override
  public Iterable<Pattern> patterns() {
    return this;
  }

  @Override
  public long patternCount() {
    long count = 0;
    for (Part part : parts) {
      count += part.members != null ? part.members.size() : part.found.listed().size();
    }
    return count;
  }

  /** Listing the distinct patterns is no remedy here: it would work within each size alone. */
  @Override
  public boolean hasNearCopies() {
    return false;
  }

  @Override
  public void close() {
    for (Part part : parts) {
      if (part.members != null) {
        part.members.close();
      }
    }
  }

  @Override
  public Iterator<Pattern> iterator() {
    return new Iterator<>() {
      private int current = -1;
      private Iterator<Finding> listed = Collections.emptyIterator();

      @Override
      public boolean hasNext() {
        while (!listed.hasNext() && current + 1 < parts.size()) {
          Part part = parts.get(++current);
          listed = part.members != null ? part.members.iterator() : part.found.listed().iterator();
        }
        return listed.hasNext();
      }

      @Override
      public Pattern next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        Cutoff cutoff = parts.get(current).cutoff;
        return new ExaminedPattern(analysis, itemNames, cutoff, listed.next(), tests);
      }
    };
  }

  @Override
  public String toString() {
    return (threshold + ", " + (totalsComplete() ? "" : "at least ") + significant())
        + (" significant, " + essential().orElseThrow() + " essential");
  }
}
