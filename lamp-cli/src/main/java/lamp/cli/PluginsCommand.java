package lamp.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import lamp.api.ItemsetMiner;
import lamp.api.Plugin;
import lamp.api.Plugins;
import lamp.api.RootSearch;
import lamp.io.report.Prose;
import lamp.io.report.internal.JsonWriter;
import lamp.io.report.internal.Terminal;

/** {@code lamp plugins}. */
final class PluginsCommand {
  private static final int NOTE_COLUMN = 16;
  private static final int JAR_COLUMN = 44;

  private PluginsCommand() {}

  static void run(Job job) throws IOException {
    Plugins<ItemsetMiner> miners = job.miners();
    Plugins<RootSearch> searches = Plugins.searches();
    List<String> failures = new ArrayList<>(miners.failures());
    failures.addAll(searches.failures());
    Writer out = job.streams.out();
    if (job.arguments.has(Option.JSON)) {
      JsonWriter json = Job.begin(new JsonWriter(out));
      write(json.name("miners"), miners.all());
      write(json.name("searches"), searches.all());
      json.name("failures").strings(failures).endObject();
      return;
    }
    int width = job.streams.outWidth();
    out.write("Miners\n" + describe(miners.all(), width));
    out.write("\nRoot searches\n" + describe(searches.all(), width));
    if (!failures.isEmpty()) {
      out.write("\nFailed to load\n");
      for (String failure : failures) {
        out.write(Prose.wrap("  " + Terminal.escape(failure), width));
      }
    }
  }

  private static void write(JsonWriter json, List<? extends Plugin> plugins) throws IOException {
    json.beginArray();
    for (Plugin plugin : plugins) {
      json.beginObject().name("name").value(plugin.name());
      json.name("priority").value(plugin.priority());
      json.name("default").value(isDefault(plugin, plugins));
      if (plugin instanceof RootSearch search) {
        json.name("exact").value(search.exact());
      }
      json.name("class").value(plugin.getClass().getName());
      json.name("jar").value(Plugins.origin(plugin)).endObject();
    }
    json.endArray();
  }

  private static String describe(List<? extends Plugin> plugins, int width) {
    StringBuilder text = new StringBuilder(plugins.isEmpty() ? "  none\n" : "");
    for (Plugin plugin : plugins) {
      String note = "priority " + plugin.priority();
      note += isDefault(plugin, plugins) ? ", default" : "";
      note += plugin instanceof RootSearch search && !search.exact() ? ", approximate" : "";
      note += clashes(plugin, plugins) ? ", unusable: its name is taken twice" : "";
      String name = Terminal.padRight("  " + Terminal.escape(plugin.name()) + " ", NOTE_COLUMN);
      String jar = Terminal.escape(Plugins.origin(plugin));
      boolean fits = width == Streams.NO_WIDTH || JAR_COLUMN + Terminal.width(jar) <= width;
      text.append(
          fits
              ? Terminal.padRight(name + note + " ", JAR_COLUMN) + jar + "\n"
              : Prose.wrap(name + note, width) + Prose.wrap("    " + jar, width));
    }
    return text.toString();
  }

  private static boolean isDefault(Plugin plugin, List<? extends Plugin> plugins) {
    return plugins.indexOf(plugin) == 0 && plugin.priority() >= 0 && !clashes(plugin, plugins);
  }

  private static boolean clashes(Plugin plugin, List<? extends Plugin> plugins) {
    return plugins.stream().filter(other -> other.name().equals(plugin.name())).count() > 1;
  }
}
