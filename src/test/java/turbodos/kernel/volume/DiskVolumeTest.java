package turbodos.kernel.volume;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static turbodos.media.TestDisks.cache;
import static turbodos.media.TestDisks.get;
import static turbodos.media.TestDisks.id;
import static turbodos.media.TestDisks.layout;
import static turbodos.media.TestDisks.mount;
import static turbodos.media.TestDisks.noise;
import static turbodos.media.TestDisks.over;
import static turbodos.media.TestDisks.prose;
import static turbodos.media.TestDisks.put;
import static turbodos.media.TestDisks.unlabelled;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import turbodos.kernel.buffers.BufferCache;
import turbodos.kernel.buffers.DiskFault;
import turbodos.machine.disks.DiskReport;
import turbodos.media.Disk;
import turbodos.media.Layout;
import turbodos.media.WatchedStore;
import turbodos.media.container.TestImages;
import turbodos.media.cpm.DirEntry;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.FileInfo;

class DiskVolumeTest {
    private static final Layout IBM = layout("ibm-3740");
    private static final Layout TURBO = layout("turbodos-8-dsdd");
    private static final FileId FILE = id("FILE.DAT");

    private final byte[] record = new byte[128];

    private static DiskVolume remount(byte[] image, Layout layout) {
        return mount(Disk.inMemory("again", image, layout));
    }

    @Test
    void holesReadAsCpmReportsThem() {
        DiskVolume volume = mount(Disk.blank("x", TURBO));
        volume.create(FILE, 0);
        for (int r : new int[] {0, 100, 700, Volume.MAX_RECORDS - 1}) {
            volume.write(FILE, r, noise(r, 1));
        }
        assertThat(IntStream.of(50, 101, 300, 700, 701).mapToObj(r -> volume.read(FILE, r, record)))
                .containsExactly(
                        Volume.Read.UNWRITTEN,
                        Volume.Read.UNWRITTEN,
                        Volume.Read.NO_EXTENT,
                        Volume.Read.OK,
                        Volume.Read.UNWRITTEN);
        assertThat(IntStream.of(0, 2, 5, 8191).map(extent -> volume.recordsIn(FILE, extent)))
                .containsExactly(101, -1, 61, 128);
        volume.flush();
        assertThat(remount(volume.disk().bytes(), TURBO)
                        .find(FILE)
                        .orElseThrow()
                        .records())
                .isEqualTo(Volume.MAX_RECORDS);
    }

    @Test
    void aNewFileIsWrittenWithoutReadingAndLoadedInOneTransfer() {
        BufferCache cache = cache(8);
        DiskVolume volume = new DiskVolume(0, Disk.blank("x", TURBO), cache);
        long mounted = cache.snapshot().totals().reads();
        put(volume, FILE, noise(1, 400));
        assertThat(volume.load(FILE, 500)).isEqualTo(noise(1, 400));
        assertThat(cache.snapshot().totals().reads()).isEqualTo(mounted + 1);
    }

    @Test
    void theMapGivesUpItsEntriesAndTheLabelDoesNot() {
        DiskVolume volume = mount(Disk.blank("x", IBM));
        volume.setLabel("GAMES");
        int files = 0;
        while (volume.create(id("F" + files), 0)) {
            files++;
        }
        volume.flush();
        assertThat(files).isEqualTo(63);
        assertThat(DiskReport.of(volume.disk()).notes())
                .singleElement()
                .asString()
                .contains("no allocation map");
        volume.delete(id("F62"));
        volume.delete(id("F61"));
        volume.flush();
        assertThat(DiskReport.of(volume.disk())).isEqualTo(new DiskReport(List.of(), List.of()));
        assertThat(remount(volume.disk().bytes(), IBM).info().label()).isEqualTo("GAMES");
    }

    @Test
    void aStaleMapIsNoticedAndNeverTrusted() {
        DiskVolume volume = mount(Disk.blank("x", TURBO));
        put(volume, FILE, noise(1, 32));
        volume.flush();
        byte[] image = volume.disk().bytes();
        // Another system moves the file's second block.
        image[
                volume.disk().survey().directory().slotOf(FILE, 0) * 32
                        + 16
                        + (TURBO.parameters().wide() ? 2 : 1)] = 99;
        DiskVolume again = remount(image, TURBO);
        assertThat(again.allocation().stream()).containsExactly(0, 1, 2, 3, 4, 99);
        assertThat(DiskReport.of(again.disk()).notes())
                .singleElement()
                .asString()
                .contains("stale");
        assertThat(again.rebuildMap()).isEqualTo(new DiskVolume.MapChange(1, 1));
        assertThat(again.rebuildMap()).isEqualTo(new DiskVolume.MapChange(0, 0));
    }

    @Test
    void aForeignDiskGetsNoLabelAndANewerLabelIsLeftAlone() {
        assertThat(Disk.inMemory("x", TestImages.sample(IBM), IBM).survey().label())
                .isEmpty();
        byte[] image = Disk.blank("x", TURBO).bytes();
        image[6] = 2;
        assertThat(remount(image, TURBO).damage().orElseThrow()).contains("newer release");
    }

    @Test
    void theLabelsBytesStayAsTheManualGivesThem() {
        DiskVolume volume = mount(Disk.blank("x", IBM));
        volume.setLabel("WORK");
        assertThat(HexFormat.of().formatHex(volume.disk().bytes(), 6656, 6656 + 34))
                .isEqualTo("e57464777300014e0a26d30000000000574f524b202020202020200100000000e503");
    }

