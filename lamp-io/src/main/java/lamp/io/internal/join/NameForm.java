package lamp.io.internal.join;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import lamp.io.internal.table.CellText;

/**
 * A way in which a tool rewrites the names of samples. Both files' names are brought into the form
 * before they are compared.
 *
 * @param barcodeLength how much of a TCGA barcode both files give
 */
record NameForm(Kind kind, int barcodeLength) {
  static final NameForm AS_WRITTEN = new NameForm(Kind.AS_WRITTEN, 0);

  /** A TCGA barcode names the patient in its first characters, then the sample and the aliquot. */
  private static final int PATIENT = "TCGA-XX-0000".length();

  private static final List<String> ENDINGS =
      List.of(".bam", ".cram", ".fa", ".fasta", ".fna", ".gff", ".vcf", ".vcf.gz");

  /** The rewritings, each with the end of the sentence that tells of it. */
  enum Kind {
    AS_WRITTEN(""),
    DOUBLED(", with PLINK's ID_ID and 0_ID read as ID"),
    BARCODE(", with TCGA barcodes cut to the part that both files give"),
    UNPADDED(", with leading zeros set aside"),
    FILE_NAME(", with the folders and endings of file names set aside"),
    R_NAME(", with R's dots and its X before a digit set aside");

    private final String remark;

    Kind(String remark) {
      this.remark = remark;
    }
  }

  /**
   * The form under which the most names are in both lists. A form that would merge two names is no
   * candidate, except that of barcodes: two samples of one patient are for the user to settle.
   */
  static NameForm best(List<String> left, List<String> right) {
    NameForm best = AS_WRITTEN;
    int most = best.matches(left, right);
    if (most == Math.min(left.size(), right.size())) {
      return best;
    }
    int barcodeLength = Math.min(longestBarcode(left), longestBarcode(right));
    for (Kind kind : Kind.values()) {
      NameForm form = new NameForm(kind, barcodeLength);
      int matches = kind == Kind.AS_WRITTEN ? 0 : form.matches(left, right);
      if (matches > most
          && (kind == Kind.BARCODE || (form.keepsApart(left) && form.keepsApart(right)))) {
        best = form;
        most = matches;
      }
    }
    return best;
  }

  /** How many distinct names are in both lists, in any letter case. */
  int matches(Collection<String> left, Collection<String> right) {
    Set<String> keys = keys(left);
    keys.retainAll(keys(right));
    return keys.size();
  }

  /** The names in this form. */
  List<String> of(List<String> names) {
    List<String> formed = new ArrayList<>(names.size());
    for (String name : names) {
      formed.add(of(name));
    }
    return formed;
  }

  /** A clause that starts with a comma, or nothing if the names are taken as written. */
  String remark() {
    return kind.remark;
  }

  private String of(String name) {
    return switch (kind) {
      case AS_WRITTEN -> name;
      case DOUBLED -> single(name);
      case BARCODE ->
          isBarcode(name) && barcodeLength >= PATIENT
              ? name.substring(0, Math.min(name.length(), barcodeLength)).replace('.', '-')
              : name;
      case UNPADDED -> unpadded(name);
      case FILE_NAME -> stem(name);
      case R_NAME -> asInR(name);
    };
  }

  private Set<String> keys(Collection<String> names) {
    Set<String> keys = new HashSet<>();
    for (String name : names) {
      keys.add(CellText.key(of(name)));
    }
    return keys;
  }

  private boolean keepsApart(List<String> names) {
    return keys(names).size() == AS_WRITTEN.keys(names).size();
  }

  private static boolean isBarcode(String name) {
    return name.length() >= PATIENT
        && name.regionMatches(true, 0, "TCGA", 0, 4)
        && (name.charAt(4) == '-' || name.charAt(4) == '.');
  }

  private static int longestBarcode(List<String> names) {
    int longest = 0;
    for (String name : names) {
      longest = Math.max(longest, isBarcode(name) ? name.length() : 0);
    }
    return longest;
  }

  private static String single(String name) {
    int half = name.length() / 2;
    if (half > 0
        && name.length() % 2 == 1
        && name.charAt(half) == '_'
        && name.regionMatches(0, name, half + 1, half)) {
      return name.substring(0, half);
    }
    return name.startsWith("0_") ? name.substring(2) : name;
  }

  private static String unpadded(String name) {
    int start = 0;
    while (start < name.length() - 1 && name.charAt(start) == '0') {
      start++;
    }
    return CellText.isDigits(name) ? name.substring(start) : name;
  }

  private static String stem(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    for (String ending : ENDINGS) {
      if (lower.endsWith(ending)) {
        return lower.substring(lower.lastIndexOf('/') + 1, lower.length() - ending.length());
      }
    }
    return name;
  }

  private static String asInR(String name) {
    boolean prefixed =
        name.length() > 1 && name.charAt(0) == 'X' && Character.isDigit(name.charAt(1));
    StringBuilder plain = new StringBuilder();
    for (int at = prefixed ? 1 : 0; at < name.length(); at++) {
      char c = name.charAt(at);
      plain.append(Character.isLetterOrDigit(c) || c == '_' ? c : '.');
    }
    return plain.toString();
  }
}
