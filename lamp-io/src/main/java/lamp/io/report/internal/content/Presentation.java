package lamp.io.report.internal.content;

import java.util.List;
import lamp.io.Reading;
import org.jspecify.annotations.Nullable;

/**
 * What the caller adds to a result, and how much of it is to be shown.
 *
 * @param reading the files that were read
 * @param options the command's arguments
 * @param rowIds whether each finding lists its rows
 * @param top the most findings in a list
 * @param width the columns of a terminal
 */
public record Presentation(
    @Nullable Reading reading, List<String> options, boolean rowIds, int top, int width) {
  /** The value of {@code top} that cuts no list. */
  public static final int ALL = Integer.MAX_VALUE;

  /** Nothing added and nothing cut, in 120 columns. */
  public static final Presentation DEFAULT = new Presentation(null, List.of(), false, ALL, 120);

  /** How many are shown of so many listed findings. */
  public long shown(long listed) {
    return top == ALL ? listed : Math.min(listed, top);
  }

  /** How the reader made the strata, if it did. */
  public Reading.@Nullable Strata strata() {
    return reading == null ? null : reading.strata().orElse(null);
  }

  /** What every format must show because of how the data was read. */
  public List<String> warnings() {
    Reading.Strata strata = strata();
    return strata == null || !strata.cutFromNumbers()
        ? List.of()
        : List.of(
            "The strata were cut from numbers, so the adjustment is approximate: what a covariate"
                + " still does within a stratum is not removed.");
  }

  public Presentation withReading(Reading files) {
    return new Presentation(files, options, rowIds, top, width);
  }

  public Presentation withOptions(List<String> arguments) {
    return new Presentation(reading, arguments, rowIds, top, width);
  }

  public Presentation withRowIds() {
    return new Presentation(reading, options, true, top, width);
  }

  public Presentation withTop(int count) {
    return new Presentation(reading, options, rowIds, count, width);
  }

  public Presentation withWidth(int columns) {
    return new Presentation(reading, options, rowIds, top, columns);
  }
}
