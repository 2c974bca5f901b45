package lamp.io.internal.saved;

import java.nio.file.Path;
import java.util.List;
import lamp.io.internal.source.EarlierStudy;
import lamp.io.internal.source.Options;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Text;
import org.jspecify.annotations.Nullable;

/**
 * A file of patterns, and what it says of the study in which they were found.
 *
 * @param test the id of the test that found them
 * @param stratified whether that was within strata
 */
public record PatternFile(
    Source source,
    List<SavedPattern> leads,
    List<SavedPattern> patterns,
    EarlierStudy study,
    @Nullable String test,
    boolean stratified,
    boolean eachClass) {

  /** Reads JSON, which starts with a brace, or else typed patterns. */
  public static PatternFile read(Path file) {
    ReadContext context = new ReadContext(new Options());
    Text text = Text.of(context.open(file), context);
    if (!text.sample().isEmpty() && text.sample().get(0).stripLeading().startsWith("{")) {
      return ResultJson.read(text);
    }
    return new PatternFile(
        text.source(), List.of(), TypedPatterns.read(text), EarlierStudy.NONE, null, false, false);
  }
}
