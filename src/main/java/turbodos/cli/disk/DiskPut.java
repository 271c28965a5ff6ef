package turbodos.cli.disk;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import turbodos.kernel.volume.DiskVolume;
import turbodos.kernel.volume.Volume;
import turbodos.machine.disks.DiskLibrary;
import turbodos.media.ByteStore;
import turbodos.media.MediaException;
import turbodos.media.cpm.Attribute;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.FileName;
import turbodos.media.cpm.HostNames;

@Command(name = "put", description = "Copy host files into an image. A last record is filled out with 1AH.")
final class DiskPut extends ImageAction {
    private static final byte END_OF_TEXT = 0x1A;

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "FILE", description = "The host files.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--user", paramLabel = "N", description = "The user area, 0 to 31 (default: 0).")
    int user;

    @Override
    boolean writes() {
        return true;
    }

    @Override
    void run(DiskLibrary library, DiskVolume volume) throws IOException {
        if (user < 0 || user > 31) {
            throw new MediaException("There is no user area " + user + "; they are 0 to 31.");
        }
        Map<FileId, Path> plan = new LinkedHashMap<>();
        for (Path file : files) {
            if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
                throw new MediaException(file + " is not a file that can be read; check the name.");
            }
            if (Files.isSameFile(file, image)) {
                throw new MediaException(file + " is the image itself; leave it out.");
            }
            String host = String.valueOf(file.getFileName());
            Optional<FileName> exact = HostNames.extracted(host);
            FileId id = new FileId(user, exact.orElseGet(() -> HostNames.shortened(host, 0)));
            Path other = plan.put(id, file);
            if (other != null && !other.equals(file)) {
                throw new MediaException(other + " and " + file + " would both be " + id.printable() + "; rename one.");
            }
            if (exact.isEmpty()) {
                out().println(host + " becomes " + id.printable());
            }
        }
        for (Map.Entry<FileId, Path> step : plan.entrySet()) {
            put(volume, step.getValue(), step.getKey());
        }
    }

    /** The file is written under a spare name first, so a failure leaves neither a part of it nor a damaged older one. */
    private void put(Volume volume, Path file, FileId id) throws IOException {
        if (volume.find(id).filter(old -> old.is(Attribute.READ_ONLY)).isPresent()) {
            fail(id.printable() + " is read-only; remove it first with 'turbodos disk rm --force'.");
            return;
        }
        if (Files.size(file) > (long) Volume.MAX_RECORDS * Volume.RECORD) {
            fail(file + " was not copied, since no TurboDOS file can be larger than 134 MB; split it.");
            return;
        }
        int serial = 0;
        FileId draft;
        do {
            draft = new FileId(user, FileName.of("PUT" + serial++ + ".$$$"));
        } while (draft.equals(id) || volume.find(draft).isPresent());
        try {
            Volume.Write result = volume.create(draft, 0) ? fill(volume, file, draft) : Volume.Write.DIRECTORY_FULL;
            if (result == Volume.Write.OK) {
                volume.rename(draft, id);
            } else {
                fail(file + " was not copied, since "
                        + (result == Volume.Write.DISK_FULL ? "it does not fit on the disk" : "the directory is full")
                        + "; remove some files or use a larger format.");
            }
        } finally {
            volume.delete(draft);
        }
    }

    private static Volume.Write fill(Volume volume, Path file, FileId draft) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file), ByteStore.CHUNK)) {
            byte[] record = new byte[Volume.RECORD];
            Volume.Write result = Volume.Write.OK;
            for (int r = 0; result == Volume.Write.OK; r++) {
                int length = in.readNBytes(record, 0, record.length);
                if (length == 0) {
                    break;
                }
                Arrays.fill(record, length, record.length, END_OF_TEXT);
                result = volume.write(draft, r, record);
            }
            return result;
        }
    }
}
