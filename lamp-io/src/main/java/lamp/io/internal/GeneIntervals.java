package lamp.io.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import lamp.api.Condition;
import lamp.api.Dataset;
import lamp.api.Locus;
import lamp.io.internal.source.Lines;
import lamp.io.internal.source.Text;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import org.jspecify.annotations.Nullable;

/**
 * Reads genes in the BED format: a chromosome, a start from 0, an end and a name on each line.
 * Lines of one name, such as a gene's exons, make one group.
 */
final class GeneIntervals {
  private static final int LONGEST_POSITION = 18;

  private final Map<String, NavigableMap<Long, List<String>>> itemsByPlace = new HashMap<>();
  private final Map<String, Set<String>> groups = new LinkedHashMap<>();
  private String example = "";

  private GeneIntervals(Dataset data) {
    for (int item = 0; item < data.itemNames().size(); item++) {
      List<Condition> conditions = data.item(item).conditions();
      Locus locus = conditions.isEmpty() ? null : conditions.get(0).locus().orElse(null);
      if (locus != null && locus.position() > 0) {
        example = example.isEmpty() ? locus.chromosome() + ":" + locus.position() : example;
        itemsByPlace
            .computeIfAbsent(plain(locus.chromosome()), unseen -> new TreeMap<>())
            .computeIfAbsent(locus.position(), unseen -> new ArrayList<>())
            .add(data.itemNames().get(item));
      }
    }
  }

  /** Whether the name says so, or the first lines are intervals and the name does not say GMT. */
  static boolean recognises(Text text) {
    int intervals = 0;
    int others = 0;
    for (String line : text.sample()) {
      if (!isRemark(line)) {
        intervals += isInterval(fields(line)) ? 1 : 0;
        others += isInterval(fields(line)) ? 0 : 1;
      }
    }
    String extension = text.source().extension();
    return extension.equals("bed")
        || (!extension.equals("gmt") && intervals > others && others <= 1);
  }

  /** The names of the items in each gene that holds one. */
  static Map<String, Set<String>> read(Text text, @Nullable Dataset data) {
    GeneIntervals genes = data == null ? null : new GeneIntervals(data);
    if (genes == null || genes.itemsByPlace.isEmpty()) {
      throw text.source()
          .error(
              "The file gives places in the genome, but the items' places are not known. Use data"
                  + " that has them (VCF, .bed or .ped), or list the items of each group.");
    }
    try (Lines lines = text.lines()) {
      boolean first = true;
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (isRemark(line)) {
          continue;
        }
        List<String> fields = fields(line);
        boolean header =
            first && fields.size() > 2 && CellText.key(fields.get(1)).contains("start");
        first = false;
        if (!header) {
          genes.add(fields, lines);
        }
      }
    }
    if (genes.groups.isEmpty()) {
      throw text.source()
          .error(
              ("No variant lies in any of these genes; the data's first is at " + genes.example)
                  + ". Check that both files use the same chromosomes and the same genome build.");
    }
    return genes.groups;
  }

  private void add(List<String> fields, Lines lines) {
    if (!isInterval(fields)) {
      throw lines.error(
          "A BED line has a chromosome, a start, an end that is no smaller, and a name, but this is "
              + Words.quote(String.join(" ", fields))
              + ". Correct or remove it.");
    }
    long start = Long.parseLong(fields.get(1));
    long end = Long.parseLong(fields.get(2));
    boolean named = fields.size() > 3 && !fields.get(3).isEmpty() && !fields.get(3).equals(".");
    String name = named ? fields.get(3) : fields.get(0) + ":" + (start + 1) + "-" + end;
    NavigableMap<Long, List<String>> places = itemsByPlace.get(plain(fields.get(0)));
    if (places != null) {
      for (List<String> items : places.subMap(start, false, end, true).values()) {
        groups.computeIfAbsent(name, unseen -> new LinkedHashSet<>()).addAll(items);
      }
    }
  }

  private static boolean isRemark(String line) {
    return line.isBlank()
        || line.startsWith("#")
        || line.startsWith("track ")
        || line.startsWith("browser ");
  }

  private static List<String> fields(String line) {
    if (line.indexOf('\t') < 0) {
      return CellText.words(line);
    }
    List<String> fields = new ArrayList<>();
    for (String field : line.split("\t", -1)) {
      fields.add(CellText.clean(field));
    }
    return fields;
  }

  private static boolean isInterval(List<String> fields) {
    return fields.size() > 2
        && isPosition(fields.get(1))
        && isPosition(fields.get(2))
        && Long.parseLong(fields.get(1)) <= Long.parseLong(fields.get(2));
  }

  private static boolean isPosition(String text) {
    return CellText.isDigits(text) && text.length() <= LONGEST_POSITION;
  }

  /** One spelling for chr1 and 1, for chrM and MT, and for X and its part that Y shares. */
  private static String plain(String chromosome) {
    String upper = chromosome.toUpperCase(Locale.ROOT);
    String code = upper.startsWith("CHR") ? upper.substring(3) : upper;
    return switch (code) {
      case "M" -> "MT";
      case "XY", "PAR1", "PAR2" -> "X";
      default -> code;
    };
  }
}
