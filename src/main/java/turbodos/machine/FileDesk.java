package turbodos.machine;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import turbodos.kernel.Master;
import turbodos.kernel.Visitor;
import turbodos.kernel.api.Fcb;
import turbodos.kernel.api.FileCalls;
import turbodos.kernel.api.FileFunction;
import turbodos.kernel.api.UserCalls;
import turbodos.kernel.buffers.DiskFault;
import turbodos.kernel.files.DiskAccess;
import turbodos.kernel.files.Faults;
import turbodos.kernel.files.FileManager;
import turbodos.kernel.print.PrintManager;
import turbodos.kernel.volume.Volume;
import turbodos.kernel.volume.VolumeInfo;
import turbodos.media.cpm.Attribute;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.FileInfo;
import turbodos.media.cpm.FileName;

/** The window's work on files. It goes through the file manager like any privileged user's calls, interlocks and all. */
public final class FileDesk {
    private static final int RECORD = FileCalls.RECORD;
    private static final int ENTRY = 32;

    /** Told how much of a long job is done, from 0 to 1. It may throw to cancel the job, which then leaves no trace. */
    @FunctionalInterface
    public interface Progress {
        Progress NONE = done -> {};

        void at(double done);
    }

    @FunctionalInterface
    private interface Work<T> {
        T by(Visitor window) throws IOException;
    }

    private final Master master;

    FileDesk(Master master) {
        this.master = master;
    }

    /** Runs kernel work, and turns a disk error into a sentence. */
    static <T> T reporting(Supplier<T> work) throws IOException {
        try {
            return work.get();
        } catch (DiskFault fault) {
            throw new IOException(Faults.sentence(fault), fault);
        }
    }

    /** Every file of every user area, sorted by user and name. */
    public List<FileInfo> list(int drive) throws IOException {
        return as(0, window -> {
            VolumeInfo info = window.disks().info(drive);
            Map<FileId, FileInfo> files =
                    new TreeMap<>(Comparator.comparingInt(FileId::user).thenComparing(FileId::name));
            Fcb all = new Fcb();
            all.set(0, '?');
            window.caller().drive(drive);
            byte[] record = new byte[RECORD];
            for (int at = window.files().call(FileFunction.SEARCH_FIRST, all, record);
                    at != FileCalls.FAILED;
                    at = window.files().call(FileFunction.SEARCH_NEXT, all, record)) {
                entry(record, at * ENTRY, info)
                        .ifPresent(part -> files.merge(
                                part.id(),
                                part,
                                (a, b) -> new FileInfo(
                                        a.id(),
                                        a.attributes(),
                                        Math.max(a.records(), b.records()),
                                        a.allocated() + b.allocated())));
            }
            return List.copyOf(files.values());
        });
    }

    /** The same for a view that looks again and again: it leaves the buffers and the lamps alone, where it can. */
    public List<FileInfo> glance(int drive) throws IOException {
        Optional<List<FileInfo>> local = reporting(() -> master.lock()
                .call(() -> Optional.ofNullable(master.storage().drive(drive).mount())
                        .map(mount -> mount.volume().list())));
        return local.isEmpty()
                ? list(drive)
                : local.get().stream()
                        .sorted(Comparator.comparingInt(
                                        (FileInfo file) -> file.id().user())
                                .thenComparing(FileInfo::name))
                        .toList();
    }

    /** Writes a file's whole records to a stream; a hole reads as zeros. */
    public void read(int drive, FileId file, OutputStream out, Progress progress) throws IOException {
        as(file.user(), window -> {
            Fcb fcb = Fcb.of(drive, file.name());
            require(
                    window,
                    window.files().call(FileFunction.OPEN, fcb)
                            && window.files().call(FileFunction.SIZE, fcb),
                    file);
            int records = fcb.randomRecord();
            for (int n = 0; n < records; n++) {
                byte[] record = new byte[RECORD];
                window.files().call(FileFunction.READ_RANDOM, fcb.seek(n), record);
                out.write(record);
                progress.at((n + 1.0) / records);
            }
            return true;
        });
    }

