package lamp.cli;

import java.util.List;
import lamp.io.DataReader;
import lamp.io.DataReader.OutcomeKind;
import lamp.stats.Alternative;
import lamp.stats.Correction;
import lamp.stats.Family;
import lamp.stats.Lamp;
import lamp.stats.Listing;
import lamp.stats.Preset;
import lamp.stats.SignificanceTest;
import lamp.stats.Sort;

/** Hands each option that was given to the library that it belongs to. */
final class Wiring {
  private Wiring() {}

  static DataReader reader(Arguments given) {
    DataReader reader = DataReader.defaults().outcome(outcomeKind(given));
    if (given.command() == Command.SUBGROUPS
        || (given.command() == Command.INTERACTIONS && given.has(Option.TREATMENT))) {
      reader = reader.cuts().negations();
    }
    reader = takesStrata(given) ? reader : reader.poolSexes();
    for (Option option : Option.values()) {
      reader = given.has(option) ? apply(reader, option, given) : reader;
    }
    return reader;
  }

  /** Whether the options leave room for strata that the user did not ask for. */
  private static boolean takesStrata(Arguments given) {
    return !(given.command() == Command.MINE
        || given.has(Option.RATIO)
        || given.has(Option.SEARCH)
        || given.is(Option.TEST, SignificanceTest.CHI_SQUARE.id())
        || given.is(Option.TEST, SignificanceTest.CHI_SQUARE_YATES.id())
        || given.is(Option.TEST, SignificanceTest.MANN_WHITNEY.id()));
  }

  private static OutcomeKind outcomeKind(Arguments given) {
    Command command = given.command();
    if (command == Command.MINE || given.has(Option.RATIO)) {
      return OutcomeKind.NONE;
    } else if (isNumeric(given)) {
      return OutcomeKind.NUMERIC;
    } else if (command == Command.INSPECT) {
      return OutcomeKind.OPTIONAL;
    } else if (command == Command.APPLY) {
      return OutcomeKind.ANY_OR_NONE;
    }
    boolean takesNumbers =
        command == Command.SUBGROUPS
            || command == Command.INTERACTIONS
            || command == Command.REGIONS;
    return takesNumbers && !given.has(Option.TEST) ? OutcomeKind.ANY : OutcomeKind.BINARY;
  }

  /** Everything but the plugins, the groups and the monitor. */
  static Lamp lamp(Arguments given) {
    Lamp lamp = Lamp.defaults().preset(preset(given.command()));
    for (Option option : Option.values()) {
      lamp = given.has(option) ? apply(lamp, option, given) : lamp;
    }
    return lamp;
  }

  private static Preset preset(Command command) {
    for (Preset preset : Preset.values()) {
      if (preset.id().equals(command.word)) {
        return preset;
      }
    }
    return Preset.RUN;
  }

  static Correction correction(Arguments given) {
    Correction usual = given.command().isLayered() ? Correction.LAYERED : Correction.TARONE;
    return given.has(Option.CORRECTION)
        ? given.choice(Option.CORRECTION, Correction.values())
        : usual;
  }

  static boolean isLayered(Arguments given) {
    return correction(given) == Correction.LAYERED;
  }

  private static Lamp listing(Lamp lamp, Arguments given) {
    if (given.command() == Command.APPLY) {
      if (!given.is(Option.LIST, "leads") && !given.is(Option.LIST, "all")) {
        throw given.refusal(Option.LIST, "leads or all for apply");
      }
      return lamp;
    } else if (given.command() != Command.REGIONS) {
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
      case COVARIATE_BINS -> reader.covariateBins(given.count(option));
      case EXTRACT -> reader.extract(given.path(option));
      case CUTS -> reader.cuts();
      case CUT, ORDER -> byColumn(reader, option, given);
      case HETEROPLASMY -> reader.heteroplasmy();
      case LABELS_SHEET -> reader.labelsSheet(given.text(option));
      case TIME -> reader.time(given.text(option));
      case TREATMENT -> reader.treatment(given.text(option));
      case ARMS -> arms(reader, given);
      default -> reader;
    };
  }

  private static DataReader byColumn(DataReader reader, Option option, Arguments given) {
    DataReader set = reader;
    for (String text : given.all(option)) {
      ValueList list = ValueList.ofColumn(option, text);
      set =
          option == Option.CUT
              ? set.cut(list.column(), list.numbers())
              : set.order(list.column(), list.values().toArray(new String[0]));
    }
    return set;
  }

  private static DataReader arms(DataReader reader, Arguments given) {
    List<String> arms = ValueList.split(given.text(Option.ARMS));
    if (arms.size() != 2) {
      throw given.refusal(Option.ARMS, "two values, the control first, such as placebo,drug");
    }
    return reader.arms(arms.get(0), arms.get(1));
  }

  private static Lamp apply(Lamp lamp, Option option, Arguments given) {
    return switch (option) {
      case TEST -> lamp.test(test(given));
      case ALPHA -> lamp.alpha(given.number(option));
      case ALTERNATIVE -> lamp.alternative(given.choice(option, Alternative.values()));
      case CORRECTION -> lamp.correction(correction(given));
      case HOLDOUT -> lamp.holdout(given.number(option));
      case MIN_EFFECT -> lamp.minEffect(given.number(option));
      case MIN_SUPPORT -> lamp.minSupport(given.count(option));
      case SORT -> lamp.sort(given.choice(option, Sort.values()));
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
