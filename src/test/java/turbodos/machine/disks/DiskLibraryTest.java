package turbodos.machine.disks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static turbodos.media.TestDisks.get;
import static turbodos.media.TestDisks.id;
import static turbodos.media.TestDisks.layout;
import static turbodos.media.TestDisks.mount;
import static turbodos.media.TestDisks.noise;
import static turbodos.media.TestDisks.prose;
import static turbodos.media.TestDisks.put;
import static turbodos.media.TestDisks.unlabelled;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import turbodos.kernel.buffers.DiskFault;
import turbodos.kernel.volume.DiskVolume;
import turbodos.media.AmbiguousFormat;
import turbodos.media.Disk;
import turbodos.media.Layout;
import turbodos.media.MediaException;
import turbodos.media.MemoryStore;
import turbodos.media.container.Archive;
import turbodos.media.container.ImageKind;
import turbodos.media.container.TestImages;
import turbodos.media.file.HostStore;

class DiskLibraryTest {
    private static final Layout KAYPRO = layout("kpii");

    @TempDir
    Path temp;

    private DiskLibrary library;
    private Path image;

    @BeforeEach
    void makeImage() throws IOException {
        library = new DiskLibrary(temp.resolve("home"));
        image = Files.write(temp.resolve("work.img"), TestImages.sample(KAYPRO));
    }

    private void add(Path path, String name) throws IOException {
        try (Disk disk = library.open(path, null, false)) {
            DiskVolume volume = mount(disk);
            put(volume, id(name), noise(3, 20));
            volume.flush();
        }
    }

