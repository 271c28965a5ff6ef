package turbodos.cli.disk;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import turbodos.kernel.volume.DiskVolume;
import turbodos.kernel.volume.VolumeInfo;
import turbodos.machine.disks.DiskLibrary;
import turbodos.media.AmbiguousFormat;
import turbodos.media.Disk;
import turbodos.media.Layout;
import turbodos.media.file.HostStore;

@Command(name = "info", description = "Say what an image is, and why its layout was chosen.")
final class DiskInfo extends ImageAction {
    private static final int RUNNERS_UP = 4;

    @Option(names = "--remember", description = "Confirm the layout, so that this image always opens with it.")
    boolean remember;

    @Override
    void run(DiskLibrary library) throws IOException {
        try {
            super.run(library);
        } catch (AmbiguousFormat e) {
            for (AmbiguousFormat.Candidate candidate : e.candidates()) {
                row("Candidate", candidate.layout().name() + ": " + candidate.reason());
            }
            throw e;
        }
    }

    @Override
    void run(DiskLibrary library, DiskVolume volume) throws IOException {
        Disk disk = volume.disk();
        Layout layout = disk.layout();
        VolumeInfo info = volume.info();
        if (remember) {
            library.remember(image, layout);
        }
        row(
                "Format",
                layout.name() + " (" + layout.description() + ")" + (disk.guessed() && !remember ? ", a guess" : ""));
        row("Found", disk.explanation());
        row(
                "Geometry",
                layout.tracks() + " tracks of " + layout.sectorsPerTrack() + " x " + layout.sectorSize() + " bytes, "
                        + layout.reservedTracks() + " reserved");
        row(
                "Blocks",
                info.blocks() + " of " + info.blockSize() / 1024 + "K, " + info.freeBytes() / 1024 + "K free of "
                        + info.capacity() / 1024 + "K");
        row(
                "Directory",
                info.entries() + " entries, " + info.freeEntries() + " free; files: "
                        + volume.list().size());
        if (!info.label().isEmpty()) {
            row("Label", info.label().replaceAll("\\p{Cntrl}", "?"));
        }
        disk.protection()
                .filter(reason -> !reason.equals(HostStore.ASKED) && !(remember && disk.guessed()))
                .ifPresent(reason -> row("Protected", reason));
        volume.damage().ifPresent(damage -> row("Protected", damage));
        library.original(image).ifPresent(original -> row("Original", original.toString()));
        library.rank(image).stream()
                .filter(trial -> !trial.layout().name().equals(layout.name()))
                .limit(RUNNERS_UP)
                .forEach(trial -> row(
                        trial.plausible() ? "Less likely" : "Rejected",
                        trial.layout().name() + ": " + trial.reason()));
    }

    private void row(String title, String text) {
        out().printf("%-13s%s%n", title + ":", text);
    }
}
