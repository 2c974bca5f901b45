package lamp.stats;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lamp.api.Root;
import lamp.stats.internal.family.DistinctItems;
import lamp.stats.internal.layered.LayerSearch;

/** The thresholds of all finished sizes, in public terms. */
final class LayeredThreshold extends FoundThreshold {
  private final LayerSearch.Sizes sizes;
  private final DistinctItems items;
  private final List<Layer> layers = new ArrayList<>();
  private final Root root;

  LayeredThreshold(Analysis analysis, LayerSearch.Sizes sizes, DistinctItems items) {
    super(analysis, sizes.finished().get(0).cutoff());
    this.sizes = sizes;
    this.items = items;
    int support = Integer.MAX_VALUE;
    BigInteger testable = BigInteger.ZERO;
    for (LayerSearch.Size size : sizes.finished()) {
      Layer layer = new FoundLayer(size);
      layers.add(layer);
      if (layer.size() == 1 || layer.testable().signum() > 0) {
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
    if (sizes.warning() != null) {
      warnings.add(sizes.warning());
    }
    return List.copyOf(warnings);
  }

  @Override
  public List<Layer> layers() {
    return List.copyOf(layers);
  }

  @Override
  public boolean depthComplete() {
    return sizes.stop() == null;
  }

  @Override
  public Optional<String> stop() {
    return Optional.ofNullable(sizes.stop());
  }

  @Override
  public Map<String, List<String>> mergedItems() {
    return items.merged();
  }

  @Override
  public List<String> constantItems() {
    return items.constant();
  }

  private record FoundLayer(
      int size,
      double alpha,
      int rootSupport,
      BigInteger testable,
      double log10Threshold,
      BigInteger significant,
      long essential)
      implements Layer {
    FoundLayer(LayerSearch.Size size) {
      this(
          size.size(),
          size.alpha(),
          size.cutoff().root().support(),
          size.cutoff().root().testable(),
          size.cutoff().logThreshold() / LOG_TEN,
          size.found().significant(),
          size.found().essential());
    }
  }
}
