package lamp.stats;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lamp.api.Root;
import lamp.stats.internal.correction.Cutoff;
import lamp.stats.internal.family.DistinctItems;
import lamp.stats.internal.layered.LayerSearch;

/** The thresholds of all finished sizes, in public terms. */
class LayeredThreshold extends FoundThreshold {
  private final LayerSearch.Ending ending;
  private final DistinctItems items;
  private final List<Layer> layers;
  private final Root root;

  /** The cutoff is that of the first layer. */
  LayeredThreshold(
      Analysis analysis,
      Cutoff cutoff,
      List<Layer> layers,
      LayerSearch.Ending ending,
      DistinctItems items) {
    super(analysis, cutoff);
    this.layers = List.copyOf(layers);
    this.ending = ending;
    this.items = items;
    int support = layers.get(0).rootSupport();
    BigInteger testable = BigInteger.ZERO;
    for (Layer layer : layers) {
      if (layer.testable().signum() > 0) {
        support = Math.min(support, layer.rootSupport());
      }
      testable = testable.add(layer.testable());
    }
    root = Root.exact(support, testable);
  }

  @Override
  public Root root() {
    return root;
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(super.warnings());
    if (ending.warning() != null) {
      warnings.add(ending.warning());
    }
    return List.copyOf(warnings);
  }

  @Override
  public List<Layer> layers() {
    return layers;
  }

  @Override
  public boolean depthComplete() {
    return ending.stop() == null;
  }

  @Override
  public Optional<String> stop() {
    return Optional.ofNullable(ending.stop());
  }

  @Override
  public Map<String, List<String>> mergedItems() {
    return items.merged();
  }

  @Override
  public List<String> constantItems() {
    return items.constant();
  }
}
