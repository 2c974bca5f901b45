package lamp.stats.internal.patterns;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Keeps the candidates that will be listed, and gives them back in order. */
interface Shortlist extends Iterable<Candidate>, Serializable {
  /** The most candidates kept. */
  int capacity();

  long size();

  void add(Candidate candidate);

  /** Adds candidates that are in the order of the ranking. */
  default void addSorted(PackedCandidates run) {
    for (Candidate candidate : run) {
      add(candidate);
    }
  }

  /** Once the list is full, the candidate that a newcomer must beat. */
  @Nullable Candidate worst();

  /** Frees any disk space. */
  default void close() {}
}
