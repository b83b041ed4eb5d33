package offprint.app.input.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Random;
import java.util.stream.IntStream;
import offprint.app.input.Refusals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
    void onlyAFieldOfNothingElseLosesItsNonBreakingSpaces() {
        assertThat(TextDecoder.canonical("\u00A0 \n\u202F")).isEmpty();
        assertThat(TextDecoder.canonical("1\u00A0\u00A0")).isEqualTo("1\u00A0\u00A0");
    }

    @Test
    void aFenceGoesButItsLineStays() {
        assertThat(TextDecoder.canonical("```csv\n1,2\n```")).isEqualTo("\n1,2");
    }

    @Test
    void anEndlessRunOfAccentsIsCutShort() {
        assertThat(TextDecoder.canonical("1" + "\u0301\u0323".repeat(1000))).hasSize(31);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            windows-1251 | город,расстояние от столицы в километрах
            Shift_JIS    | なまえ,とうきょうからのきょり
            """)
    void anotherCodePageIsNamedWithAWordToCheck(String charset, String text) {
        var read = TextDecoder.decode(text.getBytes(Charset.forName(charset)));

        assertThat(read.value()).isEqualTo(text);
        assertThat(read.notes()).singleElement().asString().contains(charset, text.substring(0, text.indexOf(',')));
    }

    @Test
    void aStrayByteInUtf8IsMendedWithANote() {
        var read = TextDecoder.decode(HexFormat.of().parseHex("5a6fc3ab2c52656ee9"));

        assertThat(read.value()).isEqualTo("Zoë,René");
        assertThat(read.notes()).singleElement().asString().contains("1 byte");
    }

    @Test
    void anInstrumentFileIsNotTextThoughItStartsWithSome() {
        var file = ByteBuffer.allocate(12_000).put("Spectral data\n".repeat(280).getBytes(StandardCharsets.UTF_8));
        IntStream.range(0, 1000).forEach(i -> file.putDouble(i / 8.0));

        Refusals.assertRefused(
                () -> TextDecoder.decode(file.array()), 0, "This is not text; export it as CSV or JCAMP-DX.");
    }

    @Test
    void binaryFilesAreRefused() {
        byte[] noise = new byte[3000];
        new Random(2).nextBytes(noise);

        Refusals.assertRefused(() -> TextDecoder.decode(noise), 0, "not text");
        Refusals.assertRefused(() -> TextDecoder.decode("%PDF-1.7".getBytes(StandardCharsets.UTF_8)), 0, "not text");
    }
}
