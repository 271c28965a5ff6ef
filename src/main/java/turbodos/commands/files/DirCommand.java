package turbodos.commands.files;

import java.time.LocalDateTime;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import turbodos.commands.support.Command;
import turbodos.commands.support.CommandTail;
import turbodos.commands.support.FileAt;
import turbodos.commands.support.Invocation;
import turbodos.commands.support.ListingOutput;
import turbodos.commands.support.Wording;
import turbodos.kernel.api.Fcb;
import turbodos.kernel.volume.VolumeInfo;
import turbodos.media.cpm.FileName;

/** DIR: the label, the room, and the files in sorted columns. */
public final class DirCommand implements Command {
    private static final int COLUMNS = 4;

    @Override
    public void run(Invocation call, CommandTail tail) {
        ListingOutput out = new ListingOutput(call, tail.expect(0, 1, "L"));
        FileAt pattern = call.locate(tail.reference(0)).orAll();
        VolumeInfo disk = call.disks().info(pattern.drive());
        Map<FileName, Long> sizes = new TreeMap<>();
        call.files()
                .search(
                        pattern,
                        entry ->
                                sizes.put(entry.name(), sizes.getOrDefault(entry.name(), 0L) + allocated(entry, disk)));
        long total = 0;
        for (long size : sizes.values()) {
            total += size;
        }
        LocalDateTime now = call.system().users().now();
        out.line(Wording.left(disk.label().isEmpty() ? "(no label)" : Wording.visible(disk.label()), 20)
                + Wording.left(Wording.date(now) + " " + Wording.time(now), 39)
                + Wording.right(disk.freeBytes() / 1024 + "K free", 20));
        out.line(Wording.left(pattern.toString(), 20)
                + Wording.left(Wording.count(sizes.size(), "file"), 39)
                + Wording.right(Wording.kilobytes(total) + " shown", 20));
        StringJoiner row = new StringJoiner("  ");
        int shown = 0;
        for (Map.Entry<FileName, Long> file : sizes.entrySet()) {
            String name = Wording.visible(file.getKey().toString());
            row.add(name + " " + Wording.right(Wording.kilobytes(file.getValue()), 17 - name.length()));
            shown++;
            if (shown % COLUMNS == 0 || shown == sizes.size()) {
                out.line(row.toString());
                row = new StringJoiner("  ");
            }
        }
    }

    /** The bytes in the blocks that a directory entry names. */
    private static long allocated(Fcb entry, VolumeInfo disk) {
        int width = disk.blocks() > 256 ? 2 : 1;
        long bytes = 0;
        for (int at = Fcb.MAP; at < Fcb.CR; at += width) {
            if (entry.get(at) != 0 || entry.get(at + width - 1) != 0) {
                bytes += disk.blockSize();
            }
        }
        return bytes;
    }
}
