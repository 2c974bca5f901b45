package lamp.io;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lamp.api.Dataset;
import lamp.api.Locus;
import lamp.report.input.Provenance;

/** A data set, and how its files were understood. Only {@link DataReader} implements this. */
public interface Reading extends Provenance {
  /** The rows that were kept. */
  @Override
  Dataset dataset();

  /** The format, by the name that {@link DataReader#format} takes. */
  @Override
  String format();

  /** The character encoding, such as {@code UTF-8}; {@code binary} for xlsx and .bed. */
  @Override
  String encoding();

  /** How many rows were left out because they lack a label or a covariate. */
  @Override
  int rowsLeftOut();

  /** The number of kept rows in each class, largest first; empty unless the outcome is binary. */
  @Override
  Map<String, Integer> classes();

  /** What became of each column or PLINK variant; empty for formats that only list items. */
  @Override
  List<Column> columns();

  /** Guesses and omissions that the user should be told of, each in whole sentences. */
  @Override
  List<String> notices();

  /** The files that were read, the data first. */
  @Override
  List<Input> files();

  /**
   * Under {@link DataReader#eachClass}, the rows with each class positive in turn, in the order of
   * {@link #classes}; {@link #dataset} is then the first. Otherwise empty.
   */
  @Override
  default List<Dataset> classDatasets() {
    return List.of();
  }

  /**
   * Where each item lies in the genome, in the order of the items; empty if the file does not say.
   */
  default List<Locus> loci() {
    return List.of();
  }

  /**
   * For each of the {@link DataReader#items} that the data cannot judge, by its name, a sentence
   * that says why.
   */
  default Map<String, String> misfits() {
    return Map.of();
  }

  /** How the covariates were made into strata; empty if there are none. */
  @Override
  default Optional<Strata> strata() {
    return Optional.empty();
  }

  /** How the covariates were made into strata. */
  interface Strata extends Provenance.Stratification {
    /** A phrase for a report, which names the covariates. */
    @Override
    String description();

    /** Whether numbers were cut into ranges, which removes their effect only roughly. */
    @Override
    boolean cutFromNumbers();
  }

  /** What became of one column. */
  interface Column extends Provenance.Field {
    /** Its position, from 1. */
    @Override
    int number();

    /** Its name. */
    @Override
    String name();

    /**
     * One of {@code binary}, {@code category}, {@code numeric}, {@code variant}, {@code label},
     * {@code covariate}, {@code identifier}, {@code item}, {@code ignored} and {@code empty}.
     */
    @Override
    String role();

    /** A short remark, such as the number of missing cells; may be empty. */
    @Override
    String detail();

    /** The names of the items made from it. */
    @Override
    List<String> items();
  }

  /** A file that was read. */
  interface Input extends Provenance.File {
    /** Its path as given, or {@code standard input}. */
    @Override
    String name();

    /** The SHA-256 of its bytes as stored, in hexadecimal. It is computed when first asked for. */
    @Override
    String sha256();
  }
}
