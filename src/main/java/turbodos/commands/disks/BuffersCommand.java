package turbodos.commands.disks;

import turbodos.commands.support.Command;
import turbodos.commands.support.CommandTail;
import turbodos.commands.support.Invocation;
import turbodos.commands.support.WrongForm;
import turbodos.kernel.api.DiskCalls;
import turbodos.kernel.api.FileCalls;

/** BUFFERS: shows or sets the number and size of the disk buffers. */
public final class BuffersCommand implements Command {
    private static final int LARGEST = 16384;

    @Override
    public void run(Invocation call, CommandTail tail) {
        tail.expect(0, 2, "");
        int count = call.disks().buffers().count();
        int size = call.disks().buffers().size();
        for (String word : tail.words()) {
            String digits = word.substring(word.startsWith("=", 1) ? 2 : 1);
            switch (word.charAt(0)) {
                case 'N' -> count = CommandTail.number(digits, 2, 255, "number of buffers");
                case 'S' -> size = CommandTail.number(digits, FileCalls.RECORD, LARGEST, "buffer size");
                default -> throw new WrongForm(word + " is neither N and a number nor S and a size.");
            }
        }
        if (Integer.bitCount(size) != 1) {
            throw new WrongForm("The buffer size must be a power of two, such as 512 or 1024, not " + size + ".");
        }
        if (!tail.words().isEmpty() && !call.disks().setBuffers(count, size)) {
            throw call.refused(
                    "Cannot have " + count + " buffers of " + size + " bytes",
                    "They must fit in memory, and each must hold a sector.");
        }
        DiskCalls.Buffers now = call.disks().buffers();
        call.say(now.count() + " buffers of " + now.size() + " bytes; " + now.memoryLeft() + " bytes of memory left");
    }
}
