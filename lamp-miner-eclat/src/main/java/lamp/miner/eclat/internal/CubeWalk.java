package lamp.miner.eclat.internal;

import lamp.api.CubeVisitor;
import lamp.api.Step;

/** Shows cubes to a visitor. A subclass leaves out those that one kind of screen rules out. */
abstract class CubeWalk extends Walk {
  final CubeVisitor visitor;

  /** Whether this walk's own visitor has ended the run. */
  boolean stopped;

  CubeWalk(Scan scan, CubeVisitor visitor) {
    super(scan);
    this.visitor = visitor;
  }

  @Override
  final boolean take() {
    Step step = visitor.visit(this);
    if (step.stops()) {
      stopped = true;
      scan.workers.stop();
    } else if (step.minSupport() > minSupport) {
      minSupport = step.minSupport();
      scan.raiseSupport(minSupport);
    }
    return !stopped && !step.prunes();
  }

  @Override
  final void finish() {
    visitor.finish();
  }
}
