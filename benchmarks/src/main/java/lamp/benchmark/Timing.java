package lamp.benchmark;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import lamp.it.Execution;

/** A measured time, or a lower bound on it if the work was stopped, and the peak memory. */
record Timing(double seconds, boolean stopped, long peakKilobytes) {
  private static final int MOST_ROUNDS = 9;
  private static final double ENOUGH_SECONDS = 10;
  private static final double WARM_UP_SECONDS = 2;
  private static final int MOST_WARM_RUNS = 40;

  static Timing of(Execution execution) {
    return new Timing(execution.seconds(), execution.stopped(), execution.peakKilobytes());
  }

  /** The median of several runs. */
  static Timing median(Supplier<Timing> run) {
    return inTurn(List.of(run)).get(0);
  }

  /**
   * The median of each side. They take turns, so that a slow spell of the machine falls on all.
   * There are nine rounds, or fewer, but an odd number, once a side has taken ten seconds.
   */
  static List<Timing> inTurn(List<Supplier<Timing>> sides) {
    return inTurn(sides, 1, ENOUGH_SECONDS);
  }

  /** As above, with at least this many rounds, and another time that is enough. */
  static List<Timing> inTurn(List<Supplier<Timing>> sides, int leastRounds, double enough) {
    List<List<Timing>> runs = sides.stream().<List<Timing>>map(side -> new ArrayList<>()).toList();
    double[] spent = new double[sides.size()];
    double most = 0;
    int rounds = 0;
    for (;
        rounds % 2 == 0 || rounds < leastRounds || (rounds < MOST_ROUNDS && most < enough);
        rounds++) {
      for (int side = 0; side < sides.size(); side++) {
        Timing timing = sides.get(side).get();
        runs.get(side).add(timing);
        spent[side] += timing.seconds;
        most = Math.max(most, spent[side]);
      }
    }
    runs.forEach(side -> side.sort(Comparator.comparingDouble(Timing::seconds)));
    return runs.stream().map(side -> side.get(side.size() / 2)).toList();
  }

  /**
   * Lets this JVM compile the work by repeating it for two seconds, and gives a timed run of it.
   */
  static Supplier<Timing> warmed(Runnable work) {
    double spent = 0;
    for (int runs = 0; spent < WARM_UP_SECONDS && runs < MOST_WARM_RUNS; runs++) {
      spent += once(work).seconds;
    }
    return () -> once(work);
  }

  static Timing once(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return new Timing((System.nanoTime() - start) / 1e9, false, 0);
  }

  /** This work, and then the other. */
  Timing plus(Timing other) {
    return new Timing(
        seconds + other.seconds,
        stopped || other.stopped,
        Math.max(peakKilobytes, other.peakKilobytes));
  }

  String memory() {
    return peakKilobytes == 0 ? "not measured" : Math.round(peakKilobytes / 1024.0) + " MB";
  }

  static String digits(double value) {
    return new BigDecimal(value).round(new MathContext(3)).toPlainString();
  }

  @Override
  public String toString() {
    return (stopped ? "more than " : "") + digits(seconds) + " s";
  }
}
