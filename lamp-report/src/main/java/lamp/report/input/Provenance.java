package lamp.report.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lamp.api.Dataset;

/** Where a data set came from, as far as a report tells it. A {@code lamp.io.Reading} is one. */
public interface Provenance {
  /** The rows that were kept. */
  Dataset dataset();

  /** The name of the format. */
  String format();

  /** The character encoding. */
  String encoding();

  /** How many rows were left out. */
  int rowsLeftOut();

  /** The number of kept rows in each class, largest first. */
  Map<String, Integer> classes();

  /** What became of each column. */
  List<? extends Field> columns();

  /** Guesses and omissions, each in whole sentences. */
  List<String> notices();

  /** The files that were read, the data first. */
  List<? extends File> files();

  /** The rows with each class positive in turn, if the classes are to be taken in turn. */
  default List<Dataset> classDatasets() {
    return List.of();
  }

  /** How the covariates were made into strata, if there are any. */
  default Optional<? extends Stratification> strata() {
    return Optional.empty();
  }

  /** How the covariates were made into strata. */
  interface Stratification {
    /** A phrase that names the covariates. */
    String description();

    /** Whether numbers were cut into ranges. */
    boolean cutFromNumbers();
  }

  /** What became of one column. */
  interface Field {
    /** Its position, from 1. */
    int number();

    /** Its name. */
    String name();

    /** What it was taken for, in a word. */
    String role();

    /** A short remark; may be empty. */
    String detail();

    /** The names of the items made from it. */
    List<String> items();
  }

  /** A file that was read. */
  interface File {
    /** Its path as given. */
    String name();

    /** The SHA-256 of its bytes, in hexadecimal. */
    String sha256();
  }
}
