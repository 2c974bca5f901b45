/**
 * Holds this version against each release that the root pom's {@code lamp.releases} names: its
 * public classes, programs that were compiled against it, and the answers of its commands.
 */
package lamp.it.compatibility;
