package lamp.report;

import java.io.IOException;
import java.io.Writer;
import java.util.function.UnaryOperator;
import lamp.report.internal.JsonWriter;
import lamp.report.internal.content.Presentation;
import lamp.stats.Threshold;
import lamp.stats.verify.Check;
import lamp.stats.verify.Verdict;

/** The checks of a verification, by miner. */
final class VerdictOverview extends Overview {
  private static final int OUTCOME_COLUMN = 12;

  private final Verdict verdict;

  private final Presentation presentation;

  VerdictOverview(Verdict verdict, Presentation presentation) {
    this.verdict = verdict;
    this.presentation = presentation;
  }

  @Override
  public Overview wording(UnaryOperator<String> rewrite) {
    return new VerdictOverview(verdict, presentation.withWording(rewrite));
  }

  @Override
  public void writeText(Writer out, int width) throws IOException {
    for (String miner : verdict.miners()) {
      out.write(Prose.escape(miner) + "\n");
      for (Check check : verdict.checks()) {
        if (check.miner().equals(miner)) {
          String what = Prose.escape(check.subject() + ": " + presentation.worded(check.detail()));
          out.write(Prose.hang("  " + check.outcome().word(), OUTCOME_COLUMN, what, width));
        }
      }
    }
    out.write("\n" + Prose.wrap(Prose.escape(presentation.worded(verdict.summary())), width));
  }

  @Override
  public void writeJson(Writer out) throws IOException {
    JsonWriter json = beginJson(out);
    json.name("agree").value(verdict.agreed() && verdict.unchecked().isEmpty());
    json.name("complete").value(verdict.count(Check.Outcome.LEFT_OUT) == 0);
    json.name("rows").value(verdict.dataset().transactions().rowCount());
    json.name("items").value(verdict.dataset().transactions().itemCount());
    Threshold threshold = verdict.threshold().orElse(null);
    if (threshold == null) {
      json.name("rootSupport").nullValue().name("testable").nullValue();
    } else {
      json.name("rootSupport").value(threshold.root().support());
      json.name("testable").value(threshold.root().testable());
    }
    json.name("miners").strings(verdict.miners()).name("searches").strings(verdict.searches());
    json.name("summary").value(presentation.worded(verdict.summary()));
    json.name("checks").beginArray();
    for (Check check : verdict.checks()) {
      json.beginObject().name("miner").value(check.miner());
      json.name("subject").value(check.subject());
      json.name("outcome").value(check.outcome().word());
      json.name("detail").value(presentation.worded(check.detail()));
      json.name("itemset").strings(check.itemset()).endObject();
    }
    json.endArray().endObject();
  }
}
