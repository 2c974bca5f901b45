package lamp.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lamp.api.InputException;
import lamp.api.Plugin;
import lamp.api.PluginOption;
import lamp.api.Plugins;

/** The installed plugins of one kind, and the option that chooses among them. */
record PluginSelection<P extends Plugin>(Plugins<P> installed, Option chooser) {
  /** The plugin's options that the command takes. */
  List<PluginOption> options(P plugin, Command command) {
    List<PluginOption> options = new ArrayList<>(plugin.options());
    for (Option own : options.isEmpty() ? new Option[0] : Option.values()) {
      options.removeIf(
          option ->
              !chooser.scope.has(command)
                  || (option.flag().equals(own.flag) && !own.yieldsToPlugins()));
    }
    return options;
  }

  List<PluginOption> options(Command command) {
    List<PluginOption> options = new ArrayList<>();
    for (P plugin : installed.all()) {
      options.addAll(options(plugin, command));
    }
    return options;
  }

  /** Those that are named, or else the default if it is given an option. Each gets its own. */
  List<P> configure(Arguments given) {
    List<P> chosen = new ArrayList<>();
    boolean several = chooser.repeatsIn(given.command());
    for (String name : several ? given.names(chooser) : List.of(given.all(chooser))) {
      chosen.add(installed.named(name));
    }
    for (P plugin : installed.all()) {
      Map<String, String> values = values(plugin, given);
      if (!values.isEmpty() && chosen.isEmpty() && plugin.equals(installed.preferred())) {
        chosen.add(plugin);
      }
      for (String flag : values.keySet()) {
        if (chosen.stream().noneMatch(other -> values(other, given).containsKey(flag))) {
          throw new InputException(Messages.of("needs", flag, chooser.flag, plugin.name()));
        }
      }
      if (!values.isEmpty() && chosen.contains(plugin)) {
        plugin.configure(values);
      }
    }
    return chosen;
  }

  private Map<String, String> values(P plugin, Arguments given) {
    Map<String, String> values = new HashMap<>();
    for (PluginOption option : options(plugin, given.command())) {
      for (String value : given.pluginOptions().getOrDefault(option.flag(), List.of())) {
        if (values.put(option.flag(), value) != null) {
          throw new InputException(Messages.of("twice", option.flag()));
        }
      }
    }
    return values;
  }
}
