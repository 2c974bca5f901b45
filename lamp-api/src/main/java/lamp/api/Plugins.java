package lamp.api;

import java.net.URISyntaxException;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/**
 * The installed plugins of one kind. Class-path order never decides between two of them, and one
 * that fails to load leaves the others usable.
 *
 * @param <P> the plugin interface
 */
public final class Plugins<P extends Plugin> {
  /** A loader that cannot read its own list fails again on each try, so tries are bounded. */
  private static final int MAX_FAILURES = 100;

  private final String kind;
  private final List<P> found = new ArrayList<>();
  private final List<String> failures = new ArrayList<>();

  private Plugins(String kind, Class<P> type, ClassLoader loader) {
    this.kind = kind;
    Iterator<P> candidates = ServiceLoader.load(type, loader).iterator();
    while (failures.size() < MAX_FAILURES) {
      try {
        if (!candidates.hasNext()) {
          break;
        }
        P plugin = candidates.next();
        Objects.requireNonNull(plugin.name(), plugin.getClass().getName() + " has no name");
        Objects.requireNonNull(plugin.options(), plugin.getClass().getName() + " has null options");
        insert(plugin);
      } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
        failures.add(e.getCause() == null ? e.toString() : e.getMessage() + ": " + e.getCause());
      }
    }
  }

  /** The miners that this thread's context class loader sees. */
  public static Plugins<ItemsetMiner> miners() {
    return new Plugins<>("miner", ItemsetMiner.class, loader());
  }

  /** The root searches that this thread's context class loader sees. */
  public static Plugins<RootSearch> searches() {
    return new Plugins<>("search", RootSearch.class, loader());
  }

  /** The jar or folder that the plugin came from. */
  public static String origin(Plugin plugin) {
    CodeSource source = plugin.getClass().getProtectionDomain().getCodeSource();
    if (source == null || source.getLocation() == null) {
      return plugin.getClass().getName();
    }
    try {
      String path = source.getLocation().toURI().getPath();
      return path == null ? source.getLocation().toString() : path;
    } catch (URISyntaxException e) {
      return source.getLocation().toString();
    }
  }

  /** Every plugin that loaded, by falling priority and then by name. */
  public List<P> all() {
    return List.copyOf(found);
  }

  /** Why each of the others did not load. */
  public List<String> failures() {
    return List.copyOf(failures);
  }

  /**
   * The plugin of this name.
   *
   * @throws InputException if there is none, or more than one
   */
  public P named(String name) {
    List<P> matches = new ArrayList<>();
    for (P plugin : found) {
      if (plugin.name().equals(name)) {
        matches.add(plugin);
      }
    }
    if (matches.isEmpty()) {
      throw refusal("No " + kind + " is named '" + name + "'.");
    }
    if (matches.size() > 1) {
      throw refusal("More than one " + kind + " is named '" + name + "'. Keep one of them.");
    }
    return matches.get(0);
  }

  /**
   * The default: the plugin of highest priority.
   *
   * @throws InputException if there is none, or another shares its name
   */
  public P preferred() {
    if (found.isEmpty() || found.get(0).priority() < 0) {
      throw refusal("No default " + kind + " is installed. Add one's jar to the class path.");
    }
    return named(found.get(0).name());
  }

  /** Asks for the priority before the list changes, in case the plugin fails to answer. */
  private void insert(P plugin) {
    int priority = plugin.priority();
    int place = 0;
    for (P other : found) {
      if (other.priority() > priority
          || (other.priority() == priority && other.name().compareTo(plugin.name()) < 0)) {
        place++;
      }
    }
    found.add(place, plugin);
  }

  private InputException refusal(String cause) {
    StringBuilder message = new StringBuilder(cause);
    message.append(found.isEmpty() ? " Found: none." : " Found:");
    for (P plugin : found) {
      message.append("\n  ").append(plugin.name()).append(" in ").append(origin(plugin));
    }
    for (String failure : failures) {
      message.append("\n  failed to load: ").append(failure);
    }
    return new InputException(message.toString());
  }

  private static ClassLoader loader() {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    return context != null ? context : Plugins.class.getClassLoader();
  }
}
