/**
 * lamp.py's command line, procedure and layout, behind {@link lamp.classic.Classic}. It uses the
 * public classes of lamp-api, lamp-stats and lamp-io, and only the command line depends on it.
 */
@NullMarked
package lamp.classic;

import org.jspecify.annotations.NullMarked;
