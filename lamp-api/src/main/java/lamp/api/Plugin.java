package lamp.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Something that {@link Plugins} finds by {@link java.util.ServiceLoader}. It needs a public
 * constructor without arguments, which should do no work.
 */
public interface Plugin {
  /** The name that users choose it by. */
  String name();

  /**
   * The plugin of highest priority is the default. One of negative priority runs only when it is
   * named. The bundled plugins use at most 100.
   */
  default int priority() {
    return 0;
  }

  /** Its own options, which {@code --help} and {@code lamp plugins} show. */
  default List<PluginOption> options() {
    return List.of();
  }

  /**
   * Takes those of its {@link #options()} that were given, before its first use.
   *
   * @param values by flag, as typed; an option that takes no value has the empty string
   * @throws InputException if a value cannot be used
   */
  default void configure(Map<String, String> values) {}

  /**
   * The command line asks this of a miner and a root search that a user names together.
   *
   * @throws InputException if this plugin cannot work with the other, with the reason
   */
  default void checkUseWith(Plugin other) {}

  /** What to tell a user on this occasion, if anything. */
  default Optional<String> advice(Occasion occasion) {
    return Optional.empty();
  }

  /** When the command line asks a miner for {@link #advice}. More may be added. */
  enum Occasion {
    /** Another miner was chosen. The advice is whole sentences. */
    NOT_CHOSEN,
    /** A run with this miner was stopped. The advice is a phrase, such as "add machines". */
    TOO_SLOW
  }
}
