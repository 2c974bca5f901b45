package lamp.stats;

import lamp.api.InputException;
import lamp.api.Query;
import lamp.stats.internal.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The options that are picked from a list. One that is null was not set, and follows from the
 * preset or, for the test, from the data.
 */
record Choices(
    Preset preset,
    @Nullable SignificanceTest test,
    @Nullable Alternative givenAlternative,
    @Nullable Correction givenCorrection,
    Family family,
    @Nullable Listing givenListing,
    Sort sort) {
  static final Choices DEFAULTS =
      new Choices(Preset.RUN, null, null, null, Family.ALL, null, Sort.P);

  Choices with(Preset other) {
    return new Choices(other, test, givenAlternative, givenCorrection, family, givenListing, sort);
  }

  Choices with(SignificanceTest other) {
    return new Choices(
        preset, other, givenAlternative, givenCorrection, family, givenListing, sort);
  }

  Choices with(Alternative other) {
    return new Choices(preset, test, other, givenCorrection, family, givenListing, sort);
  }

  Choices with(Correction other) {
    return new Choices(preset, test, givenAlternative, other, family, givenListing, sort);
  }

  Choices with(Family other) {
    return new Choices(preset, test, givenAlternative, givenCorrection, other, givenListing, sort);
  }

  Choices with(Listing other) {
    return new Choices(preset, test, givenAlternative, givenCorrection, family, other, sort);
  }

  Choices with(Sort other) {
    return new Choices(
        preset, test, givenAlternative, givenCorrection, family, givenListing, other);
  }

  Alternative alternative() {
    if (givenAlternative != null) {
      return givenAlternative;
    }
    return looksBothWays() ? Alternative.TWO_SIDED : Alternative.GREATER;
  }

  Correction correction() {
    if (givenCorrection != null) {
      return givenCorrection;
    }
    if (preset == Preset.INTERACTIONS || preset == Preset.APPLY) {
      return Correction.BONFERRONI;
    }
    return isLayeredPreset() ? Correction.LAYERED : Correction.TARONE;
  }

  Listing listing() {
    if (givenListing != null) {
      return givenListing;
    }
    if (preset == Preset.INTERACTIONS || preset == Preset.APPLY) {
      return Listing.ALL;
    }
    return isLayeredPreset() ? Listing.ESSENTIAL : Listing.CLOSED;
  }

  /** Whether the preset is one for whole columns, of which both sides are of interest. */
  boolean looksBothWays() {
    return preset == Preset.SUBGROUPS || preset == Preset.INTERACTIONS;
  }

  /** Whether each size is corrected and searched apart. */
  boolean bySize() {
    return correction().definition().bySize();
  }

  /** Whether a pattern is compared only with the rows in which all its columns are known. */
  boolean leavesOutGaps() {
    return bySize() || preset == Preset.INTERACTIONS || preset == Preset.APPLY;
  }

  private boolean isLayeredPreset() {
    return preset == Preset.FIND || preset == Preset.SUBGROUPS;
  }

  /** Refuses what cannot be combined, whatever the data. */
  void check(Settings settings) {
    if (preset == Preset.REGIONS) {
      checkForRegions(settings);
      return;
    }
    if (settings.maxLength != Query.ANY_SIZE) {
      throw new InputException(
          "A maximum length (`maxLength()`) limits regions. For combinations, use `maxArity()`.");
    }
    if (preset == Preset.APPLY) {
      checkForApply(settings);
    } else if (preset == Preset.INTERACTIONS) {
      checkForInteractions(settings);
    } else {
      checkForCombinations(settings);
    }
  }

  private void checkForCombinations(Settings settings) {
    Correction correction = correction();
    if (isLayeredPreset() && !bySize()) {
      throw new InputException(
          ("'lamp " + preset.id() + "' corrects each size apart, so it cannot go with ")
              + (setting("correction", correction) + ". Drop that option, or use 'lamp run'."));
    }
    correction.definition().check(settings, family.definition());
    family.definition().check(settings.maxArity);
    if (listing() == Listing.LEADS && !bySize()) {
      throw new InputException(
          "Leads (`listing(leads)`) are chosen by the threshold of each size, which only the"
              + " layered correction has. Use 'lamp find', or `listing(essential)`.");
    }
    if (listing() == Listing.ESSENTIAL && !correction.dividesAlpha()) {
      throw new InputException(
          "Essential patterns (`listing(essential)`) cannot go with "
              + setting("correction", correction)
              + ": its threshold is found for each itemset's own p-value, and does not cover the"
              + " tests of its items. Drop one of the two options.");
    }
    if (listing() == Listing.ESSENTIAL && !family.definition().everyItemset()) {
      throw new InputException(
          ("Essential patterns (`listing(essential)`) cannot go with " + setting("family", family))
              + ": they are the shortest itemsets for their rows, and that family does not hold"
              + " them all. Drop one of the two options.");
    }
  }

  private void checkForInteractions(Settings settings) {
    if (givenCorrection != null) {
      refuse(setting("correction", givenCorrection), "alpha is divided by the number of tests");
    }
    if (alternative() != Alternative.TWO_SIDED) {
      refuse(setting("alternative", alternative()), "their test is two-sided");
    }
    if (test != null
        && test != SignificanceTest.FISHER
        && test != SignificanceTest.SCORE
        && test != SignificanceTest.LOGRANK) {
      refuse(setting("test", test), "they have their own test for each kind of outcome");
    }
    if (listing() == Listing.CLOSED || listing() == Listing.DISTINCT) {
      refuse(setting("listing", listing()), "all of them are listed, or their leads");
    }
    if (family != Family.ALL || settings.search != null) {
      refuse(settings.search != null ? "`search()`" : "`family()`", "they have no root support");
    }
  }

  private void checkForApply(Settings settings) {
    if (givenCorrection != null) {
      refuse(setting("correction", givenCorrection), "the patterns are adjusted by Holm's method");
    }
    if (settings.holdout > 0) {
      refuse("`holdout()`", "nothing is searched");
    }
    refuseThinning(settings, "every pattern is listed, in the order given");
  }

  /** Regions have one family and one test. */
  private void checkForRegions(Settings settings) {
    if (test == SignificanceTest.CHI_SQUARE
        || test == SignificanceTest.CMH
        || test == SignificanceTest.MANN_WHITNEY) {
      refuse(
          setting("test", test),
          "a large-sample test fails on rare variants, so theirs is fisher, rank-sum, score or logrank");
    }
    if (!correction().usesRoot() || bySize()) {
      refuse(setting("correction", correction()), "they are corrected by tarone or westfall-young");
    }
    if (listing() != Listing.CLOSED && listing() != Listing.ALL) {
      refuse(setting("listing", listing()), "they are listed as clusters, or all of them");
    }
    if (family != Family.ALL) {
      refuse("`family()`", "every run of neighbours is tested");
    }
    if (settings.maxArity != Query.ANY_SIZE) {
      refuse("`maxArity()`", "their size is limited by `maxLength()`");
    }
    if (settings.miner != null || settings.search != null) {
      refuse(
          settings.miner != null ? "`miner()`" : "`search()`",
          "one scan finds them, with no miner");
    }
    refuseThinning(
        settings, "their clusters are formed from every significant region, and come by p-value");
  }

  private void refuseThinning(Settings settings, String reason) {
    if (settings.minEffect > 0 || settings.minSupport > 0) {
      refuse(settings.minEffect > 0 ? "`minEffect()`" : "`minSupport()`", reason);
    }
    if (sort != Sort.P) {
      refuse("`sort()`", reason);
    }
  }

  private static String setting(String method, Choice value) {
    return "`" + method + "(" + value.id() + ")`";
  }

  private void refuse(String option, String reason) {
    throw new InputException(
        option + " has no meaning for " + preset.id() + ": " + reason + ". Drop it.");
  }
}
