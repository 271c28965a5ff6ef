package turbodos.commands.support;

import turbodos.kernel.api.SystemCalls;

/** Where a listing goes: the console, or with option L the printer. */
public final class ListingOutput {
    private static final int TAB = 8;

    private final SystemCalls system;
    private final boolean printed;
    private int column;

    public ListingOutput(Invocation call, CommandOptions options) {
        this.system = call.system();
        this.printed = options.has('L');
    }

    public boolean printed() {
        return printed;
    }

    public void line(String text) {
        for (int i = 0; i < text.length(); i++) {
            write(text.charAt(i));
        }
        write('\n');
    }

    /** Writes a character; a newline stands for CR LF. */
    public void write(char character) {
        if (character == '\t' && printed) {
            do {
                write(' ');
            } while (column % TAB != 0);
            return;
        }
        if (character == '\n') {
            send('\r');
        }
        send(character);
        column = character == '\n' || character == '\r' ? 0 : column + 1;
    }

    /** Ends the line, unless it is empty. */
    public void endLine() {
        if (column > 0) {
            write('\n');
        }
    }

    private void send(char character) {
        if (printed) {
            system.printing().print(character);
        } else {
            system.console().write(character);
        }
    }
}
