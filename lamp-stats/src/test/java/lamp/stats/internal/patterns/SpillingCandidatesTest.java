package lamp.stats.internal.patterns;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lamp.api.Outcome;
import lamp.stats.internal.association.FisherTest;
import lamp.stats.internal.association.Score;
import lamp.stats.internal.association.Sides;
import org.junit.jupiter.api.Test;

class SpillingCandidatesTest {
  @Test
  void runsOnDiskComeBackWholeAndInOrderEachTime() {
    Outcome outcome = Outcome.binary("class", "yes", new boolean[] {true, false});
    Ranking ranking = new Ranking(new FisherTest(outcome, Sides.UPPER), List.of());
    List<Candidate> ordered = new ArrayList<>();
    for (int place = 0; place < 20_000; place++) {
      int[] ranks = IntStream.range(place, place + 1 + place % 40).toArray();
      int[] core = Arrays.stream(ranks).filter(rank -> rank % 3 == 0).toArray();
      ordered.add(new Candidate(new Score(place - 30_000.1, place + 7, place), ranks, core));
    }
    List<Candidate> shuffled = new ArrayList<>(ordered);
    Collections.shuffle(shuffled, new Random(1));
    Shortlist shortlist = new SpillingCandidates(ranking, 500_000);
    shuffled.subList(0, 5000).forEach(shortlist::add);
    for (int from = 5000; from < shuffled.size(); from += 300) {
      List<Candidate> run = shuffled.subList(from, from + 300);
      run.sort(ranking);
      shortlist.addSorted(PackedCandidates.of(run));
    }
    assertEquals(20_000, shortlist.size());
    assertEquals(text(ordered), text(shortlist));
    assertEquals(text(ordered), text(shortlist));
    shortlist.close();
  }

  private static List<String> text(Iterable<Candidate> candidates) {
    List<String> lines = new ArrayList<>();
    for (Candidate each : candidates) {
      lines.add(each.score() + Arrays.toString(each.ranks()) + Arrays.toString(each.core()));
    }
    return lines;
  }
}
