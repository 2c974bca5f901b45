package lamp.io.internal.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lamp.api.InputException;
import org.jspecify.annotations.Nullable;

/** One reading: its options, and the files and notices that it has gathered so far. */
public final class ReadContext {
  private final Options options;
  private final List<Source> sources = new ArrayList<>();
  private final Set<String> notices = new LinkedHashSet<>();
  private final Set<String> suggestions = new LinkedHashSet<>();
  private @Nullable Set<String> extracted;

  /** Starts with no files. */
  public ReadContext(Options options) {
    this.options = options;
  }

  /** What the user chose. */
  public Options options() {
    return options;
  }

  /** The names in the file of {@link Options#extract}, in its order; null if there is none. */
  public @Nullable Set<String> extracted() {
    if (extracted == null && options.extract != null) {
      extracted = NameList.read(open(options.extract), this);
    }
    return extracted;
  }

  /** Opens a file, or standard input for {@code -}, and records it. */
  public Source open(Path path) {
    String name = Source.nameOf(path);
    for (Source source : sources) {
      if (source.name().equals(name)) {
        if (name.equals(Source.STANDARD_INPUT) && source.equals(sources.get(0))) {
          throw new InputException(
              "The data is read from standard input, so no other file can be.");
        }
        return source;
      }
    }
    Source source = Source.of(path, options.monitor);
    sources.add(source);
    return source;
  }

  /** Records something that the user should be told about a file. */
  public void notice(Source about, String text) {
    notice(about.name() + ": " + text);
  }

  /** Records something that the user should be told. */
  public void notice(String text) {
    notices.add(text);
  }

  /**
   * Records that a file looks as if it needs an option. This is a notice and, as it may be the
   * cause of a later refusal, it is added to that too.
   */
  public void suggest(Source about, String text) {
    for (String earlier : suggestions) {
      if (earlier.endsWith(". " + text)) {
        return;
      }
    }
    notice(about, text);
    suggestions.add(text);
  }

  /** The refusal, followed by what was suggested before it. */
  public InputException withSuggestions(InputException refusal) {
    return suggestions.isEmpty()
        ? refusal
        : new InputException(refusal.getMessage() + " " + String.join(" ", suggestions), refusal);
  }

  /** Ends the reading if it was cancelled. */
  public void checkCancelled() {
    options.monitor.check();
  }

  /** The notices, in order and without repeats. */
  public List<String> notices() {
    return List.copyOf(notices);
  }

  /** The files opened, in order. */
  public List<Source> sources() {
    return sources;
  }
}
