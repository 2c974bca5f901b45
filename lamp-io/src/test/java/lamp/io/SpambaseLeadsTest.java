package lamp.io;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.api.Outcome;
import lamp.api.RowSet;
import lamp.stats.Lamp;
import lamp.stats.Pattern;
import lamp.testkit.SharedData;
import org.junit.jupiter.api.Test;

class SpambaseLeadsTest {
  @Test
  void aFewLeadsOfTheEvenRowsRankTheOddOnes() {
    DataReader reader = DataReader.defaults().positive("1").cuts().negations();
    Dataset all = reader.read(SharedData.path("wide/spambase.arff.gz"));
    Outcome spam = all.outcome().orElseThrow();
    int[] even = IntStream.range(0, spam.rowCount()).filter(row -> row % 2 == 0).toArray();
    List<Pattern> leads =
        Lamp.defaults().maxArity(2).subgroups(all.select(RowSet.of(even))).leads();
    double[][] terms = new double[spam.rowCount()][leads.size() + 1];
    for (int row = 0; row < terms.length; row++) {
      Arrays.fill(terms[row], 1);
      for (int lead = 0; lead < leads.size(); lead++) {
        for (int item : leads.get(lead).itemNumbers()) {
          terms[row][lead] *= all.transactions().contains(row, item) ? 1 : 0;
        }
      }
    }
    double[] slopes = new double[leads.size() + 1];
    for (int pass = 0; pass < 100; pass++) { // a logistic fit by stochastic gradient ascent
      for (int step = 0; step < even.length; step++) {
        int row = even[step * 1009 % even.length];
        double residual = spam.value(row) - 1 / (1 + Math.exp(-dot(slopes, terms[row])));
        for (int term = 0; term < slopes.length; term++) {
          slopes[term] += 0.01 * residual * terms[row][term];
        }
      }
    }
    double[] risks = Arrays.stream(terms).mapToDouble(each -> dot(slopes, each)).toArray();
    double ordered = 0;
    double pairs = 0;
    for (int first = 1; first < risks.length; first += 2) {
      for (int second = 1; second < risks.length && spam.isPositive(first); second += 2) {
        if (!spam.isPositive(second)) {
          ordered += (1 + Math.signum(risks[first] - risks[second])) / 2;
          pairs++;
        }
      }
    }
    String figure = leads.size() + " leads have an AUC of " + ordered / pairs;
    System.out.println(figure);
    assertTrue(leads.size() <= 20 && ordered / pairs >= 0.96, figure);
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int index = 0; index < first.length; index++) {
      sum += first[index] * second[index];
    }
    return sum;
  }
}
