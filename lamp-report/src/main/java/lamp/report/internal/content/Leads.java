package lamp.report.internal.content;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import lamp.api.Outcome;
import lamp.report.internal.Numbers;
import lamp.stats.Interaction;
import lamp.stats.Pattern;

/** Tells a run's leads, each in a few sentences that are not yet escaped. */
public final class Leads {
  /** What a lead is, and is not. */
  public static final String MEANING =
      "Leads are the few patterns that say what the others say: each adds evidence to the rest."
          + " They are a way to read the list, and no claim that this very cut or variant is the cause.";

  private final Content content;
  private final Contrast contrast;

  public Leads(Content content) {
    this.content = content;
    contrast = new Contrast(content);
  }

  /** The rank, from 1, of the lead that a pattern was given to, if that is listed. */
  public static OptionalInt rankOfLead(Pattern pattern) {
    OptionalInt index =
        pattern.lead().isPresent() ? pattern.lead().get().leadIndex() : OptionalInt.empty();
    return index.isPresent() ? OptionalInt.of(index.getAsInt() + 1) : index;
  }

  /** A lead's entry with no more than its sentences must not go without: alleles and caveats. */
  public static Entry brief(Entry entry, Pattern lead) {
    List<Line> remarks = Variants.remarks(lead.definition());
    if (lead.interaction().isPresent()) {
      remarks.addAll(PatternEntries.interactionRemarks(lead.interaction().get()));
    }
    return new Entry(
        entry.rank(), entry.names(), entry.cells(), entry.notes(), remarks, List.of(), List.of());
  }

  /** The first so many leads. Only where they are the list itself are they thinned and sorted. */
  public List<Pattern> first(int most) {
    List<Pattern> first = new ArrayList<>();
    Iterator<Pattern> all =
        (content.listsLeads() ? content.patterns() : content.found().leads()).iterator();
    while (first.size() < most && all.hasNext()) {
      first.add(all.next());
    }
    return first;
  }

  /** What the leads were found in, and at what error rate, for a page that opens with them. */
  public String setting() {
    int strata = content.dataset().stratumCount();
    return ("Found in "
            + Phrases.counted(content.rows(), "row")
            + (strata > 0 ? ", adjusted for covariates" : ""))
        + (", at "
            + DesignLines.errorRate(content.wholeAlpha(), content.threshold().guaranteed())
            + ".");
  }

  /** Above so many of the leads. */
  public String title(int shown) {
    int all = content.found().leads().size();
    return Phrases.capitalised(Phrases.bestOf(shown, BigInteger.valueOf(all), "lead"));
  }

  /** What a lead's rows are like, and how strong the evidence is. */
  public String sentences(Pattern lead) {
    boolean essential = content.hasContributions();
    double log10P =
        essential ? lead.log10AdjustedEssentialP().orElseThrow() : lead.log10AdjustedP();
    int gaps = lead.unknownRows().size();
    return (lead.interaction().isPresent()
            ? interaction(lead, lead.interaction().get())
            : sides(lead))
        + (" " + Phrases.capitalised(Measures.phrase(lead.effect())))
        + (", adjusted " + (essential ? "p* " : "p ") + Numbers.power(log10P) + ".")
        + (gaps == 0
            ? ""
            : " "
                + Phrases.counted(gaps, "row")
                + " with a gap "
                + (gaps == 1 ? "is" : "are")
                + " left out.");
  }

  /** How many patterns were given to the lead, such as {@code 12 other essential patterns}. */
  public String explained(Pattern lead) {
    return Phrases.counted(
        lead.explains(), content.ofInteractions() ? "other finding" : "other essential pattern");
  }

  private String sides(Pattern lead) {
    Outcome outcome = content.outcome();
    Contrast.Sides sides = contrast.of(lead);
    String these = "these " + Phrases.counted(lead.support(), "row");
    String others = "the other " + Numbers.count(lead.outside().rows());
    if (content.isSurvival()) {
      return (Numbers.count(lead.inside().positives()) + " of " + these + " had the event, and ")
          + (Numbers.count(lead.outside().positives()) + " of " + others + ". The median ")
          + (outcome.time().orElseThrow().name() + " is " + spelled(sides.insideText()))
          + (" in these, and " + spelled(sides.outsideText()) + " in the others.");
    }
    if (content.isNumeric()) {
      return ("In " + these + " the " + content.statistic().describe(outcome) + " is ")
          + (sides.insideText() + ", against " + sides.outsideText() + " in " + others + ".");
    }
    String expected =
        lead.expectedRate().isPresent()
            ? " Their strata alone would give "
                + Numbers.percent(lead.expectedRate().getAsDouble())
                + "."
            : "";
    return (sides.insideText() + " of " + these + " have " + outcome.name() + " = ")
        + (content.positiveClass() + ", against " + sides.outsideText() + " of " + others + ".")
        + expected;
  }

  private String interaction(Pattern lead, Interaction interaction) {
    FourGroups groups = new FourGroups(content, lead);
    String what = content.statistic().describe(content.outcome());
    String inside =
        Phrases.counted(
            groups.cell(true, true).rows() + (long) groups.cell(true, false).rows(), "row");
    String outside =
        Numbers.count(groups.cell(false, true).rows() + (long) groups.cell(false, false).rows());
    String second = lead.items().get(lead.items().size() - 1);
    String with = " with " + second + " and ";
    String without = " without";
    String where = "In the " + inside + " with " + lead.items().get(0);
    if (interaction.treatment().isPresent()) {
      List<String> arms = content.dataset().treatment().orElseThrow().levels();
      with = " under " + interaction.treatment().get() + " = " + arms.get(1) + " and ";
      without = " under " + arms.get(0);
      where = "In these " + inside;
    }
    return (where + ", the " + what + " is " + groups.cell(true, true).text() + with)
        + (groups.cell(true, false).text() + without + ". In the other " + outside + " it is ")
        + (groups.cell(false, true).text() + " and " + groups.cell(false, false).text() + ".");
  }

  private static String spelled(String median) {
    return median.equals(Contrast.NOT_REACHED) ? "not reached" : median;
  }
}
