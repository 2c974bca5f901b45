package lamp.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import lamp.report.input.Provenance;
import org.jspecify.annotations.Nullable;

/**
 * What the caller adds to a result, and how much of it is to be shown.
 *
 * @param reading the files that were read
 * @param options the command's arguments
 * @param rowIds whether each finding lists its rows
 * @param top the most findings in a list
 * @param width the columns of a terminal
 * @param wording rewrites LAMP's own sentences, if they are not to stay as they are
 */
public record Presentation(
    @Nullable Provenance reading,
    List<String> options,
    boolean rowIds,
    int top,
    int width,
    @Nullable UnaryOperator<String> wording) {
  /** The value of {@code top} that cuts no list. */
  public static final int ALL = Integer.MAX_VALUE;

  /** Nothing added and nothing cut, in 120 columns. */
  public static final Presentation DEFAULT =
      new Presentation(null, List.of(), false, ALL, 120, null);

  /** How many are shown of so many listed findings. */
  public long shown(long listed) {
    return top == ALL ? listed : Math.min(listed, top);
  }

  /** How the reader made the strata, if it did. */
  public Provenance.@Nullable Stratification strata() {
    return reading == null ? null : reading.strata().orElse(null);
  }

  /** What the reader guessed or left out, in the caller's words. */
  public List<String> notices() {
    return reading == null ? List.of() : worded(reading.notices());
  }

  /** One of LAMP's own sentences, in the caller's words. */
  public String worded(String sentence) {
    return wording == null ? sentence : wording.apply(sentence);
  }

  /** The same for several, in a new list. */
  public List<String> worded(List<String> sentences) {
    List<String> worded = new ArrayList<>();
    for (String sentence : sentences) {
      worded.add(worded(sentence));
    }
    return worded;
  }

  public Presentation withReading(Provenance files) {
    return new Presentation(files, options, rowIds, top, width, wording);
  }

  public Presentation withOptions(List<String> arguments) {
    return new Presentation(reading, arguments, rowIds, top, width, wording);
  }

  public Presentation withRowIds() {
    return new Presentation(reading, options, true, top, width, wording);
  }

  public Presentation withTop(int count) {
    return new Presentation(reading, options, rowIds, count, width, wording);
  }

  public Presentation withWidth(int columns) {
    return new Presentation(reading, options, rowIds, top, columns, wording);
  }

  public Presentation withWording(UnaryOperator<String> rewrite) {
    return new Presentation(reading, options, rowIds, top, width, rewrite);
  }
}
