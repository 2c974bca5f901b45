package lamp.report.internal.content;

/** One fact of a summary, in plain words that are not yet escaped. */
public record Line(String label, String text) {}
