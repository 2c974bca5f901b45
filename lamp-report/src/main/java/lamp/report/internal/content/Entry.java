package lamp.report.internal.content;

import java.util.List;
import lamp.report.internal.Numbers;
import lamp.stats.Effect;

/**
 * One finding as people see it, in a terminal or on a page. Its text is not yet escaped.
 *
 * @param names the items, which stand side by side
 * @param cells one for each {@link NumberHeading}
 * @param notes further names, each list under a label
 * @param remarks further facts, a line each
 * @param additions what each item adds, for a figure
 */
public record Entry(
    long rank,
    List<String> names,
    List<Cell> cells,
    List<Note> notes,
    List<Line> remarks,
    List<Addition> additions,
    List<String> rowIds) {

  /**
   * A number, or an interval from {@code text} to {@code upTo}.
   *
   * @param key what to sort it by
   */
  public record Cell(double key, String text, String upTo) {
    public static Cell of(double key, String text) {
      return new Cell(key, text, "");
    }

    /** What stands for a number that there is not. */
    public static final Cell NONE = of(Double.NaN, "-");

    public static Cell count(long count) {
      return of((double) count, Numbers.count(count));
    }

    public static Cell probability(double log10) {
      return of(log10, Numbers.power(log10));
    }

    public static Cell estimate(Effect effect) {
      return of(effect.estimate(), Measures.figure(effect.estimate(), effect));
    }

    public static Cell interval(Effect effect) {
      return new Cell(
          effect.low(),
          Measures.figure(effect.low(), effect),
          Measures.figure(effect.high(), effect));
    }
  }

  /**
   * Some names under a label.
   *
   * @param combination whether they are to be read together, as a core is
   * @param more how many further names are left out
   */
  public record Note(String label, List<String> names, boolean combination, int more) {}

  /**
   * Among the rows that hold a pattern's other items, the outcome with one item and without it.
   *
   * @param sides with the item as inside, and without it as outside
   */
  public record Addition(String item, Contrast.Sides sides, int rowsWithout, double log10P) {
    /** The numbers, in words. */
    String text() {
      if (rowsWithout == 0) {
        return "adds nothing: no row has the others without it";
      }
      return (sides.insideText() + " with, " + sides.outsideText() + " without")
          + (" (" + Phrases.counted(rowsWithout, "row") + "), p " + Numbers.power(log10P));
    }
  }
}
