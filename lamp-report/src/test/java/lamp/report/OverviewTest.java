package lamp.report;

import java.io.IOException;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class OverviewTest {
  @Test
  void dataIsToldWithItsClassesAndItsNoticesAreWorded() throws IOException {
    Overview overview =
        Overview.of(Origin.of(Examples.simple(), "Try `top(3)`."))
            .wording(text -> text.replace("`top(3)`", "three"));
    StringWriter out = new StringWriter();
    overview.writeText(out, Prose.NO_WIDTH);
    overview.writeJson(out);
    Examples.assertHolds(
        out.toString(),
        "Rows       40\n",
        "\nClasses",
        "Positive   ill\n",
        "\"notices\": [\"Try three.\"]");
  }
}
