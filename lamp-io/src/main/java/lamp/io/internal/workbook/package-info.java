/**
 * The cells of an xlsx workbook (ECMA-376, transitional or strict), as rows of text. Depends on the
 * packages {@code table} and {@code source}, and on Aalto for XML.
 *
 * <p>fastexcel-reader cannot do this exactly. It hides a formula's declared type, without which one
 * that was never calculated looks like one whose result is empty text, and an error looks like
 * text. It also fails on strict workbooks and on dates stored as text.
 */
@NullMarked
package lamp.io.internal.workbook;

import org.jspecify.annotations.NullMarked;
