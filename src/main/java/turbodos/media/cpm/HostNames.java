package turbodos.media.cpm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** CP/M names as host file names, and back. What a host cannot hold is written as {@code %XX}. */
public final class HostNames {
    private static final String UNSAFE = "/\\:*?\"<>|%";
    private static final String UNTYPABLE = " .,;:=?*[]<>|\\\"";
    private static final Pattern DEVICE =
            Pattern.compile("(?i)(CON|PRN|AUX|NUL|COM[0-9]|LPT[0-9]|CONIN\\$|CONOUT\\$|CLOCK\\$) *(\\..*)?");

    private HostNames() {}

    /** The name under which a file is extracted. */
    public static String of(FileName name) {
        if (File.separatorChar == '\\') {
            return portable(name);
        }
        String host = join(name, UNSAFE);
        return host.replace(".", "").isEmpty() ? portable(name) : host;
    }

    /** A name that is safe on every host, and that {@link #exact} turns back into the same CP/M name. */
    public static String portable(FileName name) {
        String host = join(name, UNTYPABLE + UNSAFE + "abcdefghijklmnopqrstuvwxyz");
        if (name.stem().isEmpty()) {
            return "%20" + host;
        }
        return DEVICE.matcher(host).matches() || userFolder(host) > 0
                ? escape(host.charAt(0)) + host.substring(1)
                : host;
    }

    /** The name with its control characters spelled out, for messages and listings. */
    public static String printable(FileName name) {
        return join(name, "");
    }

    /** The user area that a subfolder of this name stands for, or -1. */
    public static int userFolder(String host) {
        for (int user = 1; user < 32 && host.length() <= 2; user++) {
            if (host.equals(Integer.toString(user))) {
                return user;
            }
        }
        return -1;
    }

    /** The CP/M name that a host name spells in either case, if it fits eight and three and can be typed. */
    public static Optional<FileName> exact(String host) {
        return parse(host, UNTYPABLE);
    }

    /** As {@link #exact}, but also takes every name that {@link #of} gives. */
    public static Optional<FileName> extracted(String host) {
        return parse(host, "*?");
    }

    /** A short name made from the whole host name alone, so that it does not depend on the file's neighbours. */
    public static FileName shortened(String host, int attempt) {
        int dot = host.lastIndexOf('.');
        CRC32 crc = new CRC32();
        crc.update(host.getBytes(UTF_8));
        String hash =
                Long.toString(46656 + (crc.getValue() + attempt) % 46656, 36).substring(1);
        return FileName.of(plain(dot < 0 ? host : host.substring(0, dot), 4) + "~" + hash + "."
                + plain(dot < 0 ? "" : host.substring(dot + 1), 3));
    }

    private static String plain(String text, int width) {
        String kept = text.replaceAll("[^A-Za-z0-9$#_-]", "");
        return kept.substring(0, Math.min(width, kept.length()));
    }

    private static Optional<FileName> parse(String host, String refused) {
        int dot = host.lastIndexOf('.');
        if (dot == host.length() - 1) {
            return Optional.empty();
        }
        String stem = field(dot < 0 ? host : host.substring(0, dot), 8, refused);
        String type = field(dot < 0 ? "" : host.substring(dot + 1), 3, refused);
        if (stem == null || type == null) {
            return Optional.empty();
        }
        return Optional.of(new FileName(stem + type)).filter(name -> !name.isWild() && DirEntry.isName(name));
    }

    private static @Nullable String field(String text, int width, String refused) {
        StringBuilder field = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at++);
            if (c == '%'
                    && at + 1 < text.length()
                    && text.charAt(at) >= '0'
                    && text.charAt(at) <= '7'
                    && HexFormat.isHexDigit(text.charAt(at + 1))) {
                field.append((char) HexFormat.fromHexDigits(text, at, at + 2));
                at += 2;
            } else if (c < ' ' || c > '~' || refused.indexOf(c) >= 0) {
                return null;
            } else {
                field.append(Character.toUpperCase(c));
            }
        }
        return field.length() > width ? null : field + " ".repeat(width - field.length());
    }

    private static String join(FileName name, String escaped) {
        String type = escape(name.padded().substring(8), escaped);
        return escape(name.padded().substring(0, 8), escaped) + (type.isEmpty() ? "" : "." + type);
    }

    private static String escape(String field, String escaped) {
        int end = field.length();
        while (end > 0 && field.charAt(end - 1) == ' ') {
            end--;
        }
        StringBuilder host = new StringBuilder();
        for (int i = 0; i < end; i++) {
            char c = field.charAt(i);
            host.append(c < ' ' || c > '~' || escaped.indexOf(c) >= 0 ? escape(c) : String.valueOf(c));
        }
        return host.toString();
    }

    private static String escape(char c) {
        return "%" + HexFormat.of().withUpperCase().toHexDigits((byte) c);
    }
}
