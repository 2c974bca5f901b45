package lamp.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import lamp.api.ItemsetMiner;
import lamp.api.Plugin;
import lamp.api.PluginOption;
import lamp.api.Plugins;
import lamp.api.RootSearch;
import lamp.report.internal.JsonWriter;
import lamp.report.internal.Terminal;

/** What is installed. */
final class PluginOverview extends Overview {
  private static final int NOTE_COLUMN = 16;
  private static final int OPTION_COLUMN = 26;
  private static final int JAR_COLUMN = 44;

  private final Plugins<ItemsetMiner> miners;
  private final Plugins<RootSearch> searches;
  private final List<String> failures = new ArrayList<>();

  PluginOverview(Plugins<ItemsetMiner> miners, Plugins<RootSearch> searches) {
    this.miners = miners;
    this.searches = searches;
    failures.addAll(miners.failures());
    failures.addAll(searches.failures());
  }

  @Override
  public Overview wording(UnaryOperator<String> rewrite) {
    return this; // it names no setting of LAMP's
  }

  @Override
  public void writeJson(Writer out) throws IOException {
    JsonWriter json = beginJson(out);
    write(json.name("miners"), miners.all());
    write(json.name("searches"), searches.all());
    json.name("failures").strings(failures).endObject();
  }

  @Override
  public void writeText(Writer out, int width) throws IOException {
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
      json.name("jar").value(Plugins.origin(plugin));
      json.name("options").beginArray();
      for (PluginOption option : plugin.options()) {
        json.beginObject().name("flag").value(option.flag());
        json.name("value").value(option.valueName().isEmpty() ? null : option.valueName());
        json.name("help").value(option.help()).endObject();
      }
      json.endArray().endObject();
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
      boolean fits = width == Prose.NO_WIDTH || JAR_COLUMN + Terminal.width(jar) <= width;
      text.append(
          fits
              ? Terminal.padRight(name + note + " ", JAR_COLUMN) + jar + "\n"
              : Prose.wrap(name + note, width) + Prose.wrap("    " + jar, width));
      for (PluginOption option : plugin.options()) {
        String term = Terminal.escape("    " + option.flag() + " " + option.valueName());
        text.append(Prose.hang(term, OPTION_COLUMN, Terminal.escape(option.help()), width));
      }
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
