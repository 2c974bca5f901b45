package lamp.io.internal;

import java.util.List;
import lamp.api.Outcome;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Cells;
import org.jspecify.annotations.Nullable;

/** Turns a status and a time, none of them missing, into a survival outcome. */
final class Events {
  private static final List<String> EVENT_WORDS =
      List.of(
          "dead",
          "death",
          "deceased",
          "died",
          "event",
          "case",
          "relapse",
          "relapsed",
          "recurred",
          "recurrence",
          "recurred/progressed",
          "progressed",
          "progression",
          "failed",
          "failure");
  private static final List<String> CENSORED_WORDS =
      List.of(
          "alive",
          "living",
          "censored",
          "censor",
          "control",
          "no event",
          "none",
          "survived",
          "diseasefree",
          "disease-free",
          "disease free");

  /** In a column of such a name, yes means that the event was not seen. CDISC's is CNSR. */
  private static final List<String> CENSORING_NAMES =
      List.of("cnsr", "censored", "is_censored", "alive", "is_alive", "living", "survived");

  private Events() {}

  /** The outcome, with a notice of the value that was taken for the event. */
  static Outcome survival(Cells status, Cells time, ReadContext context) {
    double[] times = times(time);
    String choice = Outcomes.chosen(status, context.options());
    if (context.options().positive == null
        && "1".equals(choice)
        && Outcomes.are(status, "1", "2")) {
      throw status.error(
          0,
          ("The result's event is 1, but "
                  + Words.quote(status.name())
                  + " is coded 1 and 2, where")
              + " 2 is most often the event. Name it with `positive()`.");
    }
    int event = choice == null ? event(status) : Outcomes.named(status, choice);
    boolean[] happened = new boolean[times.length];
    for (int row = 0; row < happened.length; row++) {
      happened[row] = status.code(row) == event;
    }
    List<String> others = status.texts();
    String name = others.remove(event);
    context.notice(
        status.source(),
        ("In " + Words.quote(status.name()) + ", " + Words.quote(name))
            + (" was taken for the event, in " + Words.count(status.count(event), "row"))
            + (others.isEmpty() ? "." : ", and " + Words.list(others) + " for censoring.")
            + (choice == null && !others.isEmpty() ? " Choose another with `positive()`." : ""));
    return Outcome.survival(status.name(), name, happened, time.name(), times);
  }

  private static double[] times(Cells time) {
    for (int code = 0; code < time.valueCount(); code++) {
      Cells.Value value = time.value(code);
      if (!(value.number() >= 0 && Double.isFinite(value.number()))) {
        throw time.error(
            code,
            ("The time " + Words.quote(value.text()) + " in " + Words.quote(time.name()))
                + (value.number() < 0 ? " is negative." : " is not a number.")
                + " Give how long the row was followed, from 0 up, or NA if that is not known.");
      }
    }
    return Outcomes.numbers(time);
  }

  private static int event(Cells status) {
    if (Outcomes.are(status, "1", "2") || (status.valueCount() == 1 && status.find("2") == 0)) {
      return status.find("2");
    }
    int event = Cells.MISSING;
    int unknown = Cells.MISSING;
    int events = 0;
    int unknowns = 0;
    for (int code = 0; code < status.valueCount(); code++) {
      Boolean happened = meaning(status.value(code).text(), status.name());
      if (happened == null) {
        unknown = code;
        unknowns++;
      } else if (happened) {
        event = code;
        events++;
      }
    }
    if (events == 1 && (unknowns == 0 || status.valueCount() == 2)) {
      return event;
    } else if (events == 0 && unknowns == 1 && status.valueCount() == 2) {
      return unknown;
    }
    String values = Words.quote(status.name()) + " has only " + Words.list(status.texts());
    throw status.error(
        0,
        events + unknowns == 0
            ? "No row has the event: " + values + ". Check that it is the column of the status."
            : ("Which value of " + Words.quote(status.name()) + " is the event: ")
                + (Words.list(status.texts()) + "? Name it with `positive()`;")
                + " the others then count as censored.");
  }

  /** Whether the value says that the event happened; null if it says neither. */
  private static @Nullable Boolean meaning(String value, String column) {
    String key = CellText.key(value);
    if (key.startsWith("0:") || key.startsWith("1:")) {
      return key.startsWith("1:");
    } else if (EVENT_WORDS.contains(key) || CENSORED_WORDS.contains(key)) {
      return EVENT_WORDS.contains(key);
    }
    Boolean yes = CellText.truth(value);
    return yes == null
        ? null
        : Boolean.valueOf(yes != CENSORING_NAMES.contains(CellText.key(column)));
  }
}
