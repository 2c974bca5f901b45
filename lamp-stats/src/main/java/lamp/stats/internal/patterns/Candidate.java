package lamp.stats.internal.patterns;

import java.io.Serializable;
import lamp.stats.internal.association.Score;

/** A significant itemset, whose items are given by their ranks in name order, ascending. */
@SuppressWarnings("ArrayRecordComponent") // compared only by Ranking, and never changed
record Candidate(Score score, int[] ranks) implements Serializable {}
