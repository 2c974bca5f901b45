package lamp.io.internal.genotype;

import java.util.List;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.table.Cells;
import org.jspecify.annotations.Nullable;

/** The samples of a VCF, which tells their names and, if it writes males as haploid on X, sexes. */
final class VcfSamples implements People {
  private final Source source;
  private final List<String> names;
  private final long[] calledOnX;
  private final long[] haploidOnX;

  VcfSamples(Source source, List<String> names) {
    this.source = source;
    this.names = names;
    calledOnX = Calls.nobody(names.size());
    haploidOnX = Calls.nobody(names.size());
  }

  /** Takes note of the calls of a site on X. */
  void seeOnX(Calls calls) {
    for (int word = 0; word < calledOnX.length; word++) {
      calledOnX[word] |= calls.first[word] | calls.second[word];
      haploidOnX[word] |= calls.haploid[word];
    }
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public List<String> fullNames() {
    return List.of();
  }

  @Override
  public long[] founders() {
    return Calls.everyone(names.size());
  }

  @Override
  public Cells phenotype(ReadContext context) {
    throw source.error(
        "A VCF has no outcome. Give one with `labels(FILE)`: a sample and its value on each line.");
  }

  @Override
  public List<Cells> covariates(ReadContext context) {
    return List.of();
  }

  @Override
  public @Nullable Cells sexes(ReadContext context) {
    if (Calls.shared(haploidOnX, haploidOnX) == 0) {
      return null;
    }
    int[] codes = new int[names.size()];
    for (int person = 0; person < codes.length; person++) {
      codes[person] =
          Calls.has(haploidOnX, person) ? 0 : Calls.has(calledOnX, person) ? 1 : Cells.MISSING;
    }
    context.notice(source, "Samples with a haploid call on X were taken for male.");
    return new Cells(
        source,
        "sex",
        codes,
        List.of(new Cells.Value("male", Double.NaN, 0), new Cells.Value("female", Double.NaN, 0)));
  }
}
