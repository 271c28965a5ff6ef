package turbodos.kernel.buffers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static turbodos.media.TestDisks.id;
import static turbodos.media.TestDisks.layout;
import static turbodos.media.TestDisks.noise;
import static turbodos.media.TestDisks.over;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import turbodos.media.Disk;
import turbodos.media.Layout;
import turbodos.media.WatchedStore;

class BufferCacheTest {
    private static final Layout LAYOUT = layout("turbodos-8-ssdd");

    private final List<DiskFault> background = new ArrayList<>();
    private final BufferCache cache = new BufferCache(3, 128, background::add);
    private final WatchedStore store = new WatchedStore(noise(1, (int) LAYOUT.rawSize() / 128));
    private final CachedDisk disk = cache.attach(1, over(store, LAYOUT));
    private final byte[] record = new byte[128];

    private void read(int... tracks) {
        for (int track : tracks) {
            disk.readRecord(track * 64, null, record);
        }
    }

    private void write(int track) {
        disk.writeRecord(track * 64 + 1, id("A.B"), noise(9, 1), false);
    }

    private boolean reached(int track) throws IOException {
        return Arrays.equals(store.read(track * 8192L + 128, 128), noise(9, 1));
    }

    @Test
    void theLeastRecentlyUsedBufferGoesFirstAndIsWrittenIfDirty() throws IOException {
        write(5);
        read(6, 7, 5, 8);
        assertThat(cache.snapshot().inUse())
                .extracting(BufferSnapshot.Held::track)
                .containsExactly(7, 5, 8);
        assertThat(reached(5)).isFalse();
        read(9, 10);
        assertThat(reached(5)).isTrue();
        assertThat(cache.snapshot().totals()).isEqualTo(new BufferSnapshot.Totals(1, 6, 3, 1, 6, 1));
        assertThat(cache.accesses()).isEqualTo(7);
    }

    @Test
    void aSnapshotShowsTheOwnerAndTheUnwrittenBytesAndNeverChanges() {
        write(5);
        BufferSnapshot snapshot = cache.snapshot();
        assertThat(cache.free(1)).isEqualTo(1);
        BufferSnapshot.Held held = snapshot.inUse().get(0);
        assertThat(held.owner()).isEqualTo("0:A.B");
        assertThat(held.unwritten().stream().boxed()).hasSize(128).startsWith(128);
        assertThat(snapshot.free()).isEqualTo(2);
        assertThat(cache.snapshot().events())
                .extracting(BufferSnapshot.Event::kind)
                .containsExactly(BufferSnapshot.Kind.MISS, BufferSnapshot.Kind.WRITE, BufferSnapshot.Kind.FREE);
        assertThat(cache.snapshot().drives()).containsExactly(new BufferSnapshot.Head(1, 5, 1, 1));
    }

    @Test
    void resizingWritesFirstAndKeepsToTheLimits() throws IOException {
        write(5);
        cache.resize(1, 128);
        assertThat(reached(5)).isTrue();
        assertThat(List.of(cache.count(), cache.size(), cache.snapshot().free()))
                .containsExactly(2, 1024, 2);
    }

    @Test
    void aWriteThatDoesNotReadBackStaysDirtyUntilARetryWorks() throws IOException {
        write(5);
        store.garbleWrites = true;
        assertThatThrownBy(() -> cache.flush(1)).hasMessage("Write Error, Drive B, Track 5, Sector 1");
        assertThat(cache.dirty(1)).isEqualTo(1);
        store.garbleWrites = false;
        assertThat(cache.flush(1)).isEqualTo(1);
        assertThat(reached(5)).isTrue();
    }

    @Test
    void anIgnoredReadLeavesNothingInventedBehind() throws IOException {
        store.failReads = true;
        cache.ignoring(Set.of(assertThrows(DiskFault.class, () -> read(5))));
        read(5);
        write(5);
        assertThat(record).containsOnly(0);
        assertThrows(DiskFault.class, () -> read(6));
        cache.ignoring(Set.of());
        assertThat(cache.snapshot().inUse()).isEmpty();
        store.failReads = false;
        read(5);
        assertThat(record).isEqualTo(store.read(5 * 8192, 128));
    }

    @Test
    void aFailingDriveKeepsItsDataAndDoesNotStopTheOthers() throws IOException {
        List.of(5, 6, 7).forEach(this::write);
        store.failWrites = true;
        CachedDisk other = cache.attach(0, Disk.blank("other", LAYOUT));
        for (int track = 1; track < 9; track++) {
            other.readRecord(track * 64, null, record);
        }
        assertThat(background).hasSize(1);
        assertThat(cache.dirty()).isEqualTo(3);
        store.failWrites = false;
        cache.free(1);
        assertThat(reached(5) && reached(6) && reached(7)).isTrue();
        assertThat(cache.snapshot().inUse().size() + cache.snapshot().free()).isEqualTo(3);
    }

    @Test
    void aDiskThatLeftItsDriveIsNotReady() {
        disk.detach();
        assertThatThrownBy(() -> read(5)).hasMessage("Not Ready Error, Drive B");
    }
}
