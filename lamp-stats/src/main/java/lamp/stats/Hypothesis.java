package lamp.stats;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import lamp.api.InputException;
import lamp.api.Item;
import org.jspecify.annotations.Nullable;

/**
 * A pattern that was fixed before the data was seen, and what is claimed of it. Its items are found
 * in a data set by their names. Immutable.
 */
public final class Hypothesis {
  /** How the items make a claim. */
  public enum Kind {
    /** The rows that hold every item differ from the rest. */
    ALL_OF,
    /** The rows that hold any item differ from the rest, as for a region. */
    ANY_OF,
    /** The effect of one of two items depends on the other. */
    INTERACTION,
    /** The effect of the treatment differs in the rows that hold every item. */
    TREATMENT
  }

  private final Kind kind;
  private final List<Item> items;
  private final Alternative direction;
  private final @Nullable String positiveClass;
  private final @Nullable String name;
  private final @Nullable String obstacle;

  private Hypothesis(
      Kind kind,
      List<Item> items,
      Alternative direction,
      @Nullable String positiveClass,
      @Nullable String name,
      @Nullable String obstacle) {
    this.kind = kind;
    this.items = items;
    this.direction = direction;
    this.positiveClass = positiveClass;
    this.name = name;
    this.obstacle = obstacle;
  }

  /**
   * A claim about these items.
   *
   * @param direction the side on which it was found, or both sides if it was not found in data
   */
  public static Hypothesis of(Kind kind, List<Item> items, Alternative direction) {
    if (items.isEmpty()) {
      throw new InputException("A pattern needs at least one item.");
    }
    if (kind == Kind.INTERACTION && items.size() != 2) {
      throw new InputException("An interaction is of two items, not " + items.size() + ".");
    }
    return new Hypothesis(kind, List.copyOf(items), direction, null, null, null);
  }

  /** A copy that speaks of this class against the rest. */
  public Hypothesis forClass(String positive) {
    return new Hypothesis(kind, items, direction, positive, name, obstacle);
  }

  /** A copy that goes by this name, such as that of a region's gene. */
  public Hypothesis named(String newName) {
    return new Hypothesis(kind, items, direction, positiveClass, newName, obstacle);
  }

  /**
   * A copy that is reported as not testable, with this sentence on why the data cannot judge it.
   */
  public Hypothesis untestable(String why) {
    return new Hypothesis(kind, items, direction, positiveClass, name, why);
  }

  /** Why the data cannot judge it, if that is known. */
  public Optional<String> obstacle() {
    return Optional.ofNullable(obstacle);
  }

  /** How the items make a claim. */
  public Kind kind() {
    return kind;
  }

  /** The items, in order. */
  public List<Item> items() {
    return items;
  }

  /** The side on which it is tested. */
  public Alternative direction() {
    return direction;
  }

  /** The class that it speaks of, if each class was searched in turn. */
  public Optional<String> positiveClass() {
    return Optional.ofNullable(positiveClass);
  }

  /** Its name, if it has one besides those of its items. */
  public Optional<String> name() {
    return Optional.ofNullable(name);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Hypothesis that
        && kind == that.kind
        && items.equals(that.items)
        && direction == that.direction
        && Objects.equals(positiveClass, that.positiveClass)
        && Objects.equals(name, that.name)
        && Objects.equals(obstacle, that.obstacle);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, items, direction, positiveClass, name);
  }

  @Override
  public String toString() {
    return kind + " " + items.stream().map(Item::name).toList() + " " + direction;
  }
}
