package turbodos.machine.debug;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import turbodos.kernel.api.DiskCalls;
import turbodos.kernel.api.Fcb;
import turbodos.media.cpm.Attribute;

/** A file control block in words. */
public record FcbView(String title, List<Field> fields) {
    /** A part of the block and what it holds. */
    public record Field(String name, String value) {}

    /** The block at an address of a 64K memory. */
    static Fcb read(byte[] memory, int address) {
        Fcb fcb = new Fcb();
        for (int i = 0; i < Fcb.LENGTH; i++) {
            fcb.set(i, memory[(address + i) & 0xFFFF]);
        }
        return fcb;
    }

    /** For a rename the second half holds the new name, and no blocks. */
    static FcbView of(String title, Fcb fcb, boolean renames) {
        int code = fcb.get(0);
        String attributes = Arrays.stream(Attribute.values())
                .filter(attribute -> attribute.in(fcb.attributes()))
                .map(attribute -> attribute.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .collect(Collectors.joining(", "));
        return new FcbView(
                title,
                List.of(
                        new Field(
                                "Drive",
                                code == 0
                                        ? "0 (default)"
                                        : code == '?'
                                                ? "? (every entry)"
                                                : code <= DiskCalls.DRIVES
                                                        ? code + " (" + CallText.drive(code - 1) + ")"
                                                        : code + " (no drive)"),
                        new Field("Name", CallText.visible(fcb.name().toString())),
                        new Field("Attributes", attributes.isEmpty() ? "none" : attributes),
                        new Field(
                                "Extent",
                                "%d (EX %02X, S1 %02X, S2 %02X)"
                                        .formatted(fcb.extent(), fcb.get(Fcb.EX), fcb.get(Fcb.S1), fcb.get(Fcb.S2))),
                        new Field("Records", fcb.get(Fcb.RC) + " in this extent"),
                        new Field("Next record", fcb.position() + " (CR " + fcb.get(Fcb.CR) + ")"),
                        new Field("Random record", Integer.toString(fcb.randomRecord())),
                        renames
                                ? new Field(
                                        "New name",
                                        CallText.visible(fcb.newName().toString()))
                                : new Field(
                                        "Blocks",
                                        HexFormat.of()
                                                .withUpperCase()
                                                .formatHex(fcb.bytes(), Fcb.MAP, Fcb.CR)
                                                .replaceAll("(.{8})(?!$)", "$1 "))));
    }
}
