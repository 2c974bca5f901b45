package lamp.io.report;

import java.io.IOException;
import java.io.Writer;
import lamp.api.ItemsetMiner;
import lamp.api.Plugins;
import lamp.api.RootSearch;
import lamp.io.Reading;
import lamp.stats.verify.Verdict;

/**
 * What {@code lamp inspect}, {@code verify} and {@code plugins} print.
 *
 * @deprecated use {@link lamp.report.Overview}
 */
@Deprecated(since = "1.2.0")
@SuppressWarnings("InlineMeSuggester")
public abstract sealed class Overview {
  Overview() {}

  /** How a file was understood. */
  public static Overview of(Reading reading) {
    return new Forwarding(lamp.report.Overview.of(reading));
  }

  /** Each check of a verification, and the conclusion. */
  public static Overview of(Verdict verdict) {
    return new Forwarding(lamp.report.Overview.of(verdict));
  }

  /** What is installed. */
  public static Overview of(Plugins<ItemsetMiner> miners, Plugins<RootSearch> searches) {
    return new Forwarding(lamp.report.Overview.of(miners, searches));
  }

  /** Writes text that fits this many columns. */
  public abstract void writeText(Writer out, int width) throws IOException;

  /** Writes one JSON object. */
  public abstract void writeJson(Writer out) throws IOException;

  private static final class Forwarding extends Overview {
    private final lamp.report.Overview current;

    Forwarding(lamp.report.Overview current) {
      this.current = current;
    }

    @Override
    public void writeText(Writer out, int width) throws IOException {
      current.writeText(out, width);
    }

    @Override
    public void writeJson(Writer out) throws IOException {
      current.writeJson(out);
    }
  }
}
