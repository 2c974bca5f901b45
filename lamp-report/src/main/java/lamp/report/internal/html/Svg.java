package lamp.report.internal.html;

import com.google.common.html.HtmlEscapers;
import java.util.List;
import lamp.report.internal.Numbers;
import lamp.report.internal.Terminal;
import lamp.report.internal.content.Phrases;

/** Draws one figure. It carries its own styles, so it looks the same when saved on its own. */
final class Svg {
  static final String INK = "#1c2430";
  static final String SOFT = "#5a6575";
  static final String GRID = "#e3e7ec";
  static final String BAND = "#f4f6f9";
  static final String TINT = "#e8f0f8";
  static final String ACCENT = "#17588f";
  static final String PALE = "#9db7cd";
  static final String RIVAL = "#b45309";

  /** How far below a line's middle its text's baseline lies. */
  private static final int BASELINE = 4;

  private static final double PIXELS_A_COLUMN = 7;
  private static final int TITLE_COLUMNS = 42;

  private final StringBuilder shapes = new StringBuilder();

  /** Any text, made safe inside an element or a quoted attribute. */
  static String escape(String text) {
    return HtmlEscapers.htmlEscaper().escape(Terminal.escape(text));
  }

  /** The text, cut to so many columns with an ellipsis. */
  static String shortened(String text, int columns) {
    String safe = Terminal.escape(text);
    return Terminal.width(safe) <= columns ? safe : Terminal.head(safe, columns - 1) + "…";
  }

  /** About how many pixels the text takes. Capitals and signs are wider than the rest. */
  static double width(String text) {
    long wide =
        text.chars()
            .filter(unit -> Character.isUpperCase(unit) || "<>=&%".indexOf(unit) >= 0)
            .count();
    return (Terminal.width(text) + 0.4 * (double) wide) * PIXELS_A_COLUMN;
  }

  /** The least of 1, 2, 5, 10, 20 and so on that divides the span into at most so many steps. */
  static int step(double span, int mostSteps) {
    for (int power = 1; ; power *= 10) {
      for (int first : new int[] {1, 2, 5}) {
        if (span <= (double) first * power * mostSteps) {
          return first * power;
        }
      }
    }
  }

  void line(double x1, double y1, double x2, double y2, String colour, double thickness) {
    stroke(x1, y1, x2, y2, colour, thickness, "");
  }

  void dashed(double x1, double y1, double x2, double y2, String colour) {
    stroke(x1, y1, x2, y2, colour, 1.2, " stroke-dasharray=\"4 4\"");
  }

  void box(double x, double y, double width, double height, String colour) {
    shapes.append("<rect" + at("x", x) + at("y", y) + at("width", width) + at("height", height));
    shapes.append(" fill=\"" + colour + "\"/>\n");
  }

  void dot(double x, double y, double radius, String colour) {
    shapes.append("<circle" + at("cx", x) + at("cy", y) + at("r", radius));
    shapes.append(" fill=\"" + colour + "\"/>\n");
  }

  /** A circle that is white inside. */
  void ring(double x, double y, double radius, String colour) {
    shapes.append("<circle" + at("cx", x) + at("cy", y) + at("r", radius));
    shapes.append(" fill=\"#fff\" stroke=\"" + colour + "\" stroke-width=\"1.6\"/>\n");
  }

  /** An arrowhead with its tip at the point, turned clockwise from pointing right. */
  void arrow(double x, double y, int degrees, String colour) {
    shapes.append("<path d=\"M0 0L-9 -4.5V4.5Z\" fill=\"" + colour + "\"");
    shapes.append(placed(x, y, degrees) + "/>\n");
  }

  /** The anchor is start, middle or end. */
  void text(double x, double y, String anchor, String colour, String text) {
    text(x, y, 0, anchor, colour, text);
  }

  void text(double x, double y, int degrees, String anchor, String colour, String text) {
    if (!text.isEmpty()) {
      open(x, y, degrees, anchor, colour);
      shapes.append(escape(text) + "</text>\n");
    }
  }

  /** Ten to a power. */
  void powerOfTen(double x, double y, String anchor, int exponent) {
    open(x, y, 0, anchor, SOFT);
    shapes.append(
        exponent == 0 ? "1" : "10<tspan dy=\"-5\" font-size=\"9\">" + exponent + "</tspan>");
    shapes.append("</text>\n");
  }

