package lamp.io.internal.genotype;

import java.util.List;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.table.Cells;
import org.jspecify.annotations.Nullable;

/** The people whose genotypes a file holds. */
interface People {
  /** A name for each. */
  List<String> names();

  /** Family and own id, with a space between them; empty if there are no families. */
  List<String> fullNames();

  /** The set of those whose alleles count towards a frequency. */
  long[] founders();

  /** The outcome. Throws, saying what to do, if the file has none. */
  Cells phenotype(ReadContext context);

  /** The file's own columns that the user named as covariates. */
  List<Cells> covariates(ReadContext context);

  /** Their sexes; null if nobody's is known. */
  @Nullable Cells sexes(ReadContext context);
}
