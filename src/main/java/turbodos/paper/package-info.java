/**
 * Bytes to pages, with no toolkit.
 *
 * <p>A {@link turbodos.paper.Printout} is one job as a dot-matrix printer would set it. It takes the bytes in pieces of
 * any size, belongs to one thread, and hands out lines that never change. No input makes it throw.
 * {@link turbodos.paper.PdfExport} alone touches PDFBox, so nothing of that is loaded until a PDF is wanted.
 *
 * <p>The {@link turbodos.paper.Tray} keeps finished jobs, byte for byte, in a folder. It is safe for any thread, and its
 * methods do I/O.
 */
@NullMarked
package turbodos.paper;

import org.jspecify.annotations.NullMarked;
