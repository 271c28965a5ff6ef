package turbodos.commands.session;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import turbodos.commands.support.Command;
import turbodos.commands.support.CommandTail;
import turbodos.commands.support.Invocation;
import turbodos.commands.support.WrongForm;
import turbodos.kernel.api.FileReference;
import turbodos.media.cpm.FileName;

/** AUTOLOAD: writes a program that hands one command to the interpreter. */
public final class AutoloadCommand implements Command {
    private static final FileName OUTPUT = FileName.of("AUTOLOAD.AUT");
    /** LD DE,0109H / LD C,100 / CALL 5 / RST 0. The command follows, after its length. */
    private static final byte[] CODE = {0x11, 0x09, 0x01, 0x0E, 100, (byte) 0xCD, 0x05, 0x00, (byte) 0xC7};

    @Override
    public void run(Invocation call, CommandTail tail) {
        if (tail.text().isEmpty()) {
            throw new WrongForm("The command is missing.");
        }
        if (tail.text().indexOf(call.system().shell().separator()) >= 0) {
            throw new WrongForm("Give one command. For several, put them in a DO file.");
        }
        byte[] command = tail.text().getBytes(ISO_8859_1);
        byte[] program = ByteBuffer.allocate(CODE.length + 1 + command.length)
                .put(CODE)
                .put((byte) command.length)
                .put(command)
                .array();
        call.files().write(call.locate(new FileReference(-1, -1, OUTPUT)), program);
        call.say("Auto load file created.");
    }
}
