package lamp.cli;

import com.beust.jcommander.IParameterizedParser;
import com.beust.jcommander.JCommander;
import com.beust.jcommander.ParameterException;
import com.beust.jcommander.Parameterized;
import com.beust.jcommander.WrappedParameter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lamp.api.InputException;
import lamp.api.PluginOption;
import org.jspecify.annotations.Nullable;

/** Declares the options to JCommander, has it parse a command's words, and words its refusals. */
final class Parser implements IParameterizedParser {
  private final Map<String, Slot> slots = new LinkedHashMap<>();
  private final Set<String> pluginFlags = new HashSet<>();
  private final Command command;

  /** Where JCommander leaves what it finds for one option or, with no names, the operands. */
  private static final class Slot {
    final String valueName;
    final String[] names;
    List<String> values = new ArrayList<>();
    @Nullable Boolean raised;

    Slot(String valueName, String... names) {
      this.valueName = valueName;
      this.names = names;
    }
  }

  Parser(Command command, List<PluginOption> declared) {
    this.command = command;
    for (Option option : Option.values()) {
      declare(new Slot(option.valueName, option.spellings()));
    }
    for (PluginOption option : declared) {
      if (pluginFlags.add(option.flag())) {
        declare(new Slot(option.valueName(), option.flag()));
      }
    }
  }

  private void declare(Slot slot) {
    for (String name : slot.names) {
      slots.put(name, slot);
    }
  }

  @Override
  public List<Parameterized> parseArg(Object target) {
    Slot slot = (Slot) target;
    WrappedParameter declaration = new WrappedParameter(Declaration.of(slot.names));
    try {
      var field = Slot.class.getDeclaredField(slot.valueName.isEmpty() ? "raised" : "values");
      return List.of(new Parameterized(declaration, null, field, null));
    } catch (NoSuchFieldException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  Arguments parse(List<String> words) {
    Slot operands = new Slot("DATA");
    int end = words.contains("--") ? words.indexOf("--") : words.size();
    List<String> quoted = new ArrayList<>();
    for (String word : words.subList(0, end)) {
      quoted.addAll(quote(word));
    }
    JCommander commander = new JCommander();
    commander.setParameterizedParser(this);
    commander.setAllowParameterOverwriting(true);
    commander.addObject(operands);
    for (Slot slot : new HashSet<>(slots.values())) {
      if (!Collections.disjoint(quoted, List.of(slot.names))) {
        commander.addObject(slot); // only those in use, as its time is quadratic in their number
      }
    }
    try {
      commander.parse(quoted.toArray(new String[0]));
    } catch (ParameterException e) {
      throw lacksValue(words.get(end - 1)); // with all values strings, nothing else can fail
    }
    List<String> files = unquote(operands);
    files.addAll(words.subList(Math.min(end + 1, words.size()), words.size()));
    Map<String, List<String>> given = new LinkedHashMap<>();
    Map<String, List<String>> ofPlugins = new LinkedHashMap<>();
    for (Map.Entry<String, Slot> entry : slots.entrySet()) {
      Slot slot = entry.getValue();
      if (entry.getKey().startsWith("--") && (slot.raised != null || !slot.values.isEmpty())) {
        (pluginFlags.contains(entry.getKey()) ? ofPlugins : given)
            .put(entry.getKey(), slot.raised == null ? unquote(slot) : List.of(""));
      }
    }
    return new Arguments(command, given, ofPlugins, files);
  }

  /** Quotes what cannot be an option, lest JCommander trim it or find a meaning in @ or --. */
  private List<String> quote(String word) {
    String[] parts = word.split("=", 2);
    Slot slot = slots.get(parts[0]);
    if (parts.length == 2 && slot != null && !slot.valueName.isEmpty()) {
      return List.of(parts[0], "'" + parts[1] + "'");
    }
    return List.of(word.length() > 1 && word.startsWith("-") ? word : "'" + word + "'");
  }

  /** JCommander takes an unknown option for an operand, and a known one for a missing value. */
  private List<String> unquote(Slot slot) {
    List<String> values = new ArrayList<>();
    for (String word : slot.values) {
      if (word.startsWith("-") && slot.names.length == 0) {
        throw unknown(word.split("=", 2)[0]);
      } else if (slots.containsKey(word)) {
        throw lacksValue(slot.names[0]);
      }
      values.add(word.startsWith("-") ? word : word.substring(1, word.length() - 1));
    }
    return values;
  }

  private InputException lacksValue(String name) {
    String valueName = slots.getOrDefault(name, new Slot("")).valueName;
    return new InputException(name + " needs a value: " + name + " " + valueName);
  }

  private InputException unknown(String name) {
    String key = slots.containsKey(name) ? "no-value" : "no-option";
    String guess = Messages.suggest(name, slots.keySet());
    return new InputException(Messages.of(key, name, guess, command.word));
  }
}
