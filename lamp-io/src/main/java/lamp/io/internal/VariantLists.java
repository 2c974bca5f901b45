package lamp.io.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lamp.api.Dataset;
import lamp.api.Feature;
import lamp.io.internal.source.Lines;
import lamp.io.internal.source.Text;
import lamp.io.internal.table.CellText;

/**
 * Reads a list of variants for each gene: PLINK's sets, which end in END; regenie's gene,
 * chromosome, position and list; SAIGE's gene, var and list; or simply a gene and its variants on
 * each line.
 */
final class VariantLists {
  private static final int REGENIE_FIELDS = 4;

  private VariantLists() {}

  /** The lists; none if the data has no variants, or the file is in another form. */
  static Map<String, Set<String>> read(Text text, Dataset data) {
    Set<String> variants = new HashSet<>();
    for (int item = 0; item < data.itemNames().size(); item++) {
      if (data.feature(item).kind() == Feature.Kind.VARIANT) {
        variants.add(data.itemNames().get(item));
        variants.add(data.feature(item).name());
      }
    }
    if (variants.isEmpty() || List.of("gmt", "bed").contains(text.source().extension())) {
      return Map.of();
    }
    List<List<String>> lines = new ArrayList<>();
    try (Lines all = text.lines()) {
      for (String line = all.next(); line != null; line = all.next()) {
        List<String> words = CellText.words(line.replace(',', ' '));
        if (!words.isEmpty() && !line.startsWith("#")) {
          lines.add(words);
        }
      }
    }
    if (lines.isEmpty()) {
      return Map.of();
    }
    List<String> last = lines.get(lines.size() - 1);
    return last.get(last.size() - 1).equals("END") ? sets(lines) : lists(lines, variants);
  }

  private static Map<String, Set<String>> sets(List<List<String>> lines) {
    Map<String, Set<String>> groups = new LinkedHashMap<>();
    Set<String> open = null;
    for (List<String> words : lines) {
      for (String word : words) {
        if (word.equals("END")) {
          open = null;
        } else if (open == null) {
          open = groups.computeIfAbsent(word, unseen -> new LinkedHashSet<>());
        } else {
          open.add(word);
        }
      }
    }
    return groups;
  }

  private static Map<String, Set<String>> lists(List<List<String>> lines, Set<String> variants) {
    boolean regenie = true;
    boolean saige = false;
    boolean plain = false;
    int longest = 0;
    for (List<String> words : lines) {
      regenie &=
          words.size() >= REGENIE_FIELDS
              && CellText.isDigits(words.get(2))
              && !variants.contains(words.get(2));
      saige |= words.size() > 2 && words.get(1).equals("var");
      plain |= words.size() > 1 && variants.contains(words.get(1));
      longest = Math.max(longest, words.size());
    }
    Map<String, Set<String>> groups = new LinkedHashMap<>();
    int first = saige ? 2 : regenie ? REGENIE_FIELDS - 1 : 1;
    boolean matched = false;
    for (List<String> words : lines) {
      if (words.size() > first && (!saige || words.get(1).equals("var"))) {
        for (String name : words.subList(first, words.size())) {
          groups.computeIfAbsent(words.get(0), unseen -> new LinkedHashSet<>()).add(name);
          matched |= variants.contains(name);
        }
      }
    }
    // Pairs may have a header, and gene sets a description where these have their first variant.
    return matched && (saige || regenie || (plain && longest > 2)) ? groups : Map.of();
  }
}
