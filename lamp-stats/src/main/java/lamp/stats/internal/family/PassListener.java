package lamp.stats.internal.family;

import java.io.Serializable;
import lamp.api.CubeCollector;

/** Looks on while others visit a family's members, to save a pass of its own. */
public interface PassListener {
  /** A collector that behaves as the given one, for a pass that starts at this support. */
  <R extends Serializable> CubeCollector<?> join(int support, CubeCollector<R> collector);
}
