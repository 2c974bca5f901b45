package lamp.io.internal.item;

import java.util.List;
import lamp.io.internal.source.Words;

/** A condition cannot be judged on the data. The message says why, in whole sentences. */
public final class MisfitException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Gives the reason. */
  public MisfitException(String reason) {
    super(reason, null, false, false);
  }

  static MisfitException neverSeen(String column, String value, List<String> values) {
    return new MisfitException(
        ("No row has the value " + Words.quote(value) + " in " + Words.quote(column))
            + (values.isEmpty() ? "." : ", whose values are " + Words.list(values) + "."));
  }
}
