package lamp.io;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import lamp.api.Condition;
import lamp.api.Condition.Operator;
import lamp.api.Dataset;
import lamp.stats.Lamp;
import lamp.stats.Pattern;
import lamp.stats.Result;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * From a raw table to its leads, with the reader's own cuts. Each case must come out right in nine
 * runs of ten. With -Dlamp.runs=100 it prints the figures of the manual.
 */
class PlantedLeadsTest {
  private static final int RUNS = Integer.getInteger("lamp.runs", 10);
  private static final int ROWS = 2000;
  private static final NormalDistribution AGE = new NormalDistribution(null, 48, 13);
  private static final NormalDistribution BMI = new NormalDistribution(null, 27.5, 5);
  private static final Lamp LAMP = Lamp.defaults().threads(1).maxArity(2);

  @TempDir Path folder;

  private record Person(double age, double bmi, boolean treated) {}

  @Test
  void aPairOfThresholdsIsOneLead() throws IOException {
    holds(
        "a pair of thresholds",
        person -> person.age >= 50 && person.bmi > 30 ? 0.55 : 0.2,
        leads ->
            leads.size() == 1
                && leads.get(0).size() == 2
                && has(leads.get(0), "age", Operator.AT_LEAST, 50)
                && has(leads.get(0), "bmi", Operator.AT_LEAST, 30));
  }

  /** This case is wrong in about three runs of a hundred, which ten runs cannot tell from ten. */
  @Test
  void soItIsWhereNoCutIsTheTrueOne() throws IOException {
    holds(
        "a pair of thresholds between the cuts",
        Math.max(RUNS, 40),
        person -> person.age >= 46.3 && person.bmi < 28.4 ? 0.55 : 0.2,
        leads ->
            leads.size() == 1
                && leads.get(0).size() == 2
                && has(leads.get(0), "age", Operator.AT_LEAST, 46.3)
                && has(leads.get(0), "bmi", Operator.BELOW, 28.4));
  }

  @Test
  void twoEffectsThatAddAreTwoSingleLeads() throws IOException {
    double step = Math.log(0.55 / 0.45 / 0.25);
    holds(
        "two effects that add in log odds",
        person -> logistic(Math.log(0.25) + step * factors(person)),
        PlantedLeadsTest::twoSingles);
  }

  @Test
  void soAreTwoRisksThatAdd() throws IOException {
    holds(
        "two risks that add", person -> 0.2 + 0.35 * factors(person), PlantedLeadsTest::twoSingles);
  }

  @Test
  void anIntervalIsOneLead() throws IOException {
    holds(
        "an interval",
        person -> person.age >= 41 && person.age < 56 ? 0.55 : 0.2,
        leads ->
            leads.size() == 1
                && has(leads.get(0), "age", Operator.AT_LEAST, 41)
                && has(leads.get(0), "age", Operator.BELOW, 56));
  }

  @Test
  void anEffectInTheTopTwentiethIsFound() throws IOException {
    double top = BMI.inverseCumulativeProbability(0.95);
    holds(
        "the top 5%",
        person -> person.bmi >= top ? 0.55 : 0.2,
        leads -> leads.size() == 1 && has(leads.get(0), "bmi", Operator.AT_LEAST, top));
  }

  @Test
  void aTreatmentThatWorksAboveOneThresholdHasThatAsItsFirstLead() throws IOException {
    int right = 0;
    for (int run = 0; run < RUNS; run++) {
      Path trial =
          table(run, 13, person -> person.treated && person.age >= 53 ? 0.6 : 0.2); // odds ratio 6
      Dataset data = reader().treatment("treated").read(trial);
      List<List<Condition>> leads = conditions(LAMP.interactions(data));
      boolean found =
          !leads.isEmpty()
              && leads.get(0).size() == 1
              && has(leads.get(0), "age", Operator.AT_LEAST, 53);
      right += tally(found, leads);
    }
    judge("a treatment above one threshold", right, RUNS);
  }

  private static int factors(Person person) {
    return (person.age >= 52 ? 1 : 0) + (person.bmi >= 29 ? 1 : 0);
  }

  private static boolean twoSingles(List<List<Condition>> leads) {
    List<Condition> all = leads.stream().flatMap(List::stream).toList();
    return leads.size() == 2
        && all.size() == 2
        && has(all, "age", Operator.AT_LEAST, 52)
        && has(all, "bmi", Operator.AT_LEAST, 29);
  }

  /** Whether there is such a threshold, within a tenth of the rows of the true one. */
  private static boolean has(List<Condition> lead, String column, Operator side, double truth) {
    NormalDistribution values = column.equals("age") ? AGE : BMI;
    return lead.stream()
        .filter(each -> each.column().equals(column) && each.operator() == side)
        .mapToDouble(each -> values.cumulativeProbability(each.number().orElseThrow()))
        .anyMatch(share -> Math.abs(share - values.cumulativeProbability(truth)) <= 0.1);
  }

  private void holds(
      String what, ToDoubleFunction<Person> risk, Predicate<List<List<Condition>>> wanted)
      throws IOException {
    holds(what, RUNS, risk, wanted);
  }

  private void holds(
      String what, int runs, ToDoubleFunction<Person> risk, Predicate<List<List<Condition>>> wanted)
      throws IOException {
    int right = 0;
    for (int run = 0; run < runs; run++) {
      Dataset data = reader().ignore("treated").read(table(run, 20, risk));
      List<List<Condition>> leads = conditions(LAMP.subgroups(data));
      right += tally(wanted.test(leads), leads);
    }
    judge(what, right, runs);
  }

  private static int tally(boolean right, List<List<Condition>> leads) {
    if (!right) {
      System.out.println("not right: " + leads);
    }
    return right ? 1 : 0;
  }

  private static void judge(String what, int right, int runs) {
    String figure = what + ": right in " + right + " of " + runs + " runs";
    System.out.println(figure);
    assertTrue(10 * right >= 9 * runs, figure);
  }

  private static DataReader reader() {
    return DataReader.defaults().label("ill").positive("1").cuts().negations();
  }

  private static List<List<Condition>> conditions(Result result) {
    List<List<Condition>> leads = new ArrayList<>();
    for (Pattern lead : result.leads()) {
      leads.add(lead.definition().stream().flatMap(item -> item.conditions().stream()).toList());
    }
    return leads;
  }

  private Path table(int seed, int noise, ToDoubleFunction<Person> risk) throws IOException {
    Random random = new Random(7919L * seed);
    StringBuilder text = new StringBuilder("ill,treated,age,bmi");
    for (int column = 0; column < noise; column++) {
      text.append(",noise").append(column);
    }
    for (int row = 0; row < ROWS; row++) {
      Person person = new Person(draw(random, AGE), draw(random, BMI), random.nextBoolean());
      text.append(random.nextDouble() < risk.applyAsDouble(person) ? "\n1," : "\n0,");
      text.append(person.treated ? 1 : 0)
          .append(',')
          .append(person.age)
          .append(',')
          .append(person.bmi);
      for (int column = 0; column < noise; column++) {
        text.append(',').append(Math.round(100 * random.nextGaussian()));
      }
    }
    return Files.writeString(folder.resolve("table.csv"), text);
  }

  private static double draw(Random random, NormalDistribution values) {
    return Math.round(10 * random.nextGaussian(values.getMean(), values.getStandardDeviation()))
        / 10.0;
  }

  private static double logistic(double logit) {
    return 1 / (1 + Math.exp(-logit));
  }
}
