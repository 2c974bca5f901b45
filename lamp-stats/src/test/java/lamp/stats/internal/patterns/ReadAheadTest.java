package lamp.stats.internal.patterns;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Iterator;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import lamp.stats.internal.association.Score;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadAheadTest {
  @ParameterizedTest
  @CsvSource({"0, 2", "1, 2", "1171, 2", "100000, 1", "100000, 2", "100000, 8"})
  void everyCandidateComesOnceAndInOrder(int count, int threads) {
    Iterator<Integer> read = read(count, place -> place, place -> place, threads);
    for (int place = 0; place < count; place++) {
      assertEquals(place, read.next());
    }
    assertFalse(read.hasNext());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void failureOnAnyThreadReachesTheReaderAsItIs(boolean inSource) {
    RuntimeException failure = new IllegalStateException("disk");
    IntUnaryOperator failing =
        place -> {
          if (place == 50_000) {
            throw failure;
          }
          return place;
        };
    IntUnaryOperator sound = place -> place;
    Iterator<Integer> read =
        read(100_000, inSource ? failing : sound, inSource ? sound : failing, 4);
    assertSame(failure, assertThrows(RuntimeException.class, () -> read.forEachRemaining(x -> {})));
  }

  @Test
  void readingStaysAFewBatchesAhead() {
    AtomicInteger taken = new AtomicInteger();
    Iterator<Integer> read = read(Integer.MAX_VALUE, place -> taken.getAndIncrement(), x -> x, 2);
    while (read.next() < 100_000) {
      assertTrue(taken.get() < 115_000);
    }
  }

  private static Iterator<Integer> read(
      int count, IntUnaryOperator source, IntUnaryOperator prepare, int threads) {
    Iterator<Candidate> candidates =
        IntStream.range(0, count)
            .mapToObj(at -> new Candidate(new Score(0, 0, 0), new int[] {source.applyAsInt(at)}))
            .iterator();
    return new ReadAhead<>(candidates, each -> prepare.applyAsInt(each.ranks()[0]), threads);
  }
}
