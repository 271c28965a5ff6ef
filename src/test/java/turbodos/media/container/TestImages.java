package turbodos.media.container;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import turbodos.kernel.volume.DiskVolume;
import turbodos.kernel.volume.Volume;
import turbodos.media.Disk;
import turbodos.media.Layout;
import turbodos.media.MemoryStore;
import turbodos.media.TestDisks;

/** Images in every container, written here from the formats' descriptions and not by the code under test. */
public final class TestImages {
    private TestImages() {}

    /** A raw image with a text file and a binary one, and no label. */
    public static byte[] sample(Layout layout) {
        Disk disk = Disk.inMemory("sample", TestDisks.unlabelled(layout), layout);
        DiskVolume volume = TestDisks.mount(disk);
        TestDisks.put(volume, TestDisks.id("LETTER.TXT"), TestDisks.prose(1, 300));
        TestDisks.put(volume, TestDisks.id("GAME.COM"), TestDisks.noise(2, 37));
        volume.flush();
        return disk.bytes();
    }

    public static void assertSample(Volume volume) {
        assertThat(TestDisks.get(volume, TestDisks.id("LETTER.TXT"))).isEqualTo(TestDisks.prose(1, 300));
        assertThat(volume.load(TestDisks.id("GAME.COM"), 400)).isEqualTo(TestDisks.noise(2, 37));
    }

    public static byte[] wrap(String kind, Layout layout, byte[] raw) throws IOException {
        return switch (kind) {
            case "raw" -> raw;
            case "imd" -> imd(layout, raw, -1);
            case "td0" -> teledisk(layout, raw, false);
            case "td0-packed" -> teledisk(layout, raw, true);
            case "cqm" -> copyQm(layout, raw);
            case "hfe" -> hfe(layout, raw, ImageKind.isDoubleDensity(layout, layout.tracks() - 1));
            default -> {
                MemoryStore store = new MemoryStore();
                ImageKind.valueOf(kind.toUpperCase(Locale.ROOT))
                        .make(store, layout, (track, index) -> sector(layout, raw, track, index));
                yield store.read(0, (int) store.length());
            }
        };
    }

    private static byte[] sector(Layout layout, byte[] raw, int track, int index) {
        return Arrays.copyOfRange(raw, (int) layout.rawOffset(track, index), (int) layout.rawOffset(track, index + 1));
    }

    private static boolean isFilled(byte[] data) {
        return Arrays.equals(data, 1, data.length, data, 0, data.length - 1);
    }

    private static void put(ByteArrayOutputStream out, int... values) {
        for (int value : values) {
            out.write(value);
        }
    }

