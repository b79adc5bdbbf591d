/**
 * Internal: one column of results over two axes, with a game in each cell. Any of it may change.
 *
 * <p>Read {@link teamwork.analysis.internal.maps.GameMap} first: it sorts the rows into the cells of a {@link
 * teamwork.analysis.internal.maps.Grid}. {@link teamwork.analysis.internal.maps.Borders} finds where the predicted regime changes.
 * In this package a <em>cell</em> is a cell of the map, and has nothing to do with the kernel's.
 */
@NullMarked
package teamwork.analysis.internal.maps;

import org.jspecify.annotations.NullMarked;
