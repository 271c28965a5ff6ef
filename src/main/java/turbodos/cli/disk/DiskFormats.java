package turbodos.cli.disk;

import java.util.Locale;
import picocli.CommandLine.Command;
import turbodos.machine.disks.DiskLibrary;
import turbodos.media.Layout;
import turbodos.media.Layouts;

@Command(
        name = "formats",
        description = "List the layouts: the built-in ones, and those in the data folder's diskdefs file.")
final class DiskFormats extends DiskAction {
    @Override
    void run(DiskLibrary library) {
        Layouts layouts = library.layouts();
        for (Layout layout : layouts.all()) {
            String geometry = layout.tracks() + " x " + layout.sectorsPerTrack() + " x " + layout.sectorSize();
            out().println(String.format(
                    Locale.ROOT,
                    "%-16s %17s %8dK  %s",
                    layout.name(),
                    geometry,
                    (long) layout.blocks() * layout.blockSize() / 1024,
                    layout.description()));
        }
        layouts.problems().forEach(problem -> warn(problem + "."));
    }
}