    private Path zip(byte[]... members) throws IOException {
        Path zip = temp.resolve("disks.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (int i = 0; i < members.length; i++) {
                out.putNextEntry(new ZipEntry("member" + i));
                out.write(members[i]);
            }
        }
        return zip;
    }

    @Test
    void readingMakesNothingInTheDataFolder() throws IOException {
        try (Disk disk = library.open(image, null, false)) {
            TestImages.assertSample(mount(disk));
            assertThat(disk.protection()).isEmpty();
        }
        assertThat(temp.resolve("home")).doesNotExist();
    }

    @Test
    void theOriginalIsKeptOnceAndCanBeRevertedTo() throws IOException {
        add(image, "ONE");
        add(image, "TWO");
        assertThat(library.originalsFolder().toFile().list()).hasSize(1);
        try (Disk mounted = library.open(image, null, false)) {
            assertThatThrownBy(() -> library.revert(mounted.path().orElseThrow()))
                    .hasMessageContaining("another drive");
        }
        library.revert(image);
        assertThat(image).hasBinaryContent(TestImages.sample(KAYPRO));
        assertThat(library.originalsFolder().toFile().list()).anyMatch(name -> name.contains("before-revert"));
    }

    @Test
    void ourOwnImageNeedsNoOriginalUntilAnotherTakesItsName() throws IOException {
        Path made = temp.resolve("made.img");
        library.create(made, layout("ibm-3740"));
        add(made, "ONE");
        assertThat(library.original(made)).isEmpty();
        Files.write(made, TestImages.sample(KAYPRO));
        add(made, "TWO");
        assertThat(library.original(made).orElseThrow()).hasBinaryContent(TestImages.sample(KAYPRO));
    }

    @Test
    void nothingIsWrittenIfTheOriginalCannotBeKept() throws IOException {
        Files.writeString(temp.resolve("home"), "a file in the way");
        assertThatThrownBy(() -> add(image, "ONE"))
                .isInstanceOfSatisfying(
                        DiskFault.class, fault -> assertThat(fault.reason()).contains("could not be kept"));
        assertThat(image).hasBinaryContent(TestImages.sample(KAYPRO));
    }

    @Test
    void theOldestOriginalsMakeRoom() throws IOException {
        Originals originals = new Originals(temp.resolve("kept"), 2500);
        List<String> names = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            names.add(originals.keep(Path.of("disk" + i), MemoryStore.of(noise(i, 8))));
        }
        assertThat(originals.folder().toFile().list()).containsExactlyInAnyOrderElementsOf(names.subList(1, 3));
    }

    @Test
    void anImageHasOneWriterAtATime() throws IOException {
        try (Disk first = library.open(image, null, false);
                Disk second = library.open(temp.resolve("./work.img"), null, false)) {
            assertThat(second.identity()).isEqualTo(first.identity());
            assertThat(second.protection().orElseThrow()).contains("another drive");
            assertThatThrownBy(() -> mount(second).delete(id("GAME.COM"))).isInstanceOf(DiskFault.class);
        }
        add(image, "NOW");
    }

    @Test
    void anotherProcessCannotWriteEvenAfterAReaderHereHasClosed() throws Exception {
        try (Disk writer = library.open(image, null, false)) {
            library.open(image, null, true).close();
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            Process other = new ProcessBuilder(
                            java,
                            "-cp",
                            System.getProperty("java.class.path"),
                            Probe.class.getName(),
                            writer.path().orElseThrow().toString())
                    .start();
            assertThat(new String(other.getInputStream().readAllBytes(), UTF_8)).contains("another running program");
        }
    }

    /** Prints why it may not write an image. */
    public static final class Probe {
        public static void main(String[] args) throws IOException {
            System.out.println(HostStore.open(Path.of(args[0]), true).protection());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"changed", "removed"})
    @DisabledOnOs(OS.WINDOWS)
    void aChangeOnTheHostIsNoticedAndTheWorkCanBeSaved(String what) throws IOException {
        DiskVolume volume = mount(library.open(image, null, false));
        put(volume, id("NEW"), noise(1, 4));
        if (what.equals("removed")) {
            Files.delete(image);
        } else {
            Files.setLastModifiedTime(image, FileTime.fromMillis(0));
        }
        assertThatThrownBy(volume::flush)
                .isInstanceOfSatisfying(
                        DiskFault.class, fault -> assertThat(fault.reason()).contains(what + " on the host"));
        volume.saveCopy(temp.resolve("saved.img"));
        volume.detach();
        try (Disk saved = library.open(temp.resolve("saved.img"), null, true)) {
            assertThat(get(mount(saved), id("NEW"))).isEqualTo(noise(1, 4));
        }
    }

    @Test
    void anImageOverwrittenOnTheHostIsNotReadAsIfItWereTheSame() throws IOException {
        DiskVolume volume = mount(library.open(image, null, false));
        Files.write(image, TestImages.sample(layout("kpiv")));
        volume.refresh();
        assertThatThrownBy(() -> volume.load(id("GAME.COM"), 9)).hasMessageStartingWith("Not Ready");
        volume.detach();
    }

    @Test
    void aReadOnlyFileMountsProtected() throws IOException {
        assertThat(image.toFile().setReadOnly()).isTrue();
        try (Disk disk = library.open(image, null, false)) {
            assertThat(disk.protection().orElseThrow()).contains("read-only on the host");
        }
    }

    @Test
    void aConfirmedFormatIsRememberedOutsideTheImage() throws IOException {
        Files.write(image, unlabelled(KAYPRO));
        assertThatThrownBy(() -> library.open(image, null, false)).isInstanceOf(AmbiguousFormat.class);
        library.remember(image, layout("morsddd"));
        try (Disk disk = library.open(image, null, false)) {
            assertThat(disk.layout().name()).isEqualTo("morsddd");
        }
        assertThat(image).hasBinaryContent(unlabelled(KAYPRO));
        Path record = temp.resolve("home/images").resolve(ImageRecords.keyOf(image.toRealPath()));
        Files.writeString(record, "version=2\n");
        assertThatThrownBy(() -> library.open(image, null, false)).hasMessageContaining("newer release");
    }

    @Test
    void aGuessIsProtectedUntilConfirmed() throws IOException {
        Files.write(image, Arrays.copyOf(TestImages.sample(layout("ibm-3740")), 300_000));
        try (Disk guess = library.open(image, null, false)) {
            assertThat(guess.protection().orElseThrow()).contains("only a guess");
            library.remember(image, guess.layout());
            add(image, "SURE");
        }
    }

    @Test
    void anArchivedImageIsProtectedAndOffersAWritableCopy() throws IOException {
        Path zip = zip(prose(1, 9), TestImages.wrap("td0", KAYPRO, TestImages.sample(KAYPRO)));
        try (Disk disk = library.open(zip, null, false)) {
            assertThat(disk.protection().orElseThrow()).contains("writable copy");
        }
        library.writableCopy(zip, temp.resolve("copy.img"));
        assertThat(temp.resolve("copy.img")).hasBinaryContent(TestImages.sample(KAYPRO));
        assertThatThrownBy(() -> library.open(zip(TestImages.sample(KAYPRO), TestImages.sample(KAYPRO)), null, true))
                .hasMessageContaining("member0, member1");
    }

    @Test
    void aWritableCopyKeepsABadSectorBad() throws IOException {
        library.writableCopy(zip(TestImages.imd(KAYPRO, TestImages.sample(KAYPRO), 3)), temp.resolve("copy.img"));
        try (Disk disk = library.open(temp.resolve("copy.img"), null, false)) {
            assertThat(disk.protection()).isEmpty();
            assertThat(DiskReport.of(disk).faults()).containsExactly("0:LETTER.TXT has a sector that cannot be read");
            assertThatThrownBy(() -> library.convert(disk, temp.resolve("flat.img"), null, ImageKind.RAW))
                    .hasMessageContaining("cannot mark");
        }
        assertThat(temp.resolve("flat.img")).doesNotExist();
    }

    @Test
    void anArchiveThatUnpacksWithoutEndIsRefused() throws IOException {
        Path bomb = temp.resolve("big.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(bomb))) {
            for (int i = 0; i <= Archive.LIMIT >> 20; i++) {
                out.write(new byte[1 << 20]);
            }
        }
        assertThatThrownBy(() -> library.open(bomb, null, true)).hasMessageContaining("more than 80 MB");
    }

    @Test
    void mutatedArchivesAreRefusedOrReadRightly() throws IOException {
        ByteArrayOutputStream gzip = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(gzip)) {
            out.write(TestImages.sample(KAYPRO));
        }
        Random random = new Random(5);
        int refused = 0;
        for (byte[] archive : List.of(gzip.toByteArray(), Files.readAllBytes(zip(TestImages.sample(KAYPRO))))) {
            for (int round = 0; round < 90; round++) {
                byte[] mutant = archive.clone();
                int near = random.nextInt(round % 3 == 0 ? mutant.length : 90);
                mutant[round % 3 == 1 ? near : mutant.length - 1 - near] = (byte) random.nextInt();
                try (Disk disk = library.open(Files.write(image, mutant), null, true)) {
                    TestImages.assertSample(mount(disk));
                } catch (MediaException e) {
                    refused++;
                }
            }
        }
        assertThat(refused).isBetween(60, 179);
    }

    @Test
    void theLargestDiskHoldsMoreThanEightThousandFiles() throws IOException {
        Path big = temp.resolve("big.img");
        library.create(big, layout("turbodos-hd-1g"));
        try (Disk disk = library.open(big, null, false)) {
            DiskVolume volume = mount(disk);
            for (int i = 0; i < 8191; i++) {
                assertThat(volume.create(id("F" + i), 0)).isTrue();
            }
            volume.write(id("F8190"), 0, noise(1, 1));
            volume.flush();
            assertThat(mount(disk).load(id("F8190"), 1)).isEqualTo(noise(1, 1));
        }
        assertThat(big).hasSize(1L << 30);
    }

    @Test
    void anImplodedArchiveIsNotCalledDamaged(@TempDir Path folder) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("A.IMG"));
        }
        byte[] archive = bytes.toByteArray();
        archive[bytes.toString(ISO_8859_1).indexOf("PK\1\2") + 10] = 6;
        Path file = Files.write(folder.resolve("old.zip"), archive);
        assertThatThrownBy(() -> new DiskLibrary(folder).open(file, null, true))
                .hasMessageContaining("other than deflate; unpack it");
    }
}
