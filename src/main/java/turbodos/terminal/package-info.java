/**
 * Bytes to an 80x24 screen, with no toolkit.
 *
 * <p>{@link turbodos.terminal.Terminal} is the only mutable class that others see. One thread writes to it and any
 * thread may take a {@link turbodos.terminal.ScreenSnapshot}, which never changes. Inside, the {@code Decoder} splits
 * the stream into characters, controls and escape sequences, a {@code Dialect} says what they mean on one make of
 * terminal, and the {@code Screen} holds the cells. The terminal's monitor guards all three; listeners are called
 * outside it. No byte sequence throws, and an unknown one is dropped.
 */
@NullMarked
package turbodos.terminal;

import org.jspecify.annotations.NullMarked;
