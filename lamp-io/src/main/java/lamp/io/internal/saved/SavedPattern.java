package lamp.io.internal.saved;

import java.util.List;
import lamp.stats.Hypothesis;

/**
 * A pattern as its file gives it.
 *
 * @param places for a typed pattern, the line and character of each item, as a message starts
 * @param span for a region that is known only by its first and last item, its length; else 0
 */
public record SavedPattern(Hypothesis hypothesis, List<String> places, int span) {}
