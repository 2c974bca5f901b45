package lamp.stats.internal.association;

import java.util.List;
import lamp.api.Dataset;
import lamp.api.Transactions;
import lamp.stats.Alternative;
import lamp.stats.Associations;
import lamp.stats.SignificanceTest;

/** Each test, with and without a covariate as far as it can be. */
public enum Design {
  FISHER(SignificanceTest.FISHER, false),
  CHI_SQUARE(SignificanceTest.CHI_SQUARE, false),
  CHI_SQUARE_YATES(SignificanceTest.CHI_SQUARE_YATES, false),
  MANN_WHITNEY(SignificanceTest.MANN_WHITNEY, false),
  CMH(SignificanceTest.CMH, true),
  FISHER_IN_STRATA(SignificanceTest.FISHER, true),
  RANK_SUM(SignificanceTest.RANK_SUM, false),
  RANK_SUM_IN_STRATA(SignificanceTest.RANK_SUM, true);

  public final SignificanceTest test;
  public final boolean stratified;

  Design(SignificanceTest test, boolean stratified) {
    this.test = test;
    this.stratified = stratified;
  }

  /** Whether a p-value is never too small. */
  public boolean exact() {
    return test == SignificanceTest.FISHER || test == SignificanceTest.RANK_SUM;
  }

  /** Values are 0 or 1 unless the test ranks them. Strata are used only if the design has them. */
  public Dataset attach(Dataset data, int[] values, int[] strata) {
    Dataset labelled = Outcomes.attach(data, test, values, strata);
    return stratified ? labelled.withStrata(strata) : labelled;
  }

  /** Rows with no items. */
  Dataset blank(int[] values, int[] strata) {
    return attach(
        Dataset.of(Transactions.of(new int[values.length][0]), List.of()), values, strata);
  }

  /** A scorer that has taken up these rows. */
  Scorer scorer(Dataset data, Alternative alternative, int... rows) {
    Scorer scorer = Associations.create(test, alternative, data).scorer(data.transactions());
    scorer.load(rows, rows.length);
    return scorer;
  }
}
