package lamp.io.internal.genotype;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;

/**
 * How many copies each person has of each chromosome. Calls that this rules out become missing, as
 * under PLINK's --set-hh-missing and --set-mixed-mt-missing.
 */
final class Ploidy {
  /** PLINK's last code for a human chromosome: 23 is X, 24 Y, 25 their shared part, and 26 MT. */
  private static final int LAST_HUMAN_CODE = 26;

  private enum Kind {
    AUTOSOME,
    X,
    Y,
    MITOCHONDRIAL
  }

  private final long[] everyone;
  private final long[] males;

  /** The males or, if nobody's sex is known, everyone. */
  private final long[] withY;

  /** Whether 23, 24 and 26 are PLINK's codes, and not autosomes. */
  private final boolean humanCodes;

  private String chromosome = "";
  private Kind kind = Kind.AUTOSOME;
  private long heterozygous;
  private long notMale;
  private boolean droppedByCode;

  private Ploidy(long[] everyone, long[] males, long[] withY, boolean humanCodes) {
    this.everyone = everyone;
    this.males = males;
    this.withY = withY;
    this.humanCodes = humanCodes;
  }

  /** For a file that tells no sexes, and in which a number is an autosome. */
  static Ploidy ofSamples(int people) {
    long[] everyone = Calls.everyone(people);
    return new Ploidy(everyone, Calls.nobody(people), everyone, false);
  }

  /**
   * For PLINK's files. They do not name the species, but a human file has no number above 26, and
   * one that names X or Y by its letter has no number for them.
   */
  static Ploidy of(Pedigree people, List<Variant> variants, Source source, ReadContext context) {
    Set<String> chromosomes = new HashSet<>();
    for (Variant variant : variants) {
      chromosomes.add(variant.chromosome());
    }
    boolean lettered = false;
    int highest = 0;
    for (String chromosome : chromosomes) {
      String code = code(chromosome);
      lettered |= code.equals("X") || code.equals("Y");
      if (CellText.isDigits(code) && code.length() < 10) {
        highest = Math.max(highest, Integer.parseInt(code));
      }
    }
    if (!lettered && highest > LAST_HUMAN_CODE) {
      context.notice(
          source,
          "There is a chromosome "
              + highest
              + ", so the species is not human, and every number was taken for an autosome."
              + " Name any sex chromosomes X and Y.");
    }
    long[] everyone = Calls.everyone(people.size());
    long[] males = people.males();
    return new Ploidy(
        everyone,
        males,
        people.hasSexes() ? males : everyone,
        !lettered && highest <= LAST_HUMAN_CODE);
  }

  private static String code(String chromosome) {
    String upper = chromosome.toUpperCase(Locale.ROOT);
    return upper.startsWith("CHR") ? upper.substring(3) : upper;
  }

  private Kind kind(String name) {
    return switch (code(name)) {
      case "X" -> Kind.X;
      case "Y" -> Kind.Y;
      case "M", "MT" -> Kind.MITOCHONDRIAL;
      case "23" -> humanCodes ? Kind.X : Kind.AUTOSOME;
      case "24" -> humanCodes ? Kind.Y : Kind.AUTOSOME;
      case "26" -> humanCodes ? Kind.MITOCHONDRIAL : Kind.AUTOSOME;
      default -> Kind.AUTOSOME;
    };
  }

  /** Marks who is haploid at the variant, and drops the calls that cannot be. */
  void apply(Variant variant, Calls calls) {
    if (!variant.chromosome().equals(chromosome)) {
      chromosome = variant.chromosome();
      kind = kind(chromosome);
    }
    if (kind != Kind.AUTOSOME) {
      long before = heterozygous + notMale;
      notMale += kind == Kind.Y ? calls.keepOnly(withY) : 0;
      heterozygous += calls.makeHaploid(kind == Kind.X ? males : everyone);
      droppedByCode |= heterozygous + notMale > before && CellText.isDigits(code(chromosome));
    }
  }

  /** Tells the user of the calls that were dropped. */
  void report(Source source, ReadContext context) {
    if (heterozygous + notMale == 0) {
      return;
    }
    context.notice(
        source,
        "Taken as missing: "
            + (heterozygous == 0
                ? ""
                : Words.count(heterozygous, "heterozygous call") + " on Y, MT or a male's X")
            + (heterozygous == 0 || notMale == 0 ? "" : ", and ")
            + (notMale == 0 ? "" : Words.count(notMale, "call") + " on Y of people not marked male")
            + "."
            + (droppedByCode
                ? " As in PLINK, 23 is X, 24 is Y and 26 is MT. If they are autosomes of this"
                    + " species, rename them, for example to LG23."
                : ""));
  }
}
