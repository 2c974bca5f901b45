package lamp.io.internal.genotype;

import java.util.ArrayDeque;
import java.util.Deque;
import lamp.api.RowSet;

/**
 * Holds back the variants of a VCF for as long as it has shown no call of the reference alone. A
 * file with none at all was merged from single samples, each of which lists only where it differs
 * from the reference, so that there ./. means 0/0.
 */
final class MergedSites {
  private final Genotypes study;
  private final Deque<Site> held = new ArrayDeque<>();
  private boolean hasReference;

  /** The sets keep the order of bits that {@link Calls} has. */
  private record Site(
      Variant variant, RowSet first, RowSet second, RowSet haploid, RowSet halfCalled) {}

  MergedSites(Genotypes study) {
    this.study = study;
  }

  /** Whether the file is known not to be merged from single samples. */
  boolean hasReference() {
    return hasReference;
  }

  /** The number of variants that are held back. */
  int size() {
    return held.size();
  }

  /** Takes note of a call such as 0/0, and passes on all that was held back, as it was read. */
  void seeReference() {
    hasReference = true;
    release(false);
  }

  void add(Variant variant, Calls calls, long[] halfCalled, double done) {
    if (hasReference) {
      study.add(variant, calls, done);
      return;
    }
    Site site =
        new Site(
            variant,
            RowSet.ofWords(calls.first),
            RowSet.ofWords(calls.second),
            RowSet.ofWords(calls.haploid),
            RowSet.ofWords(halfCalled));
    held.add(site);
    study.budget().add(bytes(site));
    study.budget().check(study.needsAll() ? done : 0);
  }

  /** Ends the file, and returns how many uncalled genotypes were taken for the reference. */
  long finish() {
    return release(true);
  }

  private long release(boolean asReference) {
    Calls calls = new Calls(study.rowCount());
    long[] halfCalled = Calls.nobody(study.rowCount());
    long filled = 0;
    for (Site site = held.poll(); site != null; site = held.poll()) {
      calls.clear();
      site.first.addTo(calls.first);
      site.second.addTo(calls.second);
      site.haploid.addTo(calls.haploid);
      site.halfCalled.addTo(halfCalled);
      filled += asReference ? calls.fillWithSecond(halfCalled) : 0;
      site.halfCalled.removeFrom(halfCalled);
      study.budget().add(-bytes(site));
      study.add(site.variant, calls, 0);
    }
    return filled;
  }

  private double bytes(Site site) {
    int people = study.rowCount();
    return HeapBudget.BYTES_PER_VARIANT
        + HeapBudget.bytesOfSet(site.first.size(), people)
        + HeapBudget.bytesOfSet(site.second.size(), people)
        + HeapBudget.bytesOfSet(site.haploid.size(), people);
  }
}
