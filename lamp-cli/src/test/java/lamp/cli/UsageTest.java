package lamp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import lamp.io.DataReader;
import lamp.stats.Correction;
import lamp.stats.Family;
import lamp.stats.Listing;
import lamp.stats.SignificanceTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          rnu DATA | Did you mean run?
          run | Name the data file
          run DATA more | 'more' is one argument too many
          plugins DATA | one argument too many
          run no-such-file.csv | no-such-file.csv
          run DATA --alhpa 0.1 | Did you mean --alpha?
          run DATA --alpha | --alpha needs a value
          run DATA --label --json | --label needs a value
          run DATA --json=yes | --json takes no value
          run DATA --alpha 0.1 --alpha=0.2 | --alpha is given twice
          run DATA --alpha 0,05 | must be a number, not '0,05'
          run DATA --alpha NaN | must be a number
          run DATA --alpha 1 | between 0 and 1
          run DATA --alpha -0.1 | between 0 and 1
          run DATA --top 0 | 'all' or a whole number
          run DATA --threads 1.5 | whole number
          run DATA --max-arity 3000000000 | whole number
          run DATA --seed 1e30 | whole number
          run DATA --time-limit 0 | a time above 0
          run DATA --time-limit 5min | a time above 0
          run DATA --alternative both | greater, less or two-sided
          run DATA --test t | --test must be fisher, chi-square,
          run DATA --miner apriori | eclat in
          run DATA --search binary | incremental in
          run DATA --labels= | file name for --labels is empty
          run DATA --ratio 2 | It is for 'lamp root', 'lamp verify'
          root DATA --top 3 | means nothing with 'lamp root'
          mine DATA --support 3 --alpha 0.1 | means nothing with 'lamp mine'
          mine DATA | --support
          mine DATA --support 3 --count -o x.txt | writes no file
          mine DATA --support 3 -o x.html | 'lamp mine' writes
          mine DATA --support 3 --family closed --max-arity 2 | cannot have a maximum arity (--max-arity)
          run DATA --list closed --max-arity 2 | every itemset is listed
          run DATA --subsample 4 | only with --search subsampling
          run DATA --search estimate --repeats 4 | only with --search subsampling
          run DATA --precision 0.1 | only with --search estimate
          run DATA --permutations 100 | only with --correction westfall-young
          run DATA --yates | only with --test chi-square
          run DATA --test cmh | there is no covariate
          run DATA --covariate centre --search guided | no root to search for
          run DATA --correction bonferroni --search guided | uses no search
          run DATA --test mann-whitney --positive 1 | no classes
          root DATA --ratio 2 --label class | stands in for the labels
          root DATA --ratio 2 --correction westfall-young | real labels
          run DATA --absent -- | --absent needs a value
          run DATA -o | -o needs a value
          run DATA -o a.tsv --output b.tsv | --output is given twice
          run DATA --alhpa=0.1 | There is no option --alhpa. Did you mean --alpha?
          run DATA --each-class --test mann-whitney | no classes
          find DATA --correction tarone | Use 'lamp run --correction tarone'
          regions DATA --max-arity 2 | with --max-length
          regions DATA --miner lcm | no miner takes part
          regions DATA --list closed | clusters or all
          regions DATA --test chi-square | theirs is fisher
          regions DATA --correction layered | layered
          regions DATA --max-length 0 | whole number
          run DATA --max-length 2 | It is for 'lamp regions'
          find DATA --family closed | closed
          verify DATA --search subsampling | approximate
          verify DATA --ratio 1 | one class empty
          run DATA -o no-such-folder/x.tsv | folder does not exist
          run DATA -o DATA | an input of this run
          """)
  void refusesWithOneMessage(String line, String reason) {
    Call call = Call.of(line);
    assertEquals(2, call.status(), call.err());
    assertEquals("", call.out());
    assertTrue(call.err().contains(reason), call.err());
    assertEquals(1, call.err().lines().filter(each -> each.startsWith("lamp: ")).count());
    assertFalse(call.err().contains("Exception"), call.err());
  }

  @Test
  void valuesArriveAsTheyWereTyped() {
    List<String> values = List.of(" a ", "\"b\"", "c,d", "-1", "@e", "", "f=g", "-");
    for (String value : values) {
      Arguments arguments = parse(List.of("--absent", value, "--absent=" + value, "--", value));
      assertEquals(List.of(value, value), List.of(arguments.all(Option.ABSENT)));
      assertEquals(List.of(value), arguments.operands());
    }
    for (String file : List.of(" a ", "\"b\"", "c,d", "@e", "", "f=g", "-")) {
      assertEquals(List.of(file), parse(List.of(file, "--json")).operands());
    }
  }

  @Test
  void twoDashesAreAValueAfterAnEqualsSign() {
    Arguments arguments = parse(List.of("--absent=--", "--absent=--json", "data.csv"));
    assertEquals(List.of("--", "--json"), List.of(arguments.all(Option.ABSENT)));
    assertEquals(List.of("data.csv"), arguments.operands());
    assertEquals(18, Call.of("inspect DATA --json --json --absent=--").number("items"));
  }

  @Test
  void regionsGivesAReasonForEachOptionOfRunThatItLacks() {
    for (Option option : Option.values()) {
      boolean lacks = option.scope.has(Command.RUN) && !option.scope.has(Command.REGIONS);
      assertTrue(!lacks || Messages.has("regions.without." + option.flag), option.flag);
    }
  }

  @Test
  void helpListsEveryValueThatTheLibrariesKnow() {
    String help = Call.of("run --help").text();
    Stream.of(SignificanceTest.values(), Correction.values(), Family.values(), Listing.values())
        .flatMap(Stream::of)
        .forEach(choice -> assertTrue(help.contains("  " + choice.id() + " "), choice.id()));
    DataReader.formats().forEach(format -> assertTrue(help.contains("  " + format.name() + " ")));
    for (Command command : Command.values()) {
      assertTrue(
          Call.of(command.word + " --help").text().startsWith("Usage: lamp " + command.word));
    }
  }

  @Test
  void readsTimesWithUnits() {
    assertEquals(500_000_000L, nanos("0.5"));
    assertEquals(90_000_000_000L, nanos("1.5m"));
    assertEquals(7_200_000_000_000L, nanos("2h"));
  }

  private static long nanos(String time) {
    return parse(List.of("--time-limit", time)).duration(Option.TIME_LIMIT).toNanos();
  }

  private static Arguments parse(List<String> words) {
    return new Parser(Command.RUN, List.of()).parse(words);
  }

  @Test
  void messagesCannotSteerTheTerminal() {
    assertFalse(Call.of("run DATA --label", "\u001b[2J").err().contains("\u001b"));
  }

  @Test
  void noCommandIsAnErrorThatShowsTheHelp() {
    assertEquals(new Call(2, "", Call.of("--help").text()), Call.of(""));
  }

  @Test
  void helpListsTheCommandsOwnOptions() {
    assertEquals(Call.of("mine --help").text(), Call.of("help mine").text());
    assertTrue(Call.of("mine -h").text().contains("--support S"));
    assertFalse(Call.of("mine -h").text().contains("--alpha"));
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 50, 80})
  void textFitsTheWidth(int width) {
    for (String line :
        List.of("--help", "run --help", "plugins", "inspect DATA", "run DATA", "verify DATA")) {
      for (String shown : Call.atWidth(width, line).text().lines().toList()) {
        assertTrue(shown.length() <= width, line + ": " + shown);
      }
    }
  }

  @Test
  void manualNamesEveryOptionAndKey() throws IOException {
    String manual = Files.readString(Call.HOME.resolve("docs/command-line.md"));
    for (Option option : Option.values()) {
      boolean named =
          manual.contains("`" + option.flag + (!option.valueName.isEmpty() ? " " : "`"));
      assertTrue(named || option == Option.HELP, option.flag);
    }
    manual += Files.readString(Call.HOME.resolve("docs/output.md"));
    for (String line :
        List.of(
            "run DATA --row-ids",
            "find DATA --covariate centre",
            "inspect DATA --covariate centre",
            "root DATA --search subsampling --repeats 2",
            "root DATA --search estimate",
            "mine DATA --support 400",
            "inspect DATA",
            "verify DATA --miner lcm --search guided",
            "plugins")) {
      requireKeys(Call.of(line + " --json").json(), manual);
    }
  }

  private static void requireKeys(JsonElement value, String manual) {
    if (value.isJsonArray()) {
      value.getAsJsonArray().forEach(element -> requireKeys(element, manual));
    } else if (value.isJsonObject()) {
      for (String key : value.getAsJsonObject().keySet()) {
        assertTrue(manual.contains("`" + key + "`"), key);
        if (!key.equals("classes")) {
          requireKeys(value.getAsJsonObject().get(key), manual);
        }
      }
    }
  }
}
