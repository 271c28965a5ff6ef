package turbodos.kernel.volume;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static turbodos.media.TestDisks.get;
import static turbodos.media.TestDisks.id;
import static turbodos.media.TestDisks.noise;
import static turbodos.media.TestDisks.put;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import turbodos.kernel.buffers.DiskFault;
import turbodos.kernel.volume.folder.Trash;
import turbodos.machine.disks.DiskLibrary;
import turbodos.media.cpm.Attribute;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.FileInfo;
import turbodos.media.cpm.FileName;

class FolderVolumeTest {
    @TempDir
    Path temp;

    private Path folder;
    private final List<FolderVolume> opened = new ArrayList<>();

    @BeforeEach
    void makeFolder() throws IOException {
        folder = Files.createDirectory(temp.resolve("work"));
    }

    @AfterEach
    void closeAll() {
        opened.forEach(FolderVolume::close);
    }

    private FolderVolume open() throws IOException {
        opened.add(new DiskLibrary(temp.resolve("home")).openFolder(folder, 1));
        return opened.get(opened.size() - 1);
    }

    private static List<String> names(Path dir) throws IOException {
        try (Stream<Path> paths = Files.list(dir)) {
            return paths.map(path -> path.getFileName().toString()).sorted().toList();
        }
    }

    private List<String> trash() throws IOException {
        List<String> contents = new ArrayList<>();
        for (String name : names(temp.resolve("home/trash"))) {
            contents.add(Files.readString(temp.resolve("home/trash").resolve(name)));
        }
        return contents;
    }

    @Test
    void readingFillsTheLastRecordAndTouchesNothing() throws IOException {
        Path file = Files.writeString(folder.resolve("Note.txt"), "hi");
        Files.setLastModifiedTime(file, FileTime.fromMillis(86_400_000));
        FolderVolume volume = open();
        assertThat(new String(get(volume, id("NOTE.TXT")), UTF_8)).isEqualTo("hi" + "\u001A".repeat(126));
        volume.flush();
        assertThat(file).hasContent("hi");
        assertThat(Files.getLastModifiedTime(file).toMillis()).isEqualTo(86_400_000);
        assertThat(names(folder)).containsExactly("Note.txt");
        assertThat(temp.resolve("home")).doesNotExist();
    }

    @Test
    void awkwardNamesGetStableShortOnesThatOpen() throws IOException {
        List<String> hosts = List.of("a long letter.text", "a long letter.texts", "a.b.c", "x;y", "50%.txt");
        for (String host : hosts) {
            Files.writeString(folder.resolve(host), host);
        }
        FolderVolume volume = open();
        List<FileId> ids = volume.list().stream().map(FileInfo::id).toList();
        assertThat(ids.stream().map(each -> new String(volume.load(each, 1), UTF_8).replace("\u001A", "")))
                .containsExactlyInAnyOrderElementsOf(hosts);
        assertThat(ids).allMatch(each -> each.name().toString().matches("[A-Z0-9~%]+(\\.[A-Z]+)?"));
        Files.writeString(folder.resolve("a long a.text"), "new");
        assertThat(open().list()).extracting(FileInfo::id).containsAll(ids);
    }

