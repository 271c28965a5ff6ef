package turbodos.media;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import turbodos.media.cpm.DirEntry;
import turbodos.media.cpm.DiskParameters;

/** One definition in cpmtools' {@code diskdefs} syntax. Keywords that do not bear on where records lie are passed over. */
record Diskdef(String name, int line, Map<String, String> values) {
    private static final int LARGEST_FLOPPY = 3 << 20;

    static List<Diskdef> parse(List<String> lines) {
        List<Diskdef> all = new ArrayList<>();
        Map<String, String> values = new HashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            String line =
                    before(before(lines.get(i), '#'), ';').replace('\t', ' ').strip();
            String keyword = before(line, ' ');
            String value = line.substring(keyword.length()).strip();
            if (keyword.equalsIgnoreCase("diskdef")) {
                values = new HashMap<>();
                all.add(new Diskdef(value, i + 1, values));
            } else if (keyword.equalsIgnoreCase("end")) {
                values = new HashMap<>();
            } else {
                values.put(keyword.toLowerCase(Locale.ROOT), value);
            }
        }
        return all;
    }

    private static String before(String text, char mark) {
        int at = text.indexOf(mark);
        return at < 0 ? text : text.substring(0, at);
    }

    /** The layout, or an IllegalArgumentException that says what is wrong. */
    Layout layout() {
        int size = number("seclen");
        int tracks = number("tracks");
        int sectors = number("sectrk");
        List<Integer> skew =
                values.containsKey("skewtab") ? numbers("skewtab") : Layout.skewTable(sectors, number("skew", 0));
        int reserved = reservedTracks(sectors);
        long trackBytes = (long) sectors * size;
        int front = number("firstid", 1);
        return new Layout(
                name,
                values.getOrDefault("description", "your own definition"),
                medium(tracks, trackBytes),
                number("heads", values.containsKey("sides") ? 2 : 1),
                choice("sides", Layout.SideOrder.ALT),
                tracks,
                sectors,
                size,
                reserved,
                new Layout.Ids(front, number("backid", front), values.containsKey("firstid")),
                skew,
                lead(),
                offset(size, trackBytes),
                values.getOrDefault("container", "raw"),
                parameters((tracks - reserved) * trackBytes));
    }

    private DiskParameters parameters(long room) {
        int blockSize = Math.max(1, number("blocksize"));
        int entries = number("maxdir");
        int blocks = number("blocks", (int) Math.min(room / blockSize, Integer.MAX_VALUE));
        int directory = number("dirblks", (entries * DirEntry.SIZE + blockSize - 1) / blockSize);
        return new DiskParameters(
                blockSize,
                blocks,
                entries,
                directory,
                number("logicalextents", DiskParameters.fullExtents(blockSize, blocks)) - 1);
    }

    private int reservedTracks(int sectors) {
        if (!values.containsKey("bootsec")) {
            return number("boottrk");
        }
        if (sectors == 0 || number("bootsec") % sectors != 0) {
            throw new IllegalArgumentException("bootsec must be a whole number of tracks");
        }
        return number("bootsec") / sectors;
    }

    private Layout.Medium medium(int tracks, long trackBytes) {
        Layout.Medium floppy = tracks % 77 == 0 ? Layout.Medium.EIGHT_INCH : Layout.Medium.FIVE_INCH;
        return choice("medium", tracks * trackBytes > LARGEST_FLOPPY ? Layout.Medium.HARD : floppy);
    }

    private Layout.Lead lead() {
        if (!values.containsKey("lead")) {
            return Layout.Lead.NONE;
        }
        List<Integer> lead = numbers("lead");
        if (lead.size() != 3) {
            throw new IllegalArgumentException("lead takes tracks, sectors and bytes");
        }
        return new Layout.Lead(lead.get(0), lead.get(1), lead.get(2));
    }

    private long offset(int sectorSize, long trackBytes) {
        String text = values.getOrDefault("offset", "0").toUpperCase(Locale.ROOT);
        int digits = 0;
        while (digits < text.length() && Character.isDigit(text.charAt(digits))) {
            digits++;
        }
        long unit = digits == text.length()
                ? 1
                : switch (text.charAt(digits)) {
                    case 'K' -> 1024;
                    case 'M' -> 1024 * 1024;
                    case 'T' -> trackBytes;
                    case 'S' -> sectorSize;
                    default -> throw new IllegalArgumentException("the offset's unit must be K, M, T or S");
                };
        return unit * parse("offset", text.substring(0, digits));
    }

    private <E extends Enum<E>> E choice(String keyword, E otherwise) {
        String text = values.get(keyword);
        if (text == null) {
            return otherwise;
        }
        for (E option : otherwise.getDeclaringClass().getEnumConstants()) {
            if (option.name().equalsIgnoreCase(text)) {
                return option;
            }
        }
        throw new IllegalArgumentException(keyword + " cannot be " + text);
    }

    private List<Integer> numbers(String keyword) {
        List<Integer> numbers = new ArrayList<>();
        for (String part : values.getOrDefault(keyword, "").split(",", -1)) {
            numbers.add(parse(keyword, part.strip()));
        }
        return numbers;
    }

    private int number(String keyword, int otherwise) {
        return values.containsKey(keyword) ? number(keyword) : otherwise;
    }

    private int number(String keyword) {
        String text = values.get(keyword);
        if (text == null) {
            throw new IllegalArgumentException(keyword + " is missing");
        }
        return parse(keyword, text);
    }

    private static int parse(String keyword, String text) {
        try {
            return Integer.decode(text);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(keyword + " needs a number, not '" + text + "'", e);
        }
    }
}
