package turbodos.text;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "ISO-8859-1", "UTF-16", "UTF-16LE", "UTF-16BE"})
    void anyEncodingAndLineEndGiveTheSameLines(String charset) {
        for (String end : List.of("\n", "\r", "\r\n", "\r\r\n")) {
            for (String last : List.of("", end, end + "\32left over")) {
                byte[] saved = ("one" + end + end + "caf\u00E9" + last).getBytes(Charset.forName(charset));
                byte[] onDisk = Arrays.copyOf(saved, 128);
                Arrays.fill(onDisk, saved.length, 128, (byte) 0x1A);
                assertThat(List.of(saved, onDisk))
                        .allSatisfy(bytes -> assertThat(TextFile.lines(bytes)).containsExactly("one", "", "caf\u00E9"));
            }
        }
    }

    @Test
    void encodedTextHasCpmLineEndsAndAlwaysAControlZ() {
        assertThat(new String(TextFile.encode("a\nb"), US_ASCII)).isEqualTo("a\r\nb" + "\32".repeat(124));
        assertThat(TextFile.encode("x".repeat(128))).hasSize(256);
    }

    @Test
    void aNulIsPassedOverWhereverItStands() {
        assertThat(TextFile.lines("one\r\0\nt\0wo\r\n\0\0three\0\0\0".getBytes(US_ASCII)))
                .containsExactly("one", "two", "three");
        assertThat(TextFile.lines(new byte[128])).isEmpty();
    }
}
