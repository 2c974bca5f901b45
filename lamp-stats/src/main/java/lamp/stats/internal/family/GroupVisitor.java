package lamp.stats.internal.family;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import lamp.api.Cube;
import lamp.api.CubeVisitor;
import lamp.api.PairScreen;
import lamp.api.RowFinder;
import lamp.api.RowSet;
import lamp.api.Screen;
import lamp.api.Step;
import lamp.api.SumScreen;
import lamp.api.Transactions;
import org.jspecify.annotations.Nullable;

/**
 * Passes on, under the data's item numbers, those itemsets of one group that lie in no earlier
 * group, so that each is seen once. An itemset counts as closed if it is closed within every group
 * that holds it.
 */
final class GroupVisitor implements CubeVisitor, Cube {
  private final GroupCollector<?> run;
  private final Transactions projected;
  private final CubeVisitor next;
  private final Groups groups;
  private final int[] itemOf;
  private final int[] base;
  private @Nullable RowFinder finder;
  private @Nullable Cube source;
  private int[] free = new int[0];
  private int size;

  GroupVisitor(GroupCollector<?> run, Transactions projected, CubeVisitor next) {
    this.run = run;
    this.projected = projected;
    this.next = next;
    groups = run.groups();
    itemOf = groups.items().row(run.group());
    base = new int[itemOf.length];
  }

  @Override
  public Step visit(Cube cube) {
    source = cube;
    size = cube.size();
    for (int index = 0; index < size; index++) {
      base[index] = itemOf[cube.item(index)];
    }
    int[] optional = cube.freeCount() == free.length ? free : new int[cube.freeCount()];
    for (int index = 0; index < optional.length; index++) {
      optional[index] = itemOf[cube.freeItem(index)];
    }
    if (run.closed() && growsInAnotherGroup()) {
      return Step.CONTINUE;
    }
    return visitOutside(0, size, optional);
  }

  @Override
  public Screen screen() {
    return next.screen();
  }

  /** A screen that counts would count the itemsets that belong to another group too. */
  @Override
  public Optional<SumScreen> sumScreen() {
    Optional<SumScreen> screen = next.sumScreen();
    return screen.isPresent() && screen.get().counts() && hidesAny() ? Optional.empty() : screen;
  }

  @Override
  public Optional<PairScreen> pairScreen() {
    Optional<PairScreen> screen = next.pairScreen();
    return screen.isPresent() ? Optional.of(new Renumbered(screen.get())) : screen;
  }

  private boolean hidesAny() {
    Transactions groupsOfItem = groups.items().transpose();
    boolean hides = run.closed();
    for (int item : itemOf) {
      hides |= groupsOfItem.item(item, 0) < run.group();
    }
    return hides;
  }

  @Override
  public void finish() {
    next.finish();
  }

  /**
   * Visits the members that lie in no group from {@code from} up to this one. If such a group holds
   * the base, a member escapes it only by a free item that the group lacks; splitting by the first
   * such item gives cubes that do not overlap.
   */
  private Step visitOutside(int from, int baseSize, int[] optional) {
    int earlier = baseSize == 0 ? from : firstHolding(from, baseSize);
    if (earlier >= run.group()) {
      size = baseSize;
      free = optional;
      return next.visit(this);
    }
    Step answer = Step.CONTINUE;
    int[] left = optional;
    for (int index = optional.length - 1; index >= 0 && baseSize < run.maxSize(); index--) {
      if (!groups.items().contains(earlier, optional[index])) {
        base[baseSize] = optional[index];
        left = without(left, index);
        Step step = visitOutside(earlier + 1, baseSize + 1, left);
        if (step.stops() || step.prunes()) {
          // To give up the base with a free item is not to give up the base's other supersets.
          return step.stops() ? step : answer;
        }
        answer = step.minSupport() > answer.minSupport() ? step : answer;
      }
    }
    return answer;
  }

  private int firstHolding(int from, int baseSize) {
    Transactions groupsOfItem = groups.items().transpose();
    for (int index = 0; index < groupsOfItem.length(base[0]); index++) {
      int group = groupsOfItem.item(base[0], index);
      if (group >= from && groups.holds(group, base, baseSize)) {
        return group;
      }
    }
    return run.group();
  }

  private boolean growsInAnotherGroup() {
    int @Nullable [] rows = null;
    for (int group : groups.items().transpose().row(base[0])) {
      if (group > run.group() && groups.holds(group, base, size)) {
        rows = rows != null ? rows : rows();
        if (growsIn(group, rows)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The itemset is closed within its own group, so only the other's remaining items can join. */
  private boolean growsIn(int group, int[] rows) {
    for (int index = 0; index < groups.items().length(group); index++) {
      int item = groups.items().item(group, index);
      if (!groups.items().contains(run.group(), item) && inAll(item, rows)) {
        return true;
      }
    }
    return false;
  }

  /** Nearly every item fails within a few rows, so an index over all the data would not pay. */
  private boolean inAll(int item, int[] rows) {
    int support = support();
    if (run.data().support(item) < support) {
      return false;
    }
    int held = 0;
    while (held < support && run.data().contains(rows[held], item)) {
      held++;
    }
    return held == support;
  }

  private int[] rows() {
    if (finder == null) {
      finder = new RowFinder(projected);
    }
    return finder.rows(source());
  }

  private static int[] without(int[] items, int index) {
    int[] rest = Arrays.copyOf(items, items.length - 1);
    System.arraycopy(items, index + 1, rest, index, rest.length - index);
    return rest;
  }

  private Cube source() {
    return Objects.requireNonNull(source);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int item(int index) {
    return base[index];
  }

  @Override
  public int support() {
    return source().support();
  }

  @Override
  public int freeCount() {
    return free.length;
  }

  @Override
  public int freeItem(int index) {
    return free[index];
  }

  @Override
  public int markedSupport() {
    return source().markedSupport();
  }

  @Override
  public boolean copyRows(int[] into) {
    return source().copyRows(into);
  }

  /** A screen of the data's items, asked by their places in the group. */
  private final class Renumbered implements PairScreen {
    private final PairScreen whole;
    private int[] others = {};

    Renumbered(PairScreen whole) {
      this.whole = whole;
    }

    @Override
    public RowSet unknown(int item) {
      return whole.unknown(itemOf[item]);
    }

    @Override
    public void sift(int first, int[] seconds, int count, int[][] cells, boolean[] kept) {
      others = others.length < count ? new int[seconds.length] : others;
      for (int index = 0; index < count; index++) {
        others[index] = itemOf[seconds[index]];
      }
      whole.sift(itemOf[first], others, count, cells, kept);
    }
  }
}
