package turbodos.z80.link;

import java.util.ArrayList;
import java.util.List;
import turbodos.z80.link.RelItem.Kind;

/** Reads the bit stream of a .REL file. Items are packed high bit first and ignore byte boundaries. */
final class RelReader {
    private static final List<Kind> KINDS = List.of(Kind.values());

    private final RelFile file;
    private long position;

    private RelReader(RelFile file) {
        this.file = file;
    }

    static List<RelModule> read(RelFile file) {
        return new RelReader(file).modules();
    }

    private List<RelModule> modules() {
        List<RelModule> modules = new ArrayList<>();
        List<RelItem> items = new ArrayList<>();
        for (RelItem item = item(); item.kind() != Kind.END_FILE; item = item()) {
            items.add(item);
            if (item.kind() == Kind.END_MODULE) {
                modules.add(new RelModule(file.name(), items));
                items = new ArrayList<>();
                position = (position + 7) & ~7;
            }
        }
        if (!items.isEmpty()) {
            throw damaged();
        }
        return modules;
    }

    private RelItem item() {
        if (bits(1) == 0) {
            return new RelItem(Kind.BYTE, RelItem.ABSOLUTE, bits(8), "");
        }
        int segment = bits(2);
        if (segment != RelItem.ABSOLUTE) {
            return new RelItem(Kind.WORD, segment, word(), "");
        }
        int code = bits(4);
        boolean hasValue = code >= 5 && code <= 14;
        return new RelItem(KINDS.get(code), hasValue ? bits(2) : 0, hasValue ? word() : 0, code <= 7 ? name() : "");
    }

    private String name() {
        StringBuilder name = new StringBuilder();
        for (int length = bits(3); length > 0; length--) {
            name.append((char) bits(8));
        }
        return name.toString();
    }

    private int word() {
        return bits(8) | bits(8) << 8;
    }

    private int bits(int count) {
        if (position + count > 8L * file.bytes().length) {
            throw damaged();
        }
        int value = 0;
        for (int n = 0; n < count; n++, position++) {
            value = value << 1 | (file.bytes()[(int) (position >> 3)] >> (7 - (int) (position & 7)) & 1);
        }
        return value;
    }

    private RelFault damaged() {
        return new RelFault(file.name() + " is cut short or is not a Microsoft .REL file; assemble it again");
    }
}
