package lamp.benchmark;

import com.beust.jcommander.Parameter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lamp.it.Command;
import org.jspecify.annotations.Nullable;

/** The benchmark's command line. */
final class Options {
  @Parameter(description = "[SECTION ...]")
  List<String> sections = new ArrayList<>();

  @Parameter(names = "--cases", description = "Only these cases, with commas between them")
  List<String> cases = new ArrayList<>();

  @Parameter(names = "--data", description = "The folder that holds expected.tsv")
  Path data = Command.home().resolveSibling("shared/data");

  @Parameter(names = "--out", description = "Where the tables and the chart go")
  Path out = Command.home().resolve("benchmarks/target/benchmark");

  @Parameter(names = "--scratch", description = "Where unpacked and generated data is kept")
  Path scratch = Command.home().resolve("benchmarks/target/benchmark-data");

  @Parameter(
      names = "--peers",
      description =
          "A folder of built peers, or links to them: fim_all (LCM 3), lcm53 (LCM 5.3),"
              + " lcm_lamp_fisher, lcm_comp_pvalues_fisher, lcm_wy_fisher, topkwy and fastcmh")
  @Nullable Path peers;

  @Parameter(
      names = "--release",
      description = "A release to run beside this version: its checkout or its unpacked package")
  @Nullable Path release;

  @Parameter(names = "--limit", description = "Seconds after which a run of ours is stopped")
  double limit = 60;

  @Parameter(
      names = "--peer-floor",
      description = "Seconds that a peer may run even if the target ratio is proved sooner")
  double peerFloor = 15;

  @Parameter(
      names = "--peer-limit",
      description = "Seconds after which a peer is stopped even if the target ratio is unproved")
  double peerLimit = 600;

  @Parameter(
      names = "--peer-jobs",
      description = "How many of the dense section's peers run at once")
  int peerJobs = 1;

  @Parameter(
      names = "--seeds",
      description = "The most seeds for each case of the coverage section")
  int seeds = 100;

  @Parameter(
      names = "--seed-time",
      description = "Seconds after which such a case starts no new seed")
  double seedTime = 30;

  @Parameter(names = "--help", help = true, description = "Show this text")
  boolean help;
}
