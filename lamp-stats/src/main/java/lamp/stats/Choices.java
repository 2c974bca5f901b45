package lamp.stats;

import lamp.api.InputException;
import lamp.api.Query;
import lamp.stats.internal.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The options that are picked from a list.
 *
 * @param test null to take the one that suits the data
 */
record Choices(
    @Nullable SignificanceTest test,
    Alternative alternative,
    Correction correction,
    Family family,
    Listing listing,
    Sort sort,
    Preset preset) {
  static final Choices DEFAULTS =
      new Choices(
          null,
          Alternative.GREATER,
          Correction.TARONE,
          Family.ALL,
          Listing.CLOSED,
          Sort.P,
          Preset.RUN);

  Choices with(SignificanceTest other) {
    return new Choices(other, alternative, correction, family, listing, sort, preset);
  }

  Choices with(Alternative other) {
    return new Choices(test, other, correction, family, listing, sort, preset);
  }

  Choices with(Correction other) {
    return new Choices(test, alternative, other, family, listing, sort, preset);
  }

  Choices with(Family other) {
    return new Choices(test, alternative, correction, other, listing, sort, preset);
  }

  Choices with(Listing other) {
    return new Choices(test, alternative, correction, family, other, sort, preset);
  }

  Choices with(Sort other) {
    return new Choices(test, alternative, correction, family, listing, other, preset);
  }

  Choices with(Preset other) {
    return new Choices(test, alternative, correction, family, listing, sort, other);
  }

  /** Lets each choice refuse what it cannot be combined with. */
  void check(Settings settings) {
    if (settings.maxLength != Query.ANY_SIZE) {
      throw new InputException(
          "A maximum length (--max-length) limits regions. For combinations, use --max-arity.");
    }
    correction.definition().check(settings, family.definition());
    family.definition().check(settings.maxArity);
    if (listing == Listing.ESSENTIAL && !correction.dividesAlpha()) {
      throw new InputException(
          ("Essential patterns (--list essential) cannot go with --correction " + correction.id())
              + ": its threshold is found for each itemset's own p-value, and does not cover the"
              + " tests of its items. Drop one of the two options.");
    }
    if (listing == Listing.ESSENTIAL && !family.definition().everyItemset()) {
      throw new InputException(
          ("Essential patterns (--list essential) cannot go with --family " + family.id())
              + ": they are the shortest itemsets for their rows, and that family does not hold"
              + " them all. Drop one of the two options.");
    }
  }

  /** Refuses every option that has no meaning for regions, which have one family and one test. */
  void checkForRegions(Settings settings) {
    if (test != null && test != SignificanceTest.FISHER) {
      refuse("--test " + test.id(), "their test is Fisher's, within strata if there are any");
    }
    if (!correction.usesRoot() || correction.definition().bySize()) {
      refuse("--correction " + correction.id(), "they are corrected by tarone or westfall-young");
    }
    if (listing != Listing.CLOSED && listing != Listing.ALL) {
      refuse("--list " + listing.id(), "they are listed as clusters, or all of them");
    }
    if (family != Family.ALL || settings.groups != null) {
      refuse(
          settings.groups != null ? "--groups" : "--family", "every run of neighbours is tested");
    }
    if (settings.maxArity != Query.ANY_SIZE) {
      refuse("--max-arity", "their size is limited by --max-length");
    }
    if (settings.miner != null || settings.search != null) {
      refuse(settings.miner != null ? "--miner" : "--search", "one scan finds them, with no miner");
    }
  }

  private static void refuse(String option, String reason) {
    throw new InputException(option + " has no meaning for regions: " + reason + ". Drop it.");
  }
}
