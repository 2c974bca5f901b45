package lamp.cli;

import java.util.Locale;
import lamp.report.Prose;

/**
 * How far a run has got.
 *
 * @param support the phase's minimum support, or 0
 * @param share the part of the phase that is done at this support, or {@link #UNKNOWN}
 */
record Progress(String phase, int support, double share) {
  static final double UNKNOWN = -1;
  private static final int BAR = 20;
  private static final int SLIDER = 3;

  /** The phase, its support and its share, as a line of a log. */
  String describe() {
    return phase
        + (support > 0 ? ", at support " + support : "")
        + (share > 0 ? ", about " + percent() + " through" : "");
  }

  /** The same, to follow "while". A prefix such as "Size 2: " moves behind the phase. */
  String clause() {
    int colon = phase.indexOf(": ");
    String prefix = phase.substring(0, Math.max(0, colon)).toLowerCase(Locale.ROOT);
    String name = colon < 0 ? phase : phase.substring(colon + 2) + " (" + prefix + ")";
    String text = new Progress(name, support, share).describe();
    return text.isEmpty()
        ? text
        : text.substring(0, 1).toLowerCase(Locale.ROOT) + text.substring(1);
  }

  /** A progress bar that fits the width. Where the share is unknown, a slider shows life. */
  String bar(long millis, int width) {
    String cells;
    if (share > 0) {
      int done = (int) (share * BAR);
      cells = "#".repeat(done) + "-".repeat(BAR - done);
    } else {
      int room = BAR - SLIDER;
      int place = room - Math.abs((int) (millis / 100 % (2L * room)) - room);
      cells = "-".repeat(place) + "<=>" + "-".repeat(room - place);
    }
    String words = Prose.escape(phase) + (support > 0 ? ", support " + support : "");
    String figures = (share > 0 ? percent() + "  " : "") + millis / 1000 + " s";
    String line = "[" + cells + "] " + words + "  " + figures;
    if (line.length() >= width) {
      line = words + "  " + figures;
    }
    return line.substring(0, Math.min(line.length(), width - 1));
  }

  /** Seconds, to one decimal. */
  static String seconds(long millis) {
    return millis / 1000 + "." + millis % 1000 / 100 + " s";
  }

  private String percent() {
    return (int) (100 * share) + "%";
  }
}
