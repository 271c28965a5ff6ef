package turbodos.ui.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import turbodos.kernel.api.FileCalls;
import turbodos.kernel.api.FileReference;
import turbodos.machine.DriveView;
import turbodos.machine.Workstation;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.FileInfo;
import turbodos.ui.common.Widgets;
import turbodos.z80.asm.Assembler;
import turbodos.z80.asm.AssemblyError;

/**
 * A file on a certain disk, in whichever drive that is. Nothing here is for the JavaFX thread.
 *
 * @param disk its host path, or else its name or link
 */
record DiskFile(Workstation workstation, String disk, FileId id) {
    static final int LARGEST = 1 << 20;

    static DiskFile in(Workstation workstation, int drive, FileId id) {
        return new DiskFile(workstation, diskOf(workstation.drives().views().get(drive)), id);
    }

    private static String diskOf(DriveView view) {
        return view.path()
                .map(Path::toString)
                .or(() -> view.contents().map(DriveView.Contents::name))
                .orElse(view.link());
    }

    private Optional<DriveView> holder() {
        return workstation.drives().views().stream()
                .filter(view -> !view.empty() && diskOf(view).equals(disk))
                .findFirst();
    }

    boolean inReach() {
        return holder().isPresent();
    }

    int drive() throws IOException {
        return holder().orElseThrow(
                        () -> new IOException(disk + " is in no drive. Put it back in any drive, and try again."))
                .number();
    }

    /** As a command would name it. */
    String reference() throws IOException {
        return new FileReference(id.user(), drive(), id.name()).toString();
    }

    /** Empty if there is no such file. */
    Optional<byte[]> read() throws IOException {
        int drive = drive();
        Optional<FileInfo> info = workstation.files().glance(drive).stream()
                .filter(file -> file.id().equals(id))
                .findFirst();
        if (info.isPresent() && (long) info.get().records() * FileCalls.RECORD > LARGEST) {
            throw new IOException(id.name() + " is larger than the editor's limit of " + Widgets.size(LARGEST)
                    + ". Use TYPE or DUMP, or save it on the host.");
        }
        return info.isEmpty()
                ? Optional.empty()
                : Optional.of(workstation.files().read(drive, id));
    }

    /** It is on the image, and not only in the buffers, when this returns. */
    void write(byte[] bytes) throws IOException {
        int drive = drive();
        workstation.files().write(drive, id, bytes);
        workstation.drives().flush(drive);
    }

    /** The file that a name in this file's text stands for. */
    Optional<DiskFile> beside(String name) {
        return FileReference.parse(name).filter(file -> !file.name().isWild()).map(file -> {
            FileId other = new FileId(file.user() < 0 ? id.user() : file.user(), file.name());
            return file.drive() < 0 ? new DiskFile(workstation, disk, other) : in(workstation, file.drive(), other);
        });
    }

    /** What ZASM would say of this source. */
    List<AssemblyError> errors(byte[] source) {
        return Assembler.assemble(
                        id.name().toString(), source, name -> beside(name).flatMap(DiskFile::included))
                .errors();
    }

    /** Through the file manager, so that a global file of user 0 is found as ZASM finds it. */
    private Optional<byte[]> included() {
        try {
            return Optional.of(workstation.files().read(drive(), id));
        } catch (IOException missing) {
            return Optional.empty();
        }
    }
}
