package lamp.io.internal.genotype;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import lamp.api.Locus;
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
  private boolean humanCodes;

  private String chromosome = "";
  private Kind kind = Kind.AUTOSOME;
  private String shownName = "";

  /** What the chromosomes so far show: X or Y by its letter, and the highest number. */
  private boolean lettered;

  private int highest;
  private String lastSeen = "";

  /** By their numbers, the variants with no chromosome whose calls are those of X. */
  private final BitSet likeX = new BitSet();

  private long heterozygous;
  private boolean droppedOnMitochondrion;
  private long notMale;
  private boolean droppedByCode;

  private Ploidy(long[] everyone, long[] males, long[] withY) {
    this.everyone = everyone;
    this.males = males;
    this.withY = withY;
  }

  /** For a file that tells no sexes, and in which a number is an autosome. */
  static Ploidy ofSamples(int people) {
    long[] everyone = Calls.everyone(people);
    return new Ploidy(everyone, Calls.nobody(people), everyone);
  }

  /** For a file that tells sexes but no chromosomes. */
  static Ploidy withoutChromosomes(Pedigree people) {
    long[] everyone = Calls.everyone(people.size());
    return new Ploidy(everyone, people.males(), everyone);
  }

  /**
   * For PLINK's files. They do not name the species, but a human file has no number above 26, and
   * one that names X or Y by its letter has no number for them.
   */
  static Ploidy of(Pedigree people, List<Variant> variants, Source source, ReadContext context) {
    long[] everyone = Calls.everyone(people.size());
    long[] males = people.males();
    Ploidy ploidy = new Ploidy(everyone, males, people.hasSexes() ? males : everyone);
    for (Variant variant : variants) {
      ploidy.see(variant);
    }
    if (!ploidy.lettered && ploidy.highest > LAST_HUMAN_CODE) {
      context.notice(
          source,
          "There is a chromosome "
              + ploidy.highest
              + ", so the species is not human, and every number was taken for an autosome."
              + " Name any sex chromosomes X and Y.");
    }
    ploidy.humanCodes = ploidy.mayBeHumanCodes();
    return ploidy;
  }

  /** Takes note of a variant's chromosome. */
  void see(Variant variant) {
    if (!variant.chromosome().equals(lastSeen)) {
      lastSeen = variant.chromosome();
      String code = code(lastSeen);
      lettered |= code.equals("X") || code.equals("Y");
      if (CellText.isDigits(code) && code.length() < 10) {
        highest = Math.max(highest, Integer.parseInt(code));
      }
    }
  }

  private boolean mayBeHumanCodes() {
    return !lettered && highest <= LAST_HUMAN_CODE;
  }

  /** The name by which a chromosome is the same in any file. */
  static String plainName(String chromosome) {
    String code = code(chromosome);
    return code.equals("M") ? "MT" : code.equals("XY") ? "X" : code;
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

  private void enter(Variant variant) {
    if (variant.chromosome().equals(chromosome)) {
      return;
    }
    chromosome = variant.chromosome();
    kind = kind(chromosome);
    String code = code(chromosome);
    String letters =
        switch (humanCodes ? code : "") {
          case "23" -> "X";
          case "24" -> "Y";
          case "25" -> "XY";
          case "26" -> code.equals(chromosome) ? "MT" : "M";
          default -> "";
        };
    shownName =
        letters.isEmpty() ? chromosome : chromosome.substring(0, chromosome.length() - 2) + letters;
  }

  /** Where the variant lies, with PLINK's numbers for human chromosomes spelled as letters. */
  Locus locus(Variant variant) {
    enter(variant);
    return new Locus(shownName, variant.position());
  }

  boolean isOnY(Variant variant) {
    enter(variant);
    return kind == Kind.Y;
  }

  /**
   * Whether its carriers are likely to differ by sex. Ask once all the variants have been seen.
   * This takes in 23 and 24 of a VCF, which PLINK writes for X and Y.
   */
  boolean isSexLinked(Variant variant) {
    enter(variant);
    return kind == Kind.X
        || kind == Kind.Y
        || likeX.get(variant.number())
        || ((chromosome.equals("23") || chromosome.equals("24")) && mayBeHumanCodes());
  }

  /**
   * Takes a variant for one on X if the males, at their allele frequency, should hold ten or more
   * heterozygotes but hold under a tenth of that. Its calls stay as they are.
   */
  void inferX(Variant variant, Calls calls) {
    double first = calls.copies(true, males);
    double second = calls.copies(false, males);
    double called = (first + second) / 2;
    double found = Calls.shared(calls.first, males) + Calls.shared(calls.second, males) - called;
    double expected = first * second / Math.max(1, first + second);
    likeX.set(variant.number(), expected >= 10 && found < expected / 10);
  }

  /** Marks who is haploid at the variant, and drops the calls that cannot be. */
  void apply(Variant variant, Calls calls, boolean heteroplasmy) {
    enter(variant);
    if (kind != Kind.AUTOSOME && !(heteroplasmy && kind == Kind.MITOCHONDRIAL)) {
      long before = heterozygous + notMale;
      notMale += kind == Kind.Y ? calls.keepOnly(withY) : 0;
      heterozygous += calls.makeHaploid(kind == Kind.X ? males : everyone);
      if (heterozygous + notMale > before) {
        droppedByCode |= CellText.isDigits(code(chromosome));
        droppedOnMitochondrion |= kind == Kind.MITOCHONDRIAL;
      }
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
            + (droppedOnMitochondrion ? " To keep those on MT, give `heteroplasmy()`." : "")
            + (droppedByCode
                ? " As in PLINK, 23 is X, 24 is Y and 26 is MT. If they are autosomes of this"
                    + " species, rename them, for example to LG23."
                : ""));
  }
}
