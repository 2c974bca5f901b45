/** The benchmark command. It uses LAMP as a user does, through bin/lamp and the public API. */
@NullMarked
package lamp.benchmark;

import org.jspecify.annotations.NullMarked;
