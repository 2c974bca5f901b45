package lamp.miner.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import lamp.api.InputException;
import org.jspecify.annotations.Nullable;

/**
 * How long a run's shards took. It coarsens the grain while too much work is discarded, as when
 * every shard starts slowly. If the system property {@code lamp.spark.times} names a file, the
 * times are appended to it: "kept" or "discarded", a tab, and nanoseconds.
 */
final class Timings {
  private static final int MOST_COARSENING = 1000;

  private final @Nullable String file = System.getProperty("lamp.spark.times");
  private final StringBuilder lines = new StringBuilder();
  private final long finest;
  private long grain;
  private long kept;
  private long overrun;

  Timings(long grain) {
    this.finest = grain;
    this.grain = grain;
  }

  /** The grain for the next task set. */
  long grain() {
    return grain;
  }

  /** Takes in the report of a task that ran at this grain. */
  void add(TaskResult report, long itsGrain) {
    for (long time : report.times()) {
      kept += time;
      record("kept", time);
    }
    if (report.wasted() > 0) {
      record("discarded", report.wasted());
    }
    overrun += report.overran() ? report.wasted() : 0;
    if (report.overran() && overrun > kept / 4) {
      grain = Math.max(grain, Math.min(MOST_COARSENING * finest, itsGrain * 3 / 2));
    } else if (overrun < kept / 8) {
      grain = Math.max(finest, grain * 3 / 4);
    }
  }

  void save() {
    if (file == null) {
      return;
    }
    try {
      Files.writeString(Path.of(file), lines, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw new InputException(
          "The shard times cannot be written to " + file + ". Correct lamp.spark.times.", e);
    }
  }

  private void record(String fate, long nanos) {
    if (file != null) {
      lines.append(fate).append('\t').append(nanos).append('\n');
    }
  }
}
