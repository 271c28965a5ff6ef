package turbodos.media;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShortImageTest {
    @Test
    void anImageThatStopsEarlyGrowsToHoldEveryWrittenBlockWhole() throws IOException {
        Layout layout = Layouts.builtIn().named("ibm-3740");
        int perBlock = layout.blockSize() / layout.sectorSize();
        for (int sector = 0; sector < 200; sector++) {
            MemoryStore store = MemoryStore.of(Sector.blank((int) layout.rawOffset(3, 0)));
            RawImage image = new RawImage(store);
            image.write(layout, List.of(Sector.logical(layout, sector, new byte[128])));
            assertThat(image.read(layout, layout.trackOf(sector), layout.indexOf(sector)))
                    .containsOnly(0);
            for (int other = sector / perBlock * perBlock; other < (sector / perBlock + 1) * perBlock; other++) {
                assertThat(image.endsBefore(layout, layout.trackOf(other), layout.indexOf(other)))
                        .isFalse();
            }
        }
    }
}
