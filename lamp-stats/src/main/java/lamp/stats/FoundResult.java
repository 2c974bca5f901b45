package lamp.stats;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import lamp.stats.internal.correction.Cutoff;
import lamp.stats.internal.patterns.Finding;
import lamp.stats.internal.patterns.Findings;

/** What one search for patterns found, in public terms. */
final class FoundResult implements Result, Iterable<Pattern> {
  /** Beyond this many patterns, it pays to prepare them on other threads. */
  private static final int LONG_LIST = 10_000;

  private final Analysis analysis;
  private final Cutoff cutoff;
  private final Findings findings;
  private final Threshold threshold;

  FoundResult(Analysis analysis, Cutoff cutoff, Findings findings) {
    this.analysis = analysis;
    this.cutoff = cutoff;
    this.findings = findings;
    threshold = new FoundThreshold(analysis, cutoff);
  }

  @Override
  public Threshold threshold() {
    return threshold;
  }

  @Override
  public BigInteger significant() {
    return findings.totals().members();
  }

  @Override
  public OptionalLong significantClosed() {
    return threshold.maxArity().isPresent()
        ? OptionalLong.empty()
        : OptionalLong.of(findings.totals().closed().longValueExact());
  }

  @Override
  public boolean totalsComplete() {
    return findings.totals().complete();
  }

  @Override
  public OptionalDouble bestLog10P() {
    return FoundThreshold.log10OrEmpty(findings.logBest());
  }

  @Override
  public Listing listing() {
    Listing asked = analysis.choices.listing();
    return asked == Listing.CLOSED && threshold.maxArity().isPresent() ? Listing.ALL : asked;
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
    return findings.size();
  }

  @Override
  public boolean hasNearCopies() {
    return findings.hasNearCopies();
  }

  @Override
  public void close() {
    findings.close();
  }

  @Override
  public Iterator<Pattern> iterator() {
    if (analysis.settings.threads > 1 && findings.size() > LONG_LIST) {
      return findings.readAhead(each -> pattern(each).withEffects(), analysis.settings.threads);
    }
    Iterator<Finding> listed = findings.iterator();
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return listed.hasNext();
      }

      @Override
      public Pattern next() {
        return pattern(listed.next());
      }
    };
  }

  private FoundPattern pattern(Finding finding) {
    return new FoundPattern(analysis, analysis.dataset.itemNames(), cutoff, finding);
  }

  @Override
  public String toString() {
    return threshold
        + ", "
        + (totalsComplete() ? "" : "at least ")
        + significant()
        + " significant";
  }
}
