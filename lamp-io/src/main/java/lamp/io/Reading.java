package lamp.io;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lamp.api.Dataset;
import lamp.api.Locus;

/** A data set, and how its files were understood. Only {@link DataReader} implements this. */
public interface Reading {
  /** The rows that were kept. */
  Dataset dataset();

  /** The format, by the name that {@link DataReader#format} takes. */
  String format();

  /** The character encoding, such as {@code UTF-8}; {@code binary} for xlsx and .bed. */
  String encoding();

  /** How many rows were left out because they lack a label or a covariate. */
  int rowsLeftOut();

  /** The number of kept rows in each class, largest first; empty unless the outcome is binary. */
  Map<String, Integer> classes();

  /** What became of each column or PLINK variant; empty for formats that only list items. */
  List<Column> columns();

  /** Guesses and omissions that the user should be told of, each in whole sentences. */
  List<String> notices();

  /** The files that were read, the data first. */
  List<Input> files();

  /**
   * Under {@link DataReader#eachClass}, the rows with each class positive in turn, in the order of
   * {@link #classes}; {@link #dataset} is then the first. Otherwise empty.
   */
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
  default Optional<Strata> strata() {
    return Optional.empty();
  }

  /** How the covariates were made into strata. */
  interface Strata {
    /** A phrase for a report, which names the covariates. */
    String description();

    /** Whether numbers were cut into ranges, which removes their effect only roughly. */
    boolean cutFromNumbers();
  }

  /** What became of one column. */
  interface Column {
    /** Its position, from 1. */
    int number();

    /** Its name. */
    String name();

    /**
     * One of {@code binary}, {@code category}, {@code numeric}, {@code variant}, {@code label},
     * {@code covariate}, {@code identifier}, {@code item}, {@code ignored} and {@code empty}.
     */
    String role();

    /** A short remark, such as the number of missing cells; may be empty. */
    String detail();

    /** The names of the items made from it. */
    List<String> items();
  }

  /** A file that was read. */
  interface Input {
    /** Its path as given, or {@code standard input}. */
    String name();

    /** The SHA-256 of its bytes as stored, in hexadecimal. It is computed when first asked for. */
    String sha256();
  }
}
