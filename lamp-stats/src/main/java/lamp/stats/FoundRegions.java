package lamp.stats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import lamp.api.InputException;
import lamp.api.Locus;
import lamp.api.Query;
import lamp.api.Root;
import lamp.stats.internal.Settings;
import lamp.stats.internal.family.Groups;
import lamp.stats.internal.regions.ItemOrder;
import lamp.stats.internal.regions.RegionFindings;
import lamp.stats.internal.regions.RegionRun;
import lamp.stats.internal.regions.RegionSearch;
import lamp.stats.internal.regions.Span;
import org.jspecify.annotations.Nullable;

/** Runs a search for regions, and gives what it found in public terms. */
final class FoundRegions implements RegionResult {
  /** Among fewer items, one true cause may make half of them part of some significant region. */
  private static final int MANY_ITEMS = 1000;

  private final Analysis analysis;
  private final Settings settings;
  private final List<Locus> loci;
  private final ItemOrder order;
  private final RegionFindings findings;
  private final Threshold threshold;
  private final List<Cluster> clusters;
  private final FoundResult result;

  FoundRegions(Analysis analysis, List<Locus> loci) {
    this.analysis = analysis;
    this.settings = analysis.settings;
    this.loci = List.copyOf(loci);
    int items = analysis.dataset.itemNames().size();
    if (!loci.isEmpty() && loci.size() != items) {
      throw new InputException("There are " + loci.size() + " loci for " + items + " items.");
    }
    order =
        new ItemOrder(
            analysis.dataset.transactions(), this.loci, byName(analysis.groups), settings.monitor);
    RegionSearch search =
        new RegionSearch(
            settings,
            analysis.dataset,
            analysis.association,
            analysis.choices.alternative().sides(),
            order);
    findings =
        analysis.choices.correction().dividesAlpha()
            ? search.underTarone()
            : search.underPermutations();
    threshold = new RegionThreshold();
    clusters =
        findings.clusters().stream().limit(settings.top).<Cluster>map(FoundCluster::new).toList();
    result = RegionPattern.resultOf(analysis, findings.cutoff(), this);
  }

  private static @Nullable Map<String, int[]> byName(@Nullable Groups groups) {
    if (groups == null) {
      return null;
    }
    Map<String, int[]> members = new LinkedHashMap<>();
    for (String name : groups.names()) {
      members.put(name, groups.members(members.size()));
    }
    return members;
  }

  @Override
  public FoundResult result() {
    return result;
  }

  @Override
  public Threshold threshold() {
    return threshold;
  }

  @Override
  public List<Locus> loci() {
    return loci;
  }

  @Override
  public OptionalInt maxLength() {
    return settings.maxLength == Query.ANY_SIZE
        ? OptionalInt.empty()
        : OptionalInt.of(settings.maxLength);
  }

  @Override
  public int itemsUsed() {
    return order.itemsInSomeRow();
  }

  @Override
  public long significant() {
    return findings.significant();
  }

  @Override
  public int clusterCount() {
    return findings.clusters().size();
  }

  @Override
  public OptionalDouble bestLog10P() {
    return FoundThreshold.log10OrEmpty(findings.logBest());
  }

  @Override
  public List<Cluster> clusters() {
    return clusters;
  }

  @Override
  public boolean listsRegions() {
    return settings.listsMembers;
  }

  @Override
  public Iterable<Region> regions() {
    return () -> findings.listed().<Region>map(run -> new FoundRegion(run, true)).iterator();
  }

  @Override
  public long regionCount() {
    return findings.listedCount();
  }

  @Override
  public List<Region> peaks() {
    return findings.peaks().stream().<Region>map(run -> new FoundRegion(run, false)).toList();
  }

  @Override
  public String toString() {
    return significant() + " significant regions in " + clusterCount() + " clusters";
  }

  private final class RegionThreshold extends FoundThreshold {
    RegionThreshold() {
      super(analysis, findings.cutoff());
    }

    @Override
    public Root root() {
      return findings.root();
    }

    @Override
    public String miner() {
      return "";
    }

    @Override
    public List<String> warnings() {
      List<String> warnings = new ArrayList<>(super.warnings());
      if (order.outOfOrder() > 0) {
        warnings.add(
            "The variants were not in the order of their positions, and were sorted. Places where the"
                + " order broke: "
                + order.outOfOrder()
                + ".");
      }
      if (order.size() >= MANY_ITEMS && 2 * findings.covered() > order.size()) {
        warnings.add(
            ("Significant regions cover " + findings.covered() + " of the " + order.size())
                + " items. That is what a batch effect or ancestry gives, when some rows carry more"
                + " variants everywhere. Give its cause with `covariateFile(FILE)`."
                + (settings.maxLength == Query.ANY_SIZE
                    ? " `maxLength(50)` keeps regions local, and the search short."
                    : ""));
      }
      return List.copyOf(warnings);
    }
  }

  private final class FoundCluster implements Cluster {
    private final Span span;

    FoundCluster(Span span) {
      this.span = span;
    }

    @Override
    public int first() {
      return order.item(span.first());
    }

    @Override
    public int last() {
      return order.item(span.last());
    }

    @Override
    public int length() {
      return span.last() - span.first() + 1;
    }

    @Override
    public long regions() {
      return span.regions();
    }

    @Override
    public Region best() {
      return new FoundRegion(span.best(), true);
    }

    @Override
    public Region bestItem() {
      return new FoundRegion(findings.bestItem(span), false);
    }

    @Override
    public String toString() {
      return regions() + " regions, the best " + best();
    }
  }

  /** The shortest region of a run. */
  private final class FoundRegion implements Region {
    private final RegionRun run;
    private final boolean knownSignificant;

    FoundRegion(RegionRun run, boolean knownSignificant) {
      this.run = run;
      this.knownSignificant = knownSignificant;
    }

    @Override
    public int first() {
      return order.item(run.start());
    }

    @Override
    public int last() {
      return order.item(run.firstEnd());
    }

    @Override
    public int[] items() {
      int[] items = new int[length()];
      for (int place = 0; place < items.length; place++) {
        items[place] = order.item(run.start() + place);
      }
      return items;
    }

    @Override
    public int length() {
      return run.firstEnd() - run.start() + 1;
    }

    @Override
    public Optional<String> group() {
      List<String> names = order.groupsOf(run.start(), run.firstEnd());
      return names.isEmpty() ? Optional.empty() : Optional.of(String.join(",", names));
    }

    @Override
    public int support() {
      return run.score().support();
    }

    @Override
    public int positives() {
      return run.score().positives();
    }

    @Override
    public int[] rows() {
      return order.rowsOf(run.start(), run.firstEnd());
    }

    @Override
    public double log10P() {
      return run.score().logP() / FoundThreshold.LOG_TEN;
    }

    @Override
    public OptionalDouble log10AdjustedP() {
      return knownSignificant || findings.isSignificant(run)
          ? OptionalDouble.of(
              findings.cutoff().logAdjusted(run.score().logP()) / FoundThreshold.LOG_TEN)
          : OptionalDouble.empty();
    }

    @Override
    public Effect effect() {
      return analysis.effects.of(run.score(), this::rows);
    }

    @Override
    public OptionalDouble expectedRate() {
      return analysis.effects.expectedRate(this::rows);
    }

    @Override
    public String toString() {
      List<String> names = analysis.dataset.itemNames();
      return names.get(first()) + " to " + names.get(last()) + ", log10 p = " + log10P();
    }
  }
}
