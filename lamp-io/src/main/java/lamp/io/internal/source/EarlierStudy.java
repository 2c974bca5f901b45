package lamp.io.internal.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an earlier result was about. Each part stands in for a setting that the user leaves out, if
 * the data has such a column or value.
 *
 * @param label the name of the outcome
 * @param positive its positive class or event; null for numbers, and where each class had its turn
 * @param arms the control and the treated arm, or neither
 */
public record EarlierStudy(
    @Nullable String label,
    @Nullable String positive,
    @Nullable String time,
    @Nullable String treatment,
    List<String> arms,
    List<String> covariates) {
  /** Stands in for nothing. */
  public static final EarlierStudy NONE =
      new EarlierStudy(null, null, null, null, List.of(), List.of());
}
