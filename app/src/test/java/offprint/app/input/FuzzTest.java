package offprint.app.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import offprint.algorithms.equilibria.Rurik;
import offprint.algorithms.equilibria.Tape;
import offprint.app.input.equilibria.SpeciesReader;
import offprint.app.input.equilibria.TitrationReader;
import offprint.app.input.files.TextDecoder;
import offprint.app.input.files.TooLargeException;
import offprint.app.input.files.Workbooks;
import offprint.app.input.tables.ColumnChoice;

/** Whatever a reader is given, the outcome is a value, or a refusal that names a line which is there. */
class FuzzTest {
    private static final List<String> PIECES = List.of(
            "",
            "\n",
            "\n\n",
            " ",
            "\t",
            ",",
            ";",
            ":",
            "|",
            "\"",
            "'",
            "#",
            "##",
            "$$",
            "=",
            ">",
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            "+",
            "-",
            "−",
            ".",
            "/",
            "^",
            "²",
            "⁻",
            "@",
            "%",
            "0",
            "1",
            "9",
            "00",
            "-1",
            "99999999999",
            "1e100",
            "1e-320",
            "1e999",
            "e",
            "E",
            "D",
            "i",
            "s9",
            "J",
            "S",
            "x",
            "π",
            "٣",
            "İ",
            "\u0301",
            "\u00A0",
            "\uD83D",
            "😀",
            "NaN",
            "#N/A",
            "Total",
            "name",
            "Email",
            "a@b",
            "sep=;\n",
            "candidates:",
            "min(",
            "<c>",
            "\\",
            "\\frac",
            "_",
            "pi",
            "*",
            "?",
            "j",
            "_x000D_",
            "##TITLE=",
            "</row>",
            "&");

    /** Replaces some characters, at a place given in thousandths of the text. */
    record Edit(int place, int removed, String piece) {
        String on(String text) {
            int at = text.length() * place / 1000;
            return text.substring(0, at) + piece + text.substring(Math.min(text.length(), at + removed));
        }
    }

    @Provide
    Arbitrary<List<Edit>> edits() {
        return Combinators.combine(
                        Arbitraries.of(IntStream.rangeClosed(0, 200)
                                .map(i -> 5 * i)
                                .boxed()
                                .toList()),
                        Arbitraries.of(0, 0, 1, 1, 2, 5, 20),
                        Arbitraries.of(PIECES))
                .as(Edit::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(5);
    }

    @Provide
    Arbitrary<String> noise() {
        return Arbitraries.of(PIECES).list().ofMaxSize(14).map(pieces -> String.join("", pieces));
    }

    @Property(tries = 1000, seed = "1968")
    void aSpoiltTextIsReadOrRefused(@ForAll("edits") List<Edit> edits) {
        for (Sample sample : Sample.values()) {
            assertReadOrRefused(sample, spoilt(sample.text(), edits));
        }
    }

    @Property(tries = 500, seed = "1964")
    void noiseIsReadOrRefused(@ForAll("noise") String text) {
        for (Sample sample : Sample.values()) {
            assertReadOrRefused(sample, text);
        }
    }

    @Property(tries = 1000, seed = "1975")
    void canonicalTextIsItsOwnCanonicalForm(@ForAll("noise") String text) {
        String once = TextDecoder.canonical(text);

        assertThat(TextDecoder.canonical(once)).isEqualTo(once);
    }

    @Property(tries = 300, seed = "2007")
    void aSpoiltWorkbookIsReadOrRefused(@ForAll("edits") List<Edit> edits) {
        var parts = Workbooks.parts("<row r='1'><c r='A1' t='s'><v>1</v></c><c s='2'><f>A1</f><v>2.5</v></c></row>");
        var packed = new String(Workbooks.zip(parts), StandardCharsets.ISO_8859_1);
        assertDecodedOrRefused(spoilt(packed, edits).getBytes(StandardCharsets.ISO_8859_1));
        for (String part : parts.keySet()) {
            var changed = new LinkedHashMap<>(parts);
            changed.put(part, spoilt(parts.get(part), edits));
            assertDecodedOrRefused(Workbooks.zip(changed));
        }
    }

    @Property(tries = 500, seed = "1252")
    void anyBytesAreDecodedOrRefused(@ForAll byte[] file) {
        assertDecodedOrRefused(file);
    }

    @Property(tries = 500, seed = "1")
    void aSpoiltCommandTapeIsFollowedOrRefused(@ForAll("edits") List<Edit> edits) {
        var data = TitrationReader.read("0.1 -6.5 0.01\n0.1 -6 0.02\n0.1 -5 0.3", ColumnChoice.GUESS)
                .value();
        var species =
                SpeciesReader.read("1 1 4", ColumnChoice.GUESS, 1, List.of()).value();
        String clean = "1 2\n3 1 1 0.1\n5\n4 0.5 5\n13";
        String tape = spoilt(clean, edits);

        assertThat(TitrationReader.following(() -> Rurik.run(new Tape(clean), data, species)))
                .isNotNull();
        assertValueOrRefusal(tape, () -> TitrationReader.following(() -> Rurik.run(new Tape(tape), data, species)));
    }

    private static String spoilt(String text, List<Edit> edits) {
        String spoilt = text;
        for (Edit edit : edits) {
            spoilt = edit.on(spoilt);
        }
        return spoilt;
    }

    private static void assertReadOrRefused(Sample sample, String text) {
        assertValueOrRefusal(text, () -> sample.read(text));
    }

    private static void assertDecodedOrRefused(byte[] file) {
        assertThat(catchThrowable(() -> TextDecoder.decode(file)))
                .satisfiesAnyOf(
                        thrown -> assertThat(thrown).isNull(),
                        thrown -> assertThat(thrown).isInstanceOfAny(InputException.class, TooLargeException.class));
    }

    private static void assertValueOrRefusal(String text, Runnable reading) {
        Throwable thrown = catchThrowable(reading::run);
        if (thrown != null) {
            assertThat(thrown).as(text).isInstanceOfSatisfying(InputException.class, refusal -> {
                assertThat(refusal.advice()).as(text).endsWith(".");
                assertThat(Objects.requireNonNullElse(refusal.line(), 1))
                        .as(text)
                        .isBetween(1, text.split("\n", -1).length);
            });
        }
    }
}
