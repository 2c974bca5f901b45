package lamp.report.internal.content;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lamp.report.internal.Numbers;
import lamp.stats.Result;
import lamp.stats.Threshold;

/** What a report is of: one run, or one for each class of an outcome, and what they share. */
public final class Runs {
  private final List<Content> runs;

  /** The results, or else the threshold alone. */
  public Runs(Threshold threshold, List<Result> results, Presentation presentation) {
    List<Content> all = new ArrayList<>();
    for (Result result : results) {
      all.add(new Content(result.threshold(), result, results, presentation));
    }
    runs =
        all.isEmpty()
            ? List.of(new Content(threshold, null, results, presentation))
            : List.copyOf(all);
  }

  /** Whether there is a run for each class. */
  public boolean byClass() {
    return runs.size() > 1;
  }

  public List<Content> all() {
    return runs;
  }

  /** The first run, which stands for all in the data and the options. */
  public Content first() {
    return runs.get(0);
  }

  public String headline() {
    if (!byClass()) {
      return Totals.headline(first());
    }
    int withFindings = 0;
    for (Content run : runs) {
      withFindings += run.found().significant().signum();
    }
    if (first().isApplied()) {
      return "Patterns replicate in " + withFindings + " of " + runs.size() + " classes";
    }
    return withFindings == 0
        ? "No significant " + Totals.noun(first()) + " in any class"
        : "Findings in " + withFindings + " of " + runs.size() + " classes";
  }

  /** The lines that open the report. */
  public List<Line> lines() {
    if (!byClass()) {
      return new Summary(first()).lines();
    }
    List<Line> lines = new ArrayList<>(commonLines());
    String outcome = first().dataset().outcome().orElseThrow().name();
    int classes = runs.size();
    lines.add(1, new Line("Outcome", outcome + ": " + classes + " classes, each against the rest"));
    if (first().isApplied()) {
      return lines; // Holm's method has all the classes' patterns in one list
    }
    lines.add(
        new Line(
            "Error rate",
            (DesignLines.errorRate(first().wholeAlpha(), guaranteed())
                    + " over all classes, which get ")
                + (Numbers.brief(first().threshold().alpha())
                    + " each. Adjusted p-values allow for all")
                + (" classes: compare them with " + Numbers.full(first().wholeAlpha()) + ".")));
    return lines;
  }

  /** The lines of a class that the opening ones do not give. */
  public List<Line> linesOf(Content run) {
    List<Line> lines = new Summary(run).lines();
    lines.removeAll(commonLines());
    return lines;
  }

  /** The warnings that hold for every class. */
  public List<String> warnings() {
    List<String> common = first().warnings();
    for (Content run : runs) {
      common.retainAll(run.warnings());
    }
    return common;
  }

  /** The further warnings of one class. */
  public List<String> warningsOf(Content run) {
    List<String> own = run.warnings();
    own.removeAll(warnings());
    return own;
  }

  /** The hints of all classes, each once. */
  public List<String> hints() {
    Set<String> hints = new LinkedHashSet<>();
    for (Content run : runs) {
      hints.addAll(run.hints());
    }
    return List.copyOf(hints);
  }

  public boolean guaranteed() {
    boolean all = true;
    for (Content run : runs) {
      all &= run.threshold().guaranteed();
    }
    return all;
  }

  /** A row for each class. */
  public Grid overview() {
    List<String> headings =
        List.of("class", "rows", first().isApplied() ? "replicated" : "significant", "essential");
    int columns = headings.size() - (first().hasContributions() ? 0 : 1);
    List<List<String>> rows = new ArrayList<>();
    for (Content run : runs) {
      Result result = run.found();
      List<String> cells =
          List.of(
              run.positiveClass(),
              Numbers.count(run.threshold().positives()),
              result.totalsComplete()
                  ? Numbers.count(result.significant())
                  : "at least " + Numbers.lowerBound(result.significant()),
              Numbers.count(result.essential().orElse(0)));
      rows.add(cells.subList(0, columns));
    }
    return new Grid(headings.subList(0, columns), rows, true);
  }

  /** What the reader guessed, and what the searches have to add, each once. */
  public List<String> notices() {
    Set<String> notices = new LinkedHashSet<>(first().presentation().notices());
    for (Content run : runs) {
      notices.addAll(run.notices());
    }
    return List.copyOf(notices);
  }

  /** What was found is told class by class, even where it is the same. */
  private List<Line> commonLines() {
    List<Line> common = new Summary(first()).beforeFindings();
    for (Content run : runs) {
      common.retainAll(new Summary(run).beforeFindings());
    }
    return common;
  }
}
