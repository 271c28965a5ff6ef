package turbodos.cli.disk;

import picocli.CommandLine.Command;
import turbodos.kernel.volume.DiskVolume;
import turbodos.machine.disks.DiskLibrary;
import turbodos.machine.disks.DiskReport;
import turbodos.media.Disk;

@Command(name = "check", description = "Report crossed, lost, out-of-range and unreadable blocks. It changes nothing.")
final class DiskCheck extends ImageAction {
    @Override
    void run(DiskLibrary library, DiskVolume volume) {
        Disk disk = volume.disk();
        DiskReport report = DiskReport.of(disk);
        report.faults().forEach(out()::println);
        report.notes().forEach(note -> out().println("note: " + note));
        if (report.clean()) {
            out().println(disk.name() + " is clean (" + disk.layout().name() + ").");
        } else {
            out().flush();
            fail(disk.name() + " has " + report.faults().size()
                    + (report.faults().size() == 1 ? " fault" : " faults") + " as "
                    + disk.layout().name() + "; 'turbodos disk get --all' takes out what can be read.");
        }
    }
}