    private static byte[] bytes(int... values) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        put(out, values);
        return out.toByteArray();
    }

    private static int crc(int polynomial, int start, byte[] bytes) {
        int crc = start;
        for (byte b : bytes) {
            crc ^= (b & 0xFF) << 8;
            for (int i = 0; i < 8; i++) {
                crc = (crc << 1 ^ (crc >> 15 & 1) * polynomial) & 0xFFFF;
            }
        }
        return crc;
    }

    /** Interleaved, with filled sectors compressed, and the first sector of {@code badTrack} marked as misread. */
    public static byte[] imd(Layout layout, byte[] raw, int badTrack) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes("IMD 1.17: 02/03/2004 05:06:07\r\nFrom the attic\r\n\u001A".getBytes(UTF_8));
        for (int track : ImageKind.physicalOrder(layout)) {
            List<Integer> order = Layout.skewTable(layout.sectorsOn(track), 3);
            put(
                    out,
                    5,
                    layout.cylinderOf(track),
                    layout.sideOf(track) | 0x40,
                    order.size(),
                    ImageKind.sizeCode(layout.sectorSizeOn(track)));
            for (int index : order) {
                out.write(layout.idOf(track, index));
            }
            out.writeBytes(new byte[order.size()]);
            for (int index : order) {
                byte[] data = sector(layout, raw, track, index);
                out.write((isFilled(data) ? 2 : 1) + (track == badTrack && index == 0 ? 4 : 0));
                out.write(data, 0, isFilled(data) ? 1 : data.length);
            }
        }
        return out.toByteArray();
    }

    private static byte[] teledisk(Layout layout, byte[] raw, boolean packed) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        put(body, 0, 0, 2, 0, 90, 1, 1, 0, 0, 0, 'h', 'i');
        for (int track : ImageKind.physicalOrder(layout)) {
            byte[] header = bytes(layout.sectorsOn(track), layout.cylinderOf(track), layout.sideOf(track));
            body.writeBytes(header);
            body.write(crc(0xA097, 0, header));
            for (int index = 0; index < layout.sectorsOn(track); index++) {
                byte[] data = sector(layout, raw, track, index);
                put(
                        body,
                        header[1],
                        header[2],
                        layout.idOf(track, index),
                        ImageKind.sizeCode(data.length),
                        0,
                        crc(0xA097, 0, data));
                ByteArrayOutputStream field = new ByteArrayOutputStream();
                if (!isFilled(data)) {
                    field.write(0);
                    field.writeBytes(data);
                } else if (index % 2 == 0) {
                    put(field, 1, data.length / 2, data.length >> 9, data[0], data[0]);
                } else {
                    field.write(2);
                    for (int i = 0; i < data.length / 128; i++) {
                        put(field, 0, 2, data[0], data[0], 1, 63, data[0], data[0]);
                    }
                }
                put(body, field.size(), field.size() >> 8);
                body.writeBytes(field.toByteArray());
            }
        }
        body.write(0xFF);
        byte[] header = bytes(packed ? 't' : 'T', packed ? 'd' : 'D', 0, 0, 0x15, 0, 1, 0x80, 0, layout.sides());
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(header);
        put(out, crc(0xA097, 0, header), crc(0xA097, 0, header) >> 8);
        out.writeBytes(packed ? new TelediskPacker().pack(body.toByteArray()) : body.toByteArray());
        return out.toByteArray();
    }

    private static byte[] copyQm(Layout layout, byte[] raw) {
        ByteBuffer header = ByteBuffer.allocate(133)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(bytes('C', 'Q', 0x14))
                .putShort((short) layout.sectorSize());
        header.putShort(0x10, (short) layout.sectorsPerTrack())
                .putShort(0x12, (short) layout.sides())
                .put(0x5A, bytes(layout.cylinders(), layout.cylinders()))
                .put(0x71, (byte) (layout.firstSectorId() - 1));
        int sum = 0;
        for (byte b : header.array()) {
            sum += b;
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(header.put(132, (byte) -sum).array());
        for (int at = 0; at < raw.length; at += 128) {
            byte[] data = Arrays.copyOfRange(raw, at, at + 128);
            put(out, 128, isFilled(data) ? 0xFF : 0);
            out.write(data, 0, isFilled(data) ? 1 : 128);
        }
        return out.toByteArray();
    }

    private static byte[] hfe(Layout layout, byte[] raw, boolean mfm) {
        int blocks = 52;
        ByteBuffer out =
                ByteBuffer.allocate((2 + layout.cylinders() * blocks) * 512).order(ByteOrder.LITTLE_ENDIAN);
        out.put("HXCPICFE".getBytes(UTF_8))
                .put(bytes(0, layout.cylinders(), layout.sides()))
                .putShort(18, (short) 1);
        for (int track = 0; track < layout.tracks(); track++) {
            int first = 2 + layout.cylinderOf(track) * blocks;
            out.putShort(512 + 4 * layout.cylinderOf(track), (short) first)
                    .putShort(514 + 4 * layout.cylinderOf(track), (short) (blocks * 512));
            Flux flux = new Flux(mfm);
            for (int index = 0; index < layout.sectorsOn(track); index++) {
                flux.field(
                        0xFE,
                        bytes(
                                layout.cylinderOf(track),
                                layout.sideOf(track),
                                layout.idOf(track, index),
                                ImageKind.sizeCode(layout.sectorSizeOn(track))));
                flux.field(0xFB, sector(layout, raw, track, index));
            }
            byte[] cells = Arrays.copyOf(flux.cells.toByteArray(), blocks * 256);
            for (int block = 0; block < blocks; block++) {
                out.put((first + block) * 512 + layout.sideOf(track) * 256, cells, block * 256, 256);
            }
        }
        return out.array();
    }

    private static final class Flux {
        final BitSet cells = new BitSet();
        final boolean mfm;
        int length = 3;
        int previous;

        Flux(boolean mfm) {
            this.mfm = mfm;
        }

        void field(int mark, byte[] content) {
            ByteArrayOutputStream covered = new ByteArrayOutputStream();
            for (int i = 0; i < 12; i++) {
                data(0);
            }
            for (int i = 0; mfm && i < 3; i++) {
                word(0x4489);
                covered.write(0xA1);
            }
            if (mfm) {
                data(mark);
            } else {
                word(mark == 0xFE ? 0xF57E : 0xF56F);
            }
            covered.write(mark);
            covered.writeBytes(content);
            for (byte b : content) {
                data(b);
            }
            int crc = crc(0x1021, 0xFFFF, covered.toByteArray());
            data(crc >> 8);
            data(crc);
        }

        void data(int value) {
            int word = 0;
            for (int i = 7; i >= 0; i--) {
                int bit = value >> i & 1;
                word = word << 2 | (mfm && (bit | previous) != 0 ? 0 : 2) | bit;
                previous = bit;
            }
            word(word);
        }

        void word(int word) {
            for (int i = 15; i >= 0; i--) {
                length += mfm ? 0 : 1;
                cells.set(length++, (word >> i & 1) != 0);
            }
            previous = word & 1;
        }
    }
}
