package lamp.io.internal.format;

import java.util.List;

/**
 * What became of a column or a variant.
 *
 * @param number its position, from 1
 * @param name its name
 * @param role one of the words that the public API lists
 * @param detail a short remark, which may be empty
 * @param items the names of the items made from it
 */
public record ColumnSummary(
    int number, String name, String role, String detail, List<String> items) {}
