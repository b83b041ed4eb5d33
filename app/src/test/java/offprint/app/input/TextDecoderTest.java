package offprint.app.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecoderTest {
    private static final String TEXT = "Zoë,1\nRené,2";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void everyCommonEncodingGivesTheSameText(String charset) {
        var read = TextDecoder.decode(TEXT.getBytes(Charset.forName(charset)));

        assertThat(read.value()).isEqualTo(TEXT);
        assertThat(read.notes())
                .as("a note that the encoding was a guess")
                .hasSize(charset.startsWith("windows") ? 1 : 0);
    }

    @Test
    void marksLineEndsAndTrailingSpaceAreRemovedButLineNumbersKept() {
        assertThat(TextDecoder.canonical("\uFEFF\r\n a \rb\t\r\n\n")).isEqualTo("\n a\nb");
    }

    @Test
    void binaryFilesAreRefused() {
        byte[] noise = new byte[3000];
        new Random(2).nextBytes(noise);

        Refusals.assertRefused(() -> TextDecoder.decode(noise), 0, "not text");
        Refusals.assertRefused(() -> TextDecoder.decode("%PDF-1.7".getBytes(StandardCharsets.UTF_8)), 0, "not text");
    }
}
