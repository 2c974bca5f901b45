package lamp.stats.internal.correction;

import java.io.Serializable;
import java.math.BigInteger;
import lamp.stats.internal.association.Logs;
import lamp.stats.internal.association.Scorer;

/** The p-value top / 10^(index / 100), a rung of a ladder that falls by 2.3% at each step. */
public record Level(double logTop, int index) implements Serializable {
  /** The natural logarithm of the ratio between two rungs. */
  public static final double STEP = Math.log(10) / 100;

  /** This rung, as a natural logarithm. */
  public double logP() {
    return logTop - index * STEP;
  }

  Level next() {
    return new Level(logTop, index + 1);
  }

  /** The last index of this ladder that the rows could reach; negative if there is none. */
  int indexOf(Scorer loaded) {
    return (int) Math.floor((logTop - loaded.logAttainable()) / STEP);
  }

  /** Whether the loaded rows could have this p-value or a smaller one. */
  public boolean isReachedBy(Scorer loaded) {
    return indexOf(loaded) >= index;
  }

  /** Whether count times this p-value is at most the top. The margin lets 10, 100, ... fit. */
  public boolean fits(BigInteger count) {
    return Logs.of(count) <= index * STEP + 1e-12;
  }
}
