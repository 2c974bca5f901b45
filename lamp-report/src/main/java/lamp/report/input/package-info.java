/** What a report needs to know of the files behind a data set. Depends on {@code lamp.api}. */
@NullMarked
package lamp.report.input;

import org.jspecify.annotations.NullMarked;
