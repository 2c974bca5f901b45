package lamp.io.internal.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import lamp.io.internal.source.Options;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Text;
import org.jspecify.annotations.Nullable;

/**
 * A format of data files: its name, how it is recognised, which options it takes and how it is
 * read.
 *
 * <p>Unless the user names the format, the first kind of evidence that some format answers to
 * decides: {@link #matchesBytes}, {@link #matchesHeader}, {@link #extensions}, {@link
 * #matchesLayout}. Within a kind, formats are asked from the end of their list, where the more
 * specific ones stand.
 */
public interface InputFormat {
  /** The name that {@code format} takes. */
  String name();

  /** A phrase for help, which says what such a file holds. */
  String description();

  /** The options that mean something here. Each of the others is refused before {@link #read}. */
  Set<FormatOption> options();

  /** The ends of file names that suggest the format, in lower case and without a dot. */
  default List<String> extensions() {
    return List.of();
  }

  /** Whether the first bytes, once unpacked, leave no doubt. */
  default boolean matchesBytes(Source source) {
    return false;
  }

  /** Whether the first lines leave no doubt, whatever the file's name. */
  default boolean matchesHeader(Text text, Options options) {
    return false;
  }

  /** Whether the first lines of a file whose name says nothing are likely to be in this format. */
  default boolean matchesLayout(Text text, Options options) {
    return false;
  }

  /** False if a file with one of the extensions must not be checked as text before it is read. */
  default boolean isText() {
    return true;
  }

  /** The file to open, where the user may give another file of a set; else the same path. */
  default Path mainFile(Path path) {
    return path;
  }

  /**
   * A fast way, tried on a file whose name says nothing before it is checked as text: the parsed
   * file, or null if it is not plainly in this format.
   */
  default @Nullable DataFile readIfPlain(InputFile file) {
    return null;
  }

  /** Parses the file. The result may name a closer format, such as tsv for a file named .csv. */
  DataFile read(InputFile file);
}
