package lamp.io.internal.format;

import lamp.io.internal.source.Source;

/**
 * The data file, parsed.
 *
 * @param source its bytes
 * @param format the format that it turned out to have
 * @param encoding the name of its character encoding, or "binary"
 * @param parsed its rows
 */
public record DataFile(Source source, InputFormat format, String encoding, Parsed parsed) {}