    @Test
    void aShortImageLacksOnlyFreeSpaceOrIsDamaged() {
        byte[] image = TestImages.sample(IBM);
        DiskVolume whole = remount(Arrays.copyOf(image, 56_576), IBM);
        whole.raw().readRecord(1900, record);
        assertThat(record).containsOnly(0xE5);
        put(whole, FILE, noise(1, 300));
        whole.flush();
        assertThat(get(remount(whole.disk().bytes(), IBM), FILE)).isEqualTo(noise(1, 300));

        DiskVolume cut = remount(Arrays.copyOf(image, 49_920), IBM);
        assertThat(cut.damage().orElseThrow()).contains("ends before the data of 0:GAME.COM");
        assertThat(get(cut, id("LETTER.TXT"))).isEqualTo(prose(1, 300));
        assertThatThrownBy(() -> cut.load(id("GAME.COM"), 99)).hasMessageStartingWith("Read Error");
    }

    @Test
    void emptyEntriesWithOneNameAreOneFile() {
        byte[] image = unlabelled(TURBO);
        for (int slot : new int[] {0, 5}) {
            DirEntry.empty(TURBO.parameters(), id("--------"), 0, 0).store(image, slot * 32);
        }
        DiskVolume volume = remount(image, TURBO);
        assertThat(volume.damage()).isEmpty();
        volume.delete(id("--------"));
        assertThat(volume.info().freeEntries()).isEqualTo(256);
    }

    @Test
    void rawWritesAndTheDirectoryStayCoherent() {
        DiskVolume from = remount(TestImages.sample(layout("epsqx10")), layout("epsqx10"));
        DiskVolume to = mount(Disk.blank("x", layout("epsqx10")));
        put(to, FILE, noise(1, 9));
        byte[] sector = new byte[512];
        for (int track = 0; track < 80; track++) {
            for (int index = 0; index < from.disk().layout().sectorsOn(track); index++) {
                from.raw().readSector(track, index, sector);
                to.raw().writeSector(track, index, sector);
            }
        }
        TestImages.assertSample(to);
        to.flush();
        assertThat(to.disk().bytes()).isEqualTo(from.disk().bytes());
        to.raw().readRecord(0, record);
        Arrays.fill(record, 0, 64, DirEntry.FREE);
        to.raw().writeRecord(0, record);
        assertThat(to.list()).extracting(FileInfo::id).containsExactly(id("GAME.COM"));
        assertThatThrownBy(() -> to.raw().readRecord(99_999, record)).isInstanceOf(DiskFault.class);
    }

    @Test
    void formattingErasingAndGatheringBadBlocks() throws IOException {
        DiskVolume volume = remount(TestImages.sample(IBM), IBM);
        volume.format(TURBO);
        assertThat(volume.disk().bytes()).isEqualTo(Disk.blank("x", TURBO).bytes());
        volume.setLabel("KEPT");
        put(volume, FILE, noise(1, 1));
        assertThat(volume.gatherBad(id("BLOCKS.BAD"), Set.of(0, 4, 50, 60))).isEqualTo(2);
        assertThat(volume.blockOwners().subList(49, 51)).containsExactly(null, id("BLOCKS.BAD"));
        volume.eraseDirectory();
        assertThat(volume.list()).isEmpty();
        assertThat(volume.info().label()).isEqualTo("KEPT");
    }

    @Test
    void everyOperationCanBeRetriedAfterAFault(@TempDir Path folder) throws IOException {
        WatchedStore store = new WatchedStore(Disk.blank("x", TURBO).bytes());
        DiskVolume volume = new DiskVolume(0, over(store, TURBO), cache(2));
        List<Runnable> steps = new ArrayList<>(List.of(() -> volume.create(id("TEMP"), 0)));
        byte[] content = noise(1, 300);
        IntStream.range(0, 300)
                .forEach(r -> steps.add(
                        () -> volume.write(id("TEMP"), r, Arrays.copyOfRange(content, r * 128, r * 128 + 128))));
        steps.add(() -> volume.rename(id("TEMP"), FILE));
        steps.add(() -> volume.write(FILE, 300, noise(2, 1)));
        int faults = 0;
        for (Runnable step : steps) {
            store.failWrites = true;
            try {
                step.run();
            } catch (DiskFault fault) {
                faults++;
                store.failWrites = false;
                step.run();
            }
        }
        assertThat(faults).isGreaterThan(30);
        store.failWrites = true;
        assertThatThrownBy(volume::flush)
                .isInstanceOfSatisfying(
                        DiskFault.class, fault -> assertThat(fault.reason()).contains("No space"));
        volume.saveCopy(folder.resolve("rescued.img"));
        assertThat(get(remount(Files.readAllBytes(folder.resolve("rescued.img")), TURBO), FILE))
                .startsWith(content)
                .endsWith(noise(2, 1));
    }

    @Test
    void aMutatedDirectoryGivesOnlyReadErrors() {
        Random random = new Random(11);
        int damaged = 0;
        for (Layout layout : List.of(TURBO, layout("turbodos-8-sssd"))) {
            byte[] image = TestImages.sample(layout);
            for (int round = 0; round < 300; round++) {
                byte[] mutant = image.clone();
                for (int i = random.nextInt(12); i >= 0; i--) {
                    mutant[random.nextInt(192)] = (byte) random.nextInt();
                }
                DiskVolume volume = remount(mutant, layout);
                assertThat(volume.blockOwners()).hasSize(layout.blocks());
                assertThat(DiskReport.of(volume.disk()).clean())
                        .isEqualTo(volume.damage().isEmpty());
                damaged += volume.damage().isPresent() ? 1 : 0;
                for (FileInfo file : volume.list()) {
                    try {
                        volume.load(file.id(), 500);
                        volume.read(file.id(), Math.max(0, file.records() - 1), record);
                    } catch (DiskFault fault) {
                        assertThat(volume.damage()).isPresent();
                    }
                }
            }
        }
        assertThat(damaged).isBetween(100, 599);
    }
}
