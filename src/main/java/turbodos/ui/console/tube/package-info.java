/**
 * The picture of a cathode-ray tube, computed in software so that it needs no GPU. Knows no toolkit.
 *
 * <p>A {@link turbodos.ui.console.tube.Tube} is made for one size in device pixels and one
 * {@link turbodos.ui.console.tube.Look}, and belongs to one thread. Cells become light on a flat raster ({@code Glyphs}),
 * light spreads ({@code Glow}), the raster is bent by a table ({@code Glass}), and brightness becomes colour, scanlines
 * included ({@code Phosphor}). Glyphs are fitted to whole pixels at each size, never scaled afterwards.
 */
@NullMarked
package turbodos.ui.console.tube;

import org.jspecify.annotations.NullMarked;
