package lamp.cli;

import lamp.io.DataReader;
import lamp.io.DataReader.OutcomeKind;
import lamp.stats.Alternative;
import lamp.stats.Correction;
import lamp.stats.Family;
import lamp.stats.Lamp;
import lamp.stats.Listing;
import lamp.stats.SignificanceTest;

/** Hands each option that was given to the library that it belongs to. */
final class Wiring {
  private Wiring() {}

  static DataReader reader(Arguments given) {
    OutcomeKind kind =
        given.command() == Command.INSPECT ? OutcomeKind.OPTIONAL : OutcomeKind.BINARY;
    if (given.command() == Command.MINE || given.has(Option.RATIO)) {
      kind = OutcomeKind.NONE;
    }
    DataReader reader =
        DataReader.defaults().outcome(isNumeric(given) ? OutcomeKind.NUMERIC : kind);
    for (Option option : Option.values()) {
      reader = given.has(option) ? apply(reader, option, given) : reader;
    }
    return reader;
  }

  /** Everything but the plugins, the groups and the monitor. */
  static Lamp lamp(Arguments given) {
    Lamp lamp = Lamp.defaults().correction(correction(given));
    lamp = given.command() == Command.FIND ? lamp.listing(Listing.ESSENTIAL) : lamp;
    for (Option option : Option.values()) {
      lamp = given.has(option) ? apply(lamp, option, given) : lamp;
    }
    return lamp;
  }

  static Correction correction(Arguments given) {
    Correction usual = given.command() == Command.FIND ? Correction.LAYERED : Correction.TARONE;
    return given.has(Option.CORRECTION)
        ? given.choice(Option.CORRECTION, Correction.values())
        : usual;
  }

  static boolean isLayered(Arguments given) {
    return correction(given) == Correction.LAYERED;
  }

  private static Lamp listing(Lamp lamp, Arguments given) {
    if (given.command() != Command.REGIONS) {
      return lamp.listing(given.choice(Option.LIST, Listing.values()));
    } else if (!given.is(Option.LIST, "clusters") && !given.is(Option.LIST, "all")) {
      throw given.refusal(Option.LIST, "clusters or all for regions");
    }
    return given.is(Option.LIST, "all") ? lamp.listing(Listing.ALL).topAll() : lamp;
  }

  static boolean isNumeric(Arguments given) {
    return given.has(Option.TEST) && test(given).numeric();
  }

  static SignificanceTest test(Arguments given) {
    SignificanceTest named = given.choice(Option.TEST, SignificanceTest.values());
    return given.has(Option.YATES) ? SignificanceTest.CHI_SQUARE_YATES : named;
  }

  private static DataReader apply(DataReader reader, Option option, Arguments given) {
    return switch (option) {
      case FORMAT -> reader.format(given.text(option));
      case ENCODING -> reader.encoding(given.text(option));
      case SHEET -> reader.sheet(given.text(option));
      case NO_HEADER -> reader.noHeader();
      case HEADER_ROWS -> reader.headerRows(given.count(option));
      case TRANSPOSE -> reader.transpose();
      case ID -> reader.id(given.text(option));
      case ITEM -> reader.item(given.text(option));
      case VALUE -> reader.value(given.text(option));
      case SPLIT -> reader.split(given.all(option));
      case POOL -> reader.pool(given.all(option));
      case PRESENCE -> reader.presence();
      case IGNORE -> reader.ignore(given.all(option));
      case ABSENT -> reader.absent(given.all(option));
      case NEGATIONS -> reader.negations();
      case BINS -> reader.bins(given.count(option));
      case MODEL -> reader.model(given.text(option));
      case MAX_MAF -> reader.maxMaf(given.number(option));
      case LABEL -> reader.label(given.text(option));
      case LABELS -> reader.labels(given.path(option));
      case MATCHED_ONLY -> reader.matchedOnly();
      case POSITIVE -> reader.positive(given.text(option));
      case EACH_CLASS -> reader.eachClass();
      case COVARIATE -> reader.covariates(given.all(option));
      case COVARIATE_FILE -> reader.covariateFile(given.path(option));
      default -> reader;
    };
  }

  private static Lamp apply(Lamp lamp, Option option, Arguments given) {
    return switch (option) {
      case TEST -> lamp.test(test(given));
      case ALPHA -> lamp.alpha(given.number(option));
      case ALTERNATIVE -> lamp.alternative(given.choice(option, Alternative.values()));
      case PERMUTATIONS -> lamp.permutations(given.count(option));
      case FAMILY -> lamp.family(given.choice(option, Family.values()));
      case MAX_ARITY -> lamp.maxArity(given.count(option));
      case MAX_LENGTH -> lamp.maxLength(given.count(option));
      case TOP -> given.text(option).equals("all") ? lamp.topAll() : lamp.top(given.count(option));
      case LIST -> listing(lamp, given); // Option has it before TOP, which may then limit it
      case EXACT_TOTALS -> lamp.exactTotals();
      case SEED -> lamp.seed(given.whole(option, "a whole number of at most 18 digits"));
      case SUBSAMPLE -> lamp.subsample(given.count(option));
      case REPEATS -> lamp.repeats(given.count(option));
      case PRECISION -> lamp.precision(given.number(option));
      case THREADS -> lamp.threads(given.count(option));
      default -> lamp;
    };
  }
}