  /** What a small figure shows, at its top. */
  void title(String text) {
    text(0, 8, "start", INK, shortened(Phrases.capitalised(text), TITLE_COLUMNS));
  }

  /** The names of a small figure's two series. */
  void key(double y, String first, String second) {
    double next = 34 + width(first);
    dot(5, y, 4, ACCENT);
    text(14, y, "start", SOFT, first);
    ring(next, y, 3.4, RIVAL);
    text(next + 9, y, "start", SOFT, second);
  }

  /** A point of the first or the second series, which tells its numbers when it is pointed at. */
  void point(double x, double y, boolean first, String numbers) {
    shapes.append("<g><title>" + escape(numbers) + "</title>");
    if (first) {
      dot(x, y, 4, ACCENT);
    } else {
      ring(x, y, 3.4, RIVAL);
    }
    shapes.append("</g>\n");
  }

  /** A line through these pairs of x and y. */
  void polyline(List<double[]> corners, String colour) {
    shapes.append(
        "<polyline"
            + points(corners)
            + " fill=\"none\" stroke=\""
            + colour
            + "\" stroke-width=\"1.8\"/>\n");
  }

  /** A pale area within these pairs of x and y. */
  void area(List<double[]> corners, String colour) {
    shapes.append(
        "<polygon" + points(corners) + " fill=\"" + colour + "\" fill-opacity=\"0.14\"/>\n");
  }

  /** The finished figure, with its caption. A narrow screen scrolls it, and keeps it legible. */
  String figure(String id, double width, double height, String caption) {
    return figure(
        id,
        "broad",
        "<div class=\"scroll\">" + picture("", width, height, caption) + "</div>\n",
        caption);
  }

  /** The same for one that is as wide as a phone. */
  String smallFigure(String id, double height, String caption) {
    return figure(id, "small", picture("", PatternFigures.WIDTH, height, caption), caption);
  }

  /** A figure of these pictures. */
  static String figure(String id, String kind, String pictures, String caption) {
    return ("<figure id=\"" + id + "\" class=\"" + kind + "\">\n" + pictures)
        + ("<figcaption>" + escape(caption) + "</figcaption>\n</figure>\n");
  }

  /** What has been drawn, as an element of this class, if any. */
  String picture(String kind, double width, double height, String description) {
    return ("<svg" + (kind.isEmpty() ? "" : " class=\"" + kind + "\""))
        + (" role=\"img\" aria-label=\"" + escape(description) + "\"")
        + (at("width", width) + at("height", height))
        + (" viewBox=\"0 0 " + number(width) + " " + number(height) + "\"")
        + " font-family=\"Helvetica, Arial, sans-serif\" font-size=\"12\">\n"
        + (shapes + "</svg>\n");
  }

  private static String points(List<double[]> corners) {
    StringBuilder text = new StringBuilder(" points=\"");
    for (double[] corner : corners) {
      text.append(number(corner[0])).append(',').append(number(corner[1])).append(' ');
    }
    return text.append('"').toString();
  }

  private void open(double x, double y, int degrees, String anchor, String colour) {
    shapes.append("<text" + at("y", BASELINE) + placed(x, y, degrees));
    shapes.append(" text-anchor=\"" + anchor + "\" fill=\"" + colour + "\">");
  }

  private void stroke(
      double x1, double y1, double x2, double y2, String colour, double thickness, String extra) {
    shapes.append("<line" + at("x1", x1) + at("y1", y1) + at("x2", x2) + at("y2", y2));
    shapes.append(" stroke=\"" + colour + "\"" + at("stroke-width", thickness) + extra + "/>\n");
  }

  private static String placed(double x, double y, int degrees) {
    return (" transform=\"translate(" + number(x) + " " + number(y) + ")")
        + (degrees == 0 ? "\"" : " rotate(" + degrees + ")\"");
  }

  private static String at(String name, double value) {
    return " " + name + "=\"" + number(value) + "\"";
  }

  private static String number(double value) {
    return Numbers.full(Math.rint(10 * value) / 10);
  }
}