    public byte[] read(int drive, FileId file) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        read(drive, file, bytes, Progress.NONE);
        return bytes.toByteArray();
    }

    /** Makes or replaces a file, filling out its last record with Ctrl-Z. A failure leaves any older file as it was. */
    public void write(int drive, FileId file, InputStream in, long length, Progress progress) throws IOException {
        as(file.user(), window -> {
            FileManager files = window.files();
            Fcb old = Fcb.of(drive, file.name());
            int attributes = files.call(FileFunction.OPEN, old)
                    ? old.attributes() & ~Attribute.ARCHIVED.bit() & ~Attribute.READ_ONLY.bit()
                    : 0;
            Fcb draft = unusedName(files, drive).withAttributes(attributes);
            require(window, files.call(FileFunction.CREATE, draft), file);
            boolean done = false;
            try {
                long written = 0;
                for (byte[] part = in.readNBytes(RECORD); part.length > 0; part = in.readNBytes(RECORD)) {
                    byte[] record = Arrays.copyOf(part, RECORD);
                    Arrays.fill(record, part.length, RECORD, (byte) 0x1A);
                    require(window, files.call(FileFunction.WRITE, draft, record) == FileCalls.OK, file);
                    written += part.length;
                    progress.at(Math.min(1.0, (double) written / Math.max(1, length)));
                }
                done = require(
                        window,
                        files.call(
                                FileFunction.REPLACE,
                                Fcb.of(drive, draft.name()).renamingTo(file.name())),
                        file);
            } finally {
                if (!done) {
                    files.call(FileFunction.DELETE, draft);
                }
            }
            return true;
        });
    }

    public void write(int drive, FileId file, byte[] bytes) throws IOException {
        write(drive, file, new ByteArrayInputStream(bytes), bytes.length, Progress.NONE);
    }

    public void delete(int drive, FileId file) throws IOException {
        call(file, FileFunction.DELETE, Fcb.of(drive, file.name()));
    }

    public void rename(int drive, FileId file, FileName to) throws IOException {
        call(file, FileFunction.RENAME, Fcb.of(drive, file.name()).renamingTo(to));
    }

    public void setAttributes(int drive, FileId file, int attributes) throws IOException {
        call(file, FileFunction.SET_ATTRIBUTES, Fcb.of(drive, file.name()).withAttributes(attributes));
    }

    /** Queues a file for printing, as QUEUE does. */
    public void print(int drive, FileId file, int queue) throws IOException {
        as(
                file.user(),
                window -> require(
                        window,
                        PrintManager.queue(
                                master.printing(),
                                window.caller(),
                                window.files(),
                                Fcb.of(drive, file.name()),
                                queue,
                                false),
                        file));
    }

    private void call(FileId file, FileFunction function, Fcb fcb) throws IOException {
        if (file.name().isWild()) {
            throw new IOException(
                    file.name() + " has a question mark in its name, which would stand for other files too.");
        }
        as(file.user(), window -> require(window, window.files().call(function, fcb), file));
    }

    private <T> T as(int user, Work<T> work) throws IOException {
        Visitor window = new Visitor(master, "the window", DiskAccess.Manner.IMMEDIATE);
        window.caller().user(user);
        window.caller().signals().enter();
        try {
            return work.by(window);
        } catch (DiskFault fault) {
            throw new IOException(Faults.sentence(fault), fault);
        } finally {
            window.files().release();
            window.caller().signals().leave();
        }
    }

    private static boolean require(Visitor window, boolean done, FileId file) throws IOException {
        String reason = window.caller().takeRefusal();
        if (!done) {
            throw new IOException(
                    reason.isEmpty() ? file.name() + " is not on the disk, or is larger than a file can be." : reason);
        }
        return true;
    }

    private static Fcb unusedName(FileCalls files, int drive) {
        for (int n = 0; ; n++) {
            FileName name = FileName.of("-NEW" + n + ".$$$");
            if (!files.call(FileFunction.SIZE, Fcb.of(drive, name))) {
                return Fcb.of(drive, name);
            }
        }
    }

    /** One directory entry, as if it were a whole file. */
    private static Optional<FileInfo> entry(byte[] record, int at, VolumeInfo info) {
        int user = record[at] & 0xFF;
        if (user > UserCalls.LOGGED_OFF || (record[at + Fcb.EX] & 0xFF) > 31) {
            return Optional.empty();
        }
        int width = info.blocks() > 256 ? 2 : 1;
        long blocks = IntStream.range(0, 16 / width)
                .filter(i -> (record[at + Fcb.MAP + i * width] | record[at + Fcb.MAP + i * width + width - 1]) != 0)
                .count();
        int records = ((record[at + Fcb.S2] & 0xFF) * 32 + record[at + Fcb.EX]) * Volume.EXTENT
                + (record[at + Fcb.RC] & 0xFF);
        return Optional.of(new FileInfo(
                new FileId(user, FileName.at(record, at + Fcb.NAME)),
                Attribute.maskAt(record, at + Fcb.NAME),
                records,
                blocks * info.blockSize()));
    }
}
