package lamp.report;

import java.io.IOException;
import java.io.Writer;
import java.util.function.UnaryOperator;
import lamp.api.ItemsetMiner;
import lamp.api.Plugins;
import lamp.api.RootSearch;
import lamp.report.input.Provenance;
import lamp.report.internal.JsonWriter;
import lamp.report.internal.content.Presentation;
import lamp.stats.verify.Verdict;

/**
 * What {@code lamp inspect}, {@code verify} and {@code plugins} print, as text or as JSON.
 *
 * <pre>{@code
 * Overview.of(DataReader.defaults().inspect(path)).writeText(out, 80);
 * }</pre>
 */
public abstract sealed class Overview permits ReadingOverview, VerdictOverview, PluginOverview {
  private static final int FORMAT_VERSION = 1;

  Overview() {}

  /** How a file was understood. The text is cut short where the data is wide; the JSON never is. */
  public static Overview of(Provenance reading) {
    return new ReadingOverview(reading, Presentation.DEFAULT);
  }

  /** Each check of a verification, and the conclusion. */
  public static Overview of(Verdict verdict) {
    return new VerdictOverview(verdict, Presentation.DEFAULT);
  }

  /** What is installed, from which jar and with which options, and what failed to load. */
  public static Overview of(Plugins<ItemsetMiner> miners, Plugins<RootSearch> searches) {
    return new PluginOverview(miners, searches);
  }

  /** Writes text that fits this many columns, or any for {@link Prose#NO_WIDTH}. */
  public abstract void writeText(Writer out, int width) throws IOException;

  /** A copy that rewrites LAMP's own sentences, as {@link Report#wording} does. */
  public abstract Overview wording(UnaryOperator<String> rewrite);

  /** Writes one JSON object. */
  public abstract void writeJson(Writer out) throws IOException;

  static JsonWriter beginJson(Writer out) throws IOException {
    return new JsonWriter(out).beginObject().name("formatVersion").value(FORMAT_VERSION);
  }
}
