package turbodos.kernel.net;

import java.util.HexFormat;

/** Takes Telnet's commands out of a client's bytes, and makes its three forms of Return one. */
final class TelnetDecoder {
    static final int IAC = 255;
    static final int NOTHING = -1;
    static final int INTERRUPT = -2;

    /** WILL ECHO, WILL SUPPRESS-GO-AHEAD and DO SUPPRESS-GO-AHEAD: a character at a time, echoed by us. */
    static final byte[] GREETING = HexFormat.of().parseHex("fffb01fffb03fffd03");

    private static final int SUBNEGOTIATION_END = 240;
    private static final int BREAK = 243;
    private static final int INTERRUPT_PROCESS = 244;
    private static final int SUBNEGOTIATION = 250;

    private enum State {
        DATA,
        AFTER_RETURN,
        COMMAND,
        OPTION,
        INSIDE,
        INSIDE_COMMAND
    }

    private State state = State.DATA;

    /** The key that a byte completes, {@link #NOTHING} or {@link #INTERRUPT}. Options go unanswered, and so stay off. */
    int decode(int b) {
        State was = state;
        state = switch (was) {
            case DATA, AFTER_RETURN -> b == IAC ? State.COMMAND : b == '\r' ? State.AFTER_RETURN : State.DATA;
            case COMMAND ->
                b == SUBNEGOTIATION ? State.INSIDE : b > SUBNEGOTIATION && b < IAC ? State.OPTION : State.DATA;
            case OPTION -> State.DATA;
            case INSIDE -> b == IAC ? State.INSIDE_COMMAND : State.INSIDE;
            case INSIDE_COMMAND -> b == SUBNEGOTIATION_END ? State.DATA : State.INSIDE;
        };
        if (was == State.COMMAND) {
            return b == IAC ? b : b == BREAK || b == INTERRUPT_PROCESS ? INTERRUPT : NOTHING;
        }
        if (was == State.AFTER_RETURN && (b == 0 || b == '\n')) {
            return NOTHING;
        }
        return (was == State.DATA || was == State.AFTER_RETURN) && b != IAC ? b : NOTHING;
    }
}
