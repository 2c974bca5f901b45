package lamp.io.internal.genotype;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lamp.io.internal.format.PlinkCodes;
import lamp.io.internal.source.Lines;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.Merging;
import lamp.io.internal.table.Notation;
import lamp.io.internal.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** The people of a PLINK study: the six fields that start each line of .ped, .fam and .raw. */
final class Pedigree implements People {
  static final int FIELDS = 6;

  private final Source source;
  private final Set<String> fullNames = new LinkedHashSet<>();
  private final List<String> ownNames = new ArrayList<>();
  private final BitSet founders = new BitSet();
  private final BitSet males = new BitSet();
  private boolean hasSexes;
  private final Vocabulary sexes = new Vocabulary();
  private final Vocabulary phenotypes = new Vocabulary();
  private int[] sexCodes = new int[64];
  private int[] phenotypeCodes = new int[64];

  Pedigree(Source source) {
    this.source = source;
  }

  /** Adds a person: family, own id, father, mother, sex and phenotype. */
  void add(List<String> fields, Lines lines) {
    int person = size();
    String name = fields.get(0) + " " + fields.get(1);
    if (!fullNames.add(name)) {
      throw lines.error(
          "The person " + Words.quote(name) + " appears twice. Remove or rename one.");
    }
    ownNames.add(fields.get(1));
    if (person == sexCodes.length) {
      sexCodes = Arrays.copyOf(sexCodes, 2 * person);
      phenotypeCodes = Arrays.copyOf(phenotypeCodes, 2 * person);
    }
    founders.set(person, fields.get(2).equals("0") && fields.get(3).equals("0"));
    String sex =
        switch (CellText.key(fields.get(4))) {
          case "1", "m", "male" -> "male";
          case "2", "f", "female" -> "female";
          default -> "";
        };
    males.set(person, sex.equals("male"));
    hasSexes |= !sex.isEmpty();
    sexCodes[person] = sexes.code(sex, lines.number());
    phenotypeCodes[person] = phenotypes.code(fields.get(5), lines.number());
  }

  int size() {
    return ownNames.size();
  }

  /** Whether anyone's sex is known. */
  boolean hasSexes() {
    return hasSexes;
  }

  long[] males() {
    return set(males);
  }

  /** Those with no parent named; everyone if there are none. */
  @Override
  public long[] founders() {
    return founders.isEmpty() ? Calls.everyone(size()) : set(founders);
  }

  private long[] set(BitSet people) {
    long[] set = Calls.nobody(size());
    for (int person = people.nextSetBit(0); person >= 0; person = people.nextSetBit(person + 1)) {
      Calls.add(set, person);
    }
    return set;
  }

  @Override
  public List<String> fullNames() {
    return new ArrayList<>(fullNames);
  }

  /** The own ids if they all differ, or else the full names. */
  @Override
  public List<String> names() {
    return new HashSet<>(ownNames).size() == size() ? ownNames : fullNames();
  }

  @Override
  public Cells phenotype(ReadContext context) {
    return PlinkCodes.decodePhenotype(
        new Merging(source, context)
            .cells("phenotype", phenotypes, Arrays.copyOf(phenotypeCodes, size()), Notation.POINT));
  }

  @Override
  public List<Cells> covariates(ReadContext context) {
    List<String> chosen = context.options().ownCovariates();
    for (String name : chosen) {
      if (!name.equalsIgnoreCase("sex")) {
        throw source.error(
            "The only covariate in PLINK data is sex, not "
                + Words.quote(name)
                + ". Give others with `covariateFile()`.");
      }
    }
    return chosen.isEmpty() ? List.of() : List.of(sexCells(context));
  }

  @Override
  public @Nullable Cells sexes(ReadContext context) {
    return hasSexes ? sexCells(context) : null;
  }

  private Cells sexCells(ReadContext context) {
    return new Merging(source, context).cells("sex", sexes, Arrays.copyOf(sexCodes, size()), null);
  }
}
