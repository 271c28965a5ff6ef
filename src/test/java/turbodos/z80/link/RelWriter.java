package turbodos.z80.link;

import turbodos.z80.link.RelItem.Kind;

/** Writes .REL files for tests. */
final class RelWriter {
    private final StringBuilder bits = new StringBuilder();

    RelWriter module(String name, int codeSize, int dataSize) {
        return named(Kind.MODULE_NAME, name)
                .valued(Kind.DATA_SIZE, RelItem.ABSOLUTE, dataSize)
                .valued(Kind.CODE_SIZE, RelItem.CODE, codeSize);
    }

    RelWriter bytes(int... values) {
        for (int value : values) {
            put(value, 9);
        }
        return this;
    }

    RelWriter word(int segment, int value) {
        return put(1, 1).address(segment, value);
    }

    RelWriter named(Kind kind, String name) {
        return special(kind).name(name);
    }

    RelWriter valued(Kind kind, int segment, int value) {
        return special(kind).address(segment, value);
    }

    RelWriter symbol(Kind kind, int segment, int value, String name) {
        return valued(kind, segment, value).name(name);
    }

    RelWriter export(String name, int segment, int value) {
        return named(Kind.ENTRY_SYMBOL, name).symbol(Kind.DEFINE_SYMBOL, segment, value, name);
    }

    RelWriter end() {
        return end(RelItem.ABSOLUTE, 0);
    }

    RelWriter end(int segment, int start) {
        return valued(Kind.END_MODULE, segment, start).put(0, -bits.length() & 7);
    }

    RelFile file(String name) {
        special(Kind.END_FILE).put(0, 1);
        byte[] bytes = new byte[bits.length() / 8];
        for (int n = 0; n < bytes.length; n++) {
            bytes[n] = (byte) Integer.parseInt(bits, n * 8, n * 8 + 8, 2);
        }
        return new RelFile(name, bytes);
    }

    private RelWriter special(Kind kind) {
        return put(0b100, 3).put(kind.ordinal(), 4);
    }

    private RelWriter address(int segment, int value) {
        return put(segment, 2).put(value, 8).put(value >> 8, 8);
    }

    private RelWriter name(String name) {
        put(name.length(), 3);
        name.chars().forEach(ch -> put(ch, 8));
        return this;
    }

    private RelWriter put(int value, int count) {
        for (int bit = count - 1; bit >= 0; bit--) {
            bits.append(value >> bit & 1);
        }
        return this;
    }
}
