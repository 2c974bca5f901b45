package lamp.api;

import java.util.Objects;

/**
 * An option that a plugin declares, and that the command line shows and passes on. Start its flag
 * with the plugin's name: where LAMP has an option of the same spelling, LAMP's wins.
 *
 * @param flag how it is typed: two dashes, then letters, digits and dashes
 * @param valueName what the help calls its value, such as {@code URL}; empty if it takes none
 * @param help what it does, and its default
 */
public record PluginOption(String flag, String valueName, String help) {
  /** Checks the flag's spelling. */
  public PluginOption {
    if (!flag.matches("--[A-Za-z0-9][A-Za-z0-9-]*")) {
      throw new IllegalArgumentException("'" + flag + "' is not a flag, such as --my-option.");
    }
    Objects.requireNonNull(valueName);
    Objects.requireNonNull(help);
  }
}
