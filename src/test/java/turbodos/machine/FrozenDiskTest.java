package turbodos.machine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import turbodos.commands.CommandBench;
import turbodos.machine.disks.DiskReport;
import turbodos.media.Disk;
import turbodos.media.TestDisks;
import turbodos.media.cpm.FileInfo;
import turbodos.media.cpm.FileName;

/** What release 1.0 put on disks still works, and what a later one put there is refused and left alone. */
class FrozenDiskTest extends CommandBench {
    private Disk insert(char drive, byte[] image) throws IOException {
        rig.workstation.drives().insert(drive - 'A', Files.write(home.resolve("frozen.img"), image), null, false);
        return Disk.inMemory("frozen", image, TestDisks.layout("turbodos-5-ds40"));
    }

    private static int after(String signature, byte[] bytes) {
        return new String(bytes, ISO_8859_1).indexOf(signature) + signature.length();
    }

    @Test
    void theLabelAndTheMapAreCurrent() throws IOException {
        Disk disk = insert('B', Frozen.systemDisk());
        assertThat(DiskReport.of(disk)).isEqualTo(new DiskReport(List.of(), List.of()));
        assertThat(disk.survey().label().orElseThrow().layout())
                .isEqualTo(disk.layout().fingerprint());
        assertThat(ok("DIR B:")).contains("FROZEN");
        assertThat(rig.text("3B:LETTER.TXT")).contains("Dear reader");
    }

    @Test
    void itBootsWithItsPatchesAndRunsItsAutoloadFileAndItsFifo() throws IOException {
        insert('A', Frozen.systemDisk());
        rig.workstation.coldStart(false);
        assertThat(rig.start(null).idle().console()).contains("Made by release 1.0.");
        assertThat(ok("AUTOLOAD.AUT\\RECEIVE MAIL")).contains("7 buffers", "STILL HERE");
    }

    @Test
    void everyStubStillNamesACommand() throws IOException {
        insert('B', Frozen.systemDisk());
        List<String> stubs = rig.files('B').stream()
                .map(FileInfo::name)
                .filter(name -> name.type().equals("COM"))
                .map(FileName::stem)
                .toList();
        assertThat(stubs).hasSizeGreaterThan(30);
        for (String stub : stubs) {
            assertThat(rig.run("B:" + stub + " ;!").console()).doesNotContain("<--");
        }
    }

    @Test
    void aNewerLabelMakesTheDiskReadOnly() throws IOException {
        byte[] image = Frozen.systemDisk();
        image[after("tdws\0", image)] = 99;
        insert('B', image);
        assertThat(fails("COPY READ.ME B:NEW")).contains("newer release");
        rig.close();
        assertThat(home.resolve("frozen.img")).hasBinaryContent(image);
    }

    @Test
    void aNewerStubOrSystemIsRefused() throws IOException {
        insert('B', Frozen.systemDisk());
        byte[] stub = rig.bytes("B:DIR.COM");
        stub[9] = 99;
        rig.put("B:DIR.COM", stub);
        assertThat(fails("B:DIR")).contains("newer release");

        byte[] system = rig.bytes("B:OSMASTER.SYS");
        system[after("TDSYS", system)] = 99;
        rig.workstation.drives().eject(1);
        rig.put("A:OSMASTER.SYS", system);
        rig.workstation.coldStart(false);
        assertThat(rig.workstation.boot()).get().asString().contains("newer release");
        assertThat(rig.bytes("A:OSMASTER.SYS")).isEqualTo(system);
    }

    @Test
    void aFolderKeepsItsLabelAndAttributes() throws IOException {
        rig.workstation.drives().insert(2, Frozen.copy("folder", home), null, false);
        assertThat(ok("DIR C:\\SHOW C:LETTER.TXT")).contains("PAPERS", "shared, global");
    }

    @Test
    void aFolderWithNewerNotesIsRefused() throws IOException {
        Path folder = Frozen.copy("folder", home);
        Path notes = Frozen.fromTheFuture(folder.resolve(".turbodos"), "turbodos-folder ");
        assertThatThrownBy(() -> rig.workstation.drives().insert(2, folder, null, false))
                .hasMessageContaining("newer release");
        assertThat(notes).content().startsWith("turbodos-folder 99");
    }
}
