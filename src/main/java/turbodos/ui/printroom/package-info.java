/**
 * The print room: printers and queues as they are now, the paper, and the tray of finished jobs.
 *
 * <p>Bytes are set into lines off the JavaFX thread, and only the lines that are new reach the {@code PaperView}. Every
 * order to a printer or a queue goes through the workstation, by the same code as PRINTER and QUEUE.
 */
@NullMarked
package turbodos.ui.printroom;

import org.jspecify.annotations.NullMarked;
