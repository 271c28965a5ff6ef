package turbodos.cli.disk;

import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import turbodos.kernel.volume.DiskVolume;
import turbodos.kernel.volume.Volume;
import turbodos.machine.disks.DiskLibrary;
import turbodos.media.cpm.Attribute;
import turbodos.media.cpm.FileInfo;
import turbodos.media.cpm.HostNames;

@Command(name = "ls", description = "List an image's files.")
final class DiskLs extends ImageAction {
    @Option(names = "--tsv", description = "Only user, name, bytes and attributes, separated by tabs.")
    boolean tsv;

    @Override
    void run(DiskLibrary library, DiskVolume volume) {
        warnOfDoubts(volume);
        List<FileInfo> files = sorted(volume);
        for (FileInfo file : files) {
            String line = String.format(
                    Locale.ROOT,
                    tsv ? "%d\t%s\t%d\t%s" : "%2d:%-12s %9d  %s",
                    file.id().user(),
                    HostNames.printable(file.name()),
                    (long) file.records() * Volume.RECORD,
                    Attribute.letters(file.attributes()));
            out().println(tsv ? line : line.stripTrailing());
        }
        if (!tsv) {
            out().println(files.size() + (files.size() == 1 ? " file, " : " files, ")
                    + volume.info().freeBytes() / 1024 + "K free, "
                    + volume.info().format());
        }
    }
}
