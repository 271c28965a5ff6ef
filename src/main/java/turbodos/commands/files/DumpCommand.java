package turbodos.commands.files;

import java.util.HexFormat;
import turbodos.commands.support.Command;
import turbodos.commands.support.CommandTail;
import turbodos.commands.support.FileAt;
import turbodos.commands.support.Invocation;
import turbodos.commands.support.ListingOutput;
import turbodos.commands.support.OpenedFile;
import turbodos.commands.support.Wording;
import turbodos.kernel.api.FileCalls;

/** DUMP: a file in hex and ASCII, record by record. */
public final class DumpCommand implements Command {
    private static final int ROW = 16;

    @Override
    public void run(Invocation call, CommandTail tail) {
        ListingOutput out = new ListingOutput(call, tail.expect(1, 1, "L"));
        FileAt file = call.locate(tail.file(0));
        try (OpenedFile in = call.files().open(file)) {
            if (in.records() == 0) {
                out.line(file + " is empty");
            }
            byte[] record = new byte[FileCalls.RECORD];
            int unshown = 0;
            for (int number = 0; number < in.records(); number++) {
                if (in.read(number, record)) {
                    hole(out, unshown, number);
                    show(out, number, record);
                    unshown = number + 1;
                }
            }
            hole(out, unshown, in.records());
        }
    }

    private static void hole(ListingOutput out, int first, int end) {
        if (first < end) {
            out.line("Records " + first + " to " + (end - 1) + " were never written");
        }
    }

    private static void show(ListingOutput out, int number, byte[] record) {
        out.line("Record " + number);
        HexFormat hex = HexFormat.ofDelimiter(" ").withUpperCase();
        for (int row = 0; row < record.length; row += ROW) {
            StringBuilder text = new StringBuilder();
            for (int i = row; i < row + ROW; i++) {
                text.append(record[i] >= ' ' && record[i] <= '~' ? (char) record[i] : '.');
            }
            out.line(Wording.hex(number * FileCalls.RECORD + row, 7) + "  " + hex.formatHex(record, row, row + ROW)
                    + "  " + text);
        }
    }
}