    @Test
    void namesThatDifferOnlyInCaseBothAppear() throws IOException {
        Files.writeString(folder.resolve("a.txt"), "lower");
        assumeTrue(!Files.exists(folder.resolve("A.TXT")), "the host folds case");
        FolderVolume volume = open();
        Files.writeString(folder.resolve("A.TXT"), "upper");
        volume.refresh();
        assertThat(volume.list()).hasSize(2);
        assertThat(volume.load(id("A.TXT"), 1)).startsWith("lower".getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "..         ",
                "../UP   TXT",
                "A\\B        ",
                "CON     TXT",
                "LPT1       ",
                "7          ",
                "lower   bas",
                "A B     C.D",
                "        BAS",
                "%41        ",
                "           "
            })
    void everyNameStaysInsideAndComesBack(String padded) throws IOException {
        FileId odd = new FileId(0, new FileName(padded));
        put(open(), odd, noise(1, 2));
        assertThat(names(temp)).containsExactly("work");
        assertThat(names(folder))
                .singleElement()
                .asString()
                .matches("[A-Z0-9%]+(\\.[A-Z0-9%]+)?")
                .doesNotMatch("(CON|LPT1|7)(\\..*)?");
        assertThat(get(open(), odd)).isEqualTo(noise(1, 2));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksAreNeverFollowed() throws IOException {
        Path outside = Files.createDirectory(temp.resolve("outside"));
        Path secret = Files.writeString(outside.resolve("X.TXT"), "private");
        Files.createSymbolicLink(folder.resolve("LINK.TXT"), secret);
        Files.createSymbolicLink(folder.resolve("3"), outside);
        Files.writeString(folder.resolve("SWAP.TXT"), "plain");
        FolderVolume volume = open();
        assertThat(volume.list()).hasSize(1);
        assertThat(volume.create(id("LINK.TXT"), 0)).isFalse();
        assertThat(volume.create(new FileId(3, FileName.of("NEW")), 0)).isFalse();
        Files.delete(folder.resolve("SWAP.TXT"));
        Files.createSymbolicLink(folder.resolve("SWAP.TXT"), secret);
        assertThatThrownBy(() -> volume.write(id("SWAP.TXT"), 0, new byte[128])).isInstanceOf(DiskFault.class);
        assertThat(secret).hasContent("private");
    }

    @Test
    void userAreasAttributesAndTheLabelLast() throws IOException {
        FileId seven = new FileId(7, FileName.of("X.COM"));
        FolderVolume volume = open();
        put(volume, id("X.$$$"), noise(1, 3));
        volume.setAttributes(id("X.$$$"), Attribute.GLOBAL.bit() | Attribute.ARCHIVED.bit());
        assertThat(names(folder)).containsExactly(".turbodos", "X.$$$");
        volume.rename(id("X.$$$"), seven);
        volume.write(seven, 3, new byte[128]);
        volume.setLabel("WORK");
        assertThat(folder.resolve("7/X.COM")).hasSize(512);
        assertThat(open().list()).containsExactly(new FileInfo(seven, Attribute.GLOBAL.bit(), 4, 1024));
        assertThat(open().info().label()).isEqualTo("WORK");
        Files.writeString(folder.resolve(".turbodos"), "turbodos-folder 2\n");
        assertThatThrownBy(this::open).hasMessageContaining("newer release");
    }

    @Test
    void whatIsDeletedOverwrittenReplacedOrCutCanBeGotBack() throws IOException {
        for (String name : List.of("a", "b", "c", "d", "e")) {
            Files.writeString(folder.resolve(name), "was " + name);
        }
        FolderVolume volume = open();
        volume.delete(id("A"));
        volume.write(id("B"), 0, noise(1, 1));
        volume.write(id("B"), 0, noise(2, 1));
        volume.rename(id("E"), id("C"));
        volume.truncate(id("D"), 0);
        assertThat(trash()).containsExactly("was a", "was b", "was c", "was d");
        assertThat(folder.resolve("c")).hasContent("was e");
    }

    @Test
    void theTrashDropsItsOldestWhenFull() throws IOException {
        Trash trash = new Trash(temp.resolve("home/trash"), 8, Clock.fixed(Instant.EPOCH, ZoneOffset.UTC));
        for (String text : List.of("1111", "2222", "3333")) {
            trash.take(Files.writeString(folder.resolve("f"), text));
        }
        assertThat(trash()).containsExactly("2222", "3333");
    }

    @Test
    void searchesSeeCpmEntriesThatKeepTheirPlaces() throws IOException {
        Files.write(folder.resolve("A"), new byte[1]);
        Files.write(folder.resolve("BIG"), new byte[1100 * 128]);
        FolderVolume volume = open();
        volume.delete(id("A"));
        byte[] record = new byte[128];
        volume.readDirectory(0, record);
        assertThat(new byte[] {record[0], record[32 + 12], record[32 + 15], record[64 + 12], record[64 + 15], record[96]
                })
                .containsExactly(0xE5, 7, 0x80, 8, 76, 0xE5);
        assertThat(IntStream.of(8, 9, 16).map(extent -> volume.recordsIn(id("BIG"), extent)))
                .containsExactly(76, 0, -1);
    }

    @Test
    void aFolderThatHasGoneIsNotReadyUntilItIsBack() throws IOException {
        FolderVolume volume = open();
        Files.delete(folder);
        volume.refresh();
        assertThatThrownBy(() -> volume.create(id("A"), 0)).hasMessageStartingWith("Not Ready");
        Files.createDirectory(folder);
        assertThat(volume.create(id("A"), 0)).isTrue();
    }

    @Test
    void entriesKeepTheirPlacesAtSomebodyElsesPrompt() throws IOException {
        for (String name : List.of("A", "B", "C")) {
            Files.writeString(folder.resolve(name), name);
        }
        FolderVolume volume = open();
        Files.delete(folder.resolve("A"));
        volume.refresh();
        byte[] record = new byte[128];
        volume.readDirectory(0, record);
        assertThat(new byte[] {record[0], record[32 + 1], record[64 + 1]}).containsExactly(0xE5, 'B', 'C');
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFileThatIsReplacedKeepsItsPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("DIARY"), "private");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
        FolderVolume volume = open();
        volume.create(id("DRAFT"), 0);
        volume.rename(id("DRAFT"), id("DIARY"));
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rwx------");
    }
}
