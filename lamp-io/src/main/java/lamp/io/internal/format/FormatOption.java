package lamp.io.internal.format;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import lamp.io.internal.source.Options;

/** The options that only some formats take, each with the reason why another format refuses it. */
public enum FormatOption {
  LABEL("label", "it has no columns to choose from (`labels()` takes a file)"),
  ID("id", "it has no columns to choose from"),
  IGNORE("ignore", "it has no columns to choose from"),
  COVARIATE("covariates", "it has no columns to choose from (see `covariateFile()`)"),
  NO_HEADER("noHeader", "it has no header that could be data"),
  NEGATIONS("negations", "it has no yes-or-no columns"),
  BINS("bins", "it has no numeric columns"),
  ABSENT("absent", "it has no named values"),
  SHEET("sheet", "only xlsx has sheets"),
  MODEL("model", "it has no genotypes"),
  MAX_MAF("maxMaf", "it has no genotypes"),

  ITEM("item", "it does not have a line for each item"),
  VALUE("value", "it does not have a line for each item"),
  SPLIT("split", "it has no columns of lists"),
  POOL("pool", "it has no columns to pool"),
  PRESENCE("presence", "it says by itself which items a row holds"),
  TRANSPOSE("transpose", "the format settles what a row is"),
  HEADER_ROWS("headerRows", "the format settles its header"),
  TIME("time", "it has no columns to choose from (`labels()` takes a file with both columns)"),

  CUT("cut", "it has no numeric columns"),
  ORDER("order", "it has no columns of categories"),
  HETEROPLASMY("heteroplasmy", "it has no calls on the mitochondrion");

  private final String setting;
  private final String reason;

  FormatOption(String setting, String reason) {
    this.setting = setting;
    this.reason = reason;
  }

  /** The options of a table with a row for each subject, and these. */
  public static Set<FormatOption> ofColumnsAnd(FormatOption... more) {
    Set<FormatOption> options =
        EnumSet.of(
            LABEL, ID, IGNORE, COVARIATE, NEGATIONS, BINS, ABSENT, SPLIT, POOL, PRESENCE, TIME, CUT,
            ORDER);
    Collections.addAll(options, more);
    return options;
  }

  /** The options of a table that may have any shape, and these. */
  public static Set<FormatOption> ofTablesAnd(FormatOption... more) {
    Set<FormatOption> options = ofColumnsAnd(NO_HEADER, TRANSPOSE, HEADER_ROWS, ITEM, VALUE);
    Collections.addAll(options, more);
    return options;
  }

  /** Refuses each option that would have no effect on a file of this format. */
  public static void check(InputFormat format, InputFile file) {
    for (FormatOption option : values()) {
      if (!format.options().contains(option)) {
        option.refuseIfGiven(format, file);
      }
    }
  }

  void refuseIfGiven(InputFormat format, InputFile file) {
    if (isGiven(file.options())) {
      throw file.inapplicable(setting, format, reason);
    }
  }

  /** Whether the option was given for the data file, and not for a file that goes with it. */
  private boolean isGiven(Options options) {
    return switch (this) {
      case LABEL -> options.ownLabel() != null;
      case ID -> options.id != null;
      case IGNORE -> !options.ignore.isEmpty();
      case COVARIATE -> !options.ownCovariates().isEmpty();
      case NO_HEADER -> options.noHeader;
      // Cuts and negations are asked for together, for whatever columns the data has.
      case NEGATIONS -> options.negations && !options.cuts;
      case BINS ->
          options.bins != 0 && options.covariateFile == null && options.covariates.isEmpty();
      case ABSENT -> !options.absent.isEmpty();
      case SHEET -> options.sheet != null;
      case MODEL -> options.model != null;
      case MAX_MAF -> options.maxMaf != 0;

      case ITEM -> options.item != null;
      case VALUE -> options.value != null;
      case SPLIT -> !options.split.isEmpty();
      case POOL -> !options.pool.isEmpty();
      case PRESENCE -> options.presence;
      case TRANSPOSE -> options.transpose;
      case HEADER_ROWS -> options.headerRows != 0;
      case TIME -> options.ownTime() != null;
      case CUT -> !options.cut.isEmpty();
      case ORDER -> !options.order.isEmpty();
      case HETEROPLASMY -> options.heteroplasmy;
    };
  }
}
