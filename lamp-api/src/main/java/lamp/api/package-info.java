/**
 * The two plugin interfaces, {@link lamp.api.ItemsetMiner} and {@link lamp.api.RootSearch}, the
 * data types they share, and plugin lookup. Depends on no other part of LAMP.
 *
 * <p>The bundled miners are built from the same blocks that any plugin may use: {@link
 * lamp.api.Workers}, {@link lamp.api.Members}, {@link lamp.api.CountingCollector}, {@link
 * lamp.api.RowFinder} and {@link lamp.api.ShardProjection}.
 */
@NullMarked
package lamp.api;

import org.jspecify.annotations.NullMarked;
