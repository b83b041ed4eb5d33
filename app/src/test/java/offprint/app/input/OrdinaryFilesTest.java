package offprint.app.input;

import static offprint.app.input.Refusals.assertRefused;
import static offprint.app.input.Refusals.lines;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offprint.app.input.clustering.PointsReader;
import offprint.app.input.files.Workbooks;
import offprint.app.input.notation.Decimals;
import offprint.app.input.spectra.SpectrumFile;
import offprint.app.input.spectra.Units;
import offprint.app.input.tables.ColumnChoice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A table as people really save or paste it gives the same value as a clean one, whichever reader it is for. */
class OrdinaryFilesTest {
    private static final Set<Sample> TABLES = EnumSet.range(Sample.SPECTRUM, Sample.EDGES);
    private static final Set<Sample> HEADED = EnumSet.range(Sample.SPECTRUM, Sample.GRID);

    private static final Map<String, UnaryOperator<String>> ANY_TEXT = Map.of(
            "Windows line ends", text -> text.replace("\n", "\r\n"),
            "old Mac line ends", text -> text.replace('\n', '\r'),
            "Unicode line ends", text -> text.replace('\n', '\u2028'),
            "a fence", text -> "```csv\n" + text + "\n```\n",
            "non-breaking spaces", text -> text.replace(' ', '\u00A0') + "\u00A0\u00A0",
            "invisible marks", text -> "\uFEFF" + text.replace("1", "\u200B1"),
            "full-width digits", text -> text.replace(".5", "．５").replace('1', '１'));

    private static final Map<String, UnaryOperator<String>> ANY_TABLE = Map.of(
            "semicolons and decimal commas", text -> text.replace(',', ';').replaceAll("(\\d)\\.(\\d)", "$1,$2"),
            "tabs", text -> text.replace(',', '\t'),
            "a sep= line", text -> "sep=;\n" + text.replace(',', ';'),
            "quoted decimal commas",
                    text -> text.replaceAll("[^,\n]+", "\"$0\"").replaceAll("(\\d)\\.(\\d)", "$1,$2"),
            "a title", text -> "Run 4 on Monday,,\n,,\n" + text,
            "empty rows and trailing separators", text -> text.replace("\n", ",,\n,,,\n\n") + "\n,,,",
            "an empty margin", text -> "," + text.replace("\n", "\n,"),
            "a Markdown table",
                    text -> ("| " + text.replace(",", " | ").replace("\n", " |\n| ") + " |")
                            .replaceFirst("\n", "\n|---|:--:|\n"),
            "true minus signs", text -> text.replace('-', '−'),
            "Fortran exponents", text -> text.replace(".5", ".5D+00"));

    private static final Map<String, UnaryOperator<String>> UNDER_A_HEADER = Map.of(
            "spaces",
                    text -> text.replace(",,", ",-,")
                            .replaceAll("Rank \\[(.*?)]", "$1")
                            .replace(',', ' '),
            "a footer", text -> text + "\n\nExported on 1 March 2025",
            "totals", text -> text + "\nTotal,7,8,9",
            "a row of units", text -> text.replaceFirst("\n", "\n,(mm),-\n"),
            "a row of groups", text -> "Details,Values\n" + text,
            "a header in capitals",
                    text -> text.substring(0, text.indexOf('\n')).toUpperCase(Locale.ROOT)
                            + text.substring(text.indexOf('\n')),
            "columns in reverse",
                    text -> text.lines().map(OrdinaryFilesTest::reversed).collect(Collectors.joining("\n")),
            "a column of remarks", text -> text.replace("\n", ",fine\n").replaceFirst("fine", "Remarks") + ",fine",
            "a long preamble", text -> "# setting: 4.0\n".repeat(80) + "Resolution,4\n" + text);

    static Stream<Arguments> dresses() {
        return Stream.of(
                        cross(EnumSet.allOf(Sample.class), ANY_TEXT),
                        cross(TABLES, ANY_TABLE),
                        cross(HEADED, UNDER_A_HEADER))
                .flatMap(Function.identity());
    }

    static Set<Sample> tables() {
        return TABLES;
    }

    @ParameterizedTest(name = "{0} with {1}")
    @MethodSource("dresses")
    void theDressOfATextDoesNotChangeItsValue(Sample sample, String dress, UnaryOperator<String> change) {
        assertThat(sample.read(change.apply(sample.text())))
                .as("%s with %s", sample, dress)
                .isEqualTo(sample.read(sample.text()));
    }

    @ParameterizedTest
    @MethodSource("tables")
    void norDoesTheKindOfFile(Sample sample) {
        var clean = sample.read(sample.text());

        assertThat(sample.read(Workbooks.of(sample.text()))).isEqualTo(clean);
        for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "X-UTF-32LE-BOM", "windows-1252")) {
            assertThat(sample.read(sample.text().getBytes(Charset.forName(charset))))
                    .as(charset)
                    .isEqualTo(clean);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POINTS    | x,name,y / 0.5,Zoë,0 / 1,René,-1.25 / 3,Cy,4
            POINTS    | ID,kind,Name,x,y / 11,a,Zoë,0.5,0 / 12,a,René,1,-1.25 / 13,b,Cy,3,4
            POINTS    | name,2019,2020 / Zoë,0.5,0 / René,1,-1.25 / Cy,3,4
            POINTS    | 0.5 0 Zoë / 1 -1.25 René / 3 4 Cy
            MATRIX    | Zoë René Cy / Zoë 0 1.5 2 / René 1.5 0 3 / Cy 2 3 0
            MATRIX    | ,Cy,Zoë,René / Zoë,2,0,1.5 / René,3,1.5,0 / Cy,0,2,3
            MATRIX    | Table 2 / ,Zoë,René,Cy / Zoë / René,1.5 / Cy,2,3
            SPECTRUM  | id,cm-1,note,y / a,1001.5,,0.5 / b,1000,peak,0.62 / c,998.5,,-0.01 / d,997,,0.8 / e,995.5,,0.9
            SPECTRUM  | Range 1001 995 / 1001.5 0.5 / 1000 0.62 / 998.5 -0.01 / 997 0.8 / 995.5 0.9 / 5 points in 1 scan
            SPECTRUM  | XUNITS,1/CM / YUNITS,T / 1001.5,0.5,first / 1000,0.62 / 998.5,-0.01 / 997,0.8 / 995.5,0.9
            TITRATION | Z,-log a,B / 0.01,6.5,0.1 / 0.02,6,0.2 / 0.03,7,0.1
            TITRATION | Z B (mol/L) log a / 0.01 0.1 -6.5 / 0.02 0.2 -6 / 0.03 0.1 -7
            EXACT     | Question 3 / 2.5 -1 3 / 1 1/3 12 / 0 5 -2
            EXACT     | ,x,y,z / first,2.5,-1,3 / second,1,1/3,12 / third,0,5,-2
            EDGES     | Id;Target;Source / 1;René;Zoë / 2;Cy;René
            KEYS      | name;mark / a;3 / b;1,5 / c;-2 / d;4 / e;100
            EDGES     | sep=; / Zoë;René / René;Cy
            """)
    void norDoesItsLayout(Sample sample, String text) {
        assertThat(sample.read(lines(text))).isEqualTo(sample.read(sample.text()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",x,y / 1,0,0 / 2,3,4 / 3,6,8",
                "id,x,y / 1,0,0 / 2,3,4 / 3,6,8",
                "x y / 1 0 0 / 2 3 4 / 3 6 8",
                "0,0,a / 3,4,a / 6,8,b"
            })
    void numbersThatLabelTheRowsAreNotCoordinates(String text) {
        assertThat(Sample.POINTS.read(lines(text))).isEqualTo(Sample.POINTS.read(lines("0 0 / 3 4 / 6 8")));
    }

    @Test
    void aMatrixMayNumberItsObjects() {
        assertThat(Sample.MATRIX.read(lines(",1,2,3 / 1,0,5,2 / 2,5,0,3 / 3,2,3,0")))
                .isEqualTo(Sample.MATRIX.read(lines("5 / 2 3")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SPECTRUM  | "1,001.5",0.5 / 999,0.6 / 998,0.7 / 997,0.8 / 996,0.9 / 995,0.9 | 1 | thousands
            SPECTRUM  | 1 001,5;0,5 / 999;0,6 / 998;0,7 / 997;0,8 / 996;0,9 / 995;0,9   | 1 | thousands
            SPECTRUM  | "1,001",500 / 999,600 / 998,700 / 997,800 / 996,900            | 1 | 1001 or 1.001
            SPECTRUM  | 5,5,0,5 / 4,5,0,6 / 3,5,0,7 / 2,5,0,8 / 1,5,0,9                | 1 | both separators and decimal
            SPECTRUM  | 5,0.5,1 / 4,,1 / 3,0.7,1 / 2,0.8,1 / 1,0.9,1                   | 2 | number is missing
            SPECTRUM  | x,%T,ref / 5,,1 / 4,,1 / 3,,1 / 2,,1 / 1,,1                    | 2 | number is missing
            POINTS    | a;1.200;3 / b;4;5                                              | 1 | 1200 or 1.200
            POINTS    | a,NaN,1 / b,,3 / c,4,5                                         | 0 | Only 1 of the 3 rows
            POINTS    | a 1\u00A0200 3 / b 1\u00A0400 5                                | 1 | one number or two
            POINTS    | O.5 1 / 2 3 / 4 5                                              | 2 | Label them all
            TITRATION | 0.1,,0.01,1 / 0.2,,0.02,1                                      | 1 | number is missing
            TITRATION | Z,first,second / 1,2,3 / 4,5,6                                 | 1 | which column
            TITRATION | B,Z,log a,Z / 1,2,3,4                                          | 1 | Two columns
            EXACT     | 1,#DIV/0! / 2,3                                                | 1 | spreadsheet’s error
            COEFFICIENTS | 1 1/0 / 1 1                                                 | 1 | no 0 below
            INTERVAL  | 1 2 + 3i                                                       | 0 | only a space
            TYPED     | Ann -> Bob                                                     | 1 | only > or =
            """)
    void whatIsAmbiguousIsRefusedWithItsCause(Sample sample, String text, int line, String words) {
        assertRefused(() -> sample.read(lines(text)), line, words);
    }

    @Test
    void whatIsLeftOutIsNamed() {
        assertThat(PointsReader.read(lines("name,x,kind / a,1,p / b,2,p / c,4,q / Total,7"), ColumnChoice.GUESS)
                        .notes())
                .containsExactly(
                        "Line 5, “Total 7”, was skipped as a heading or a footer.", "Column “kind” was not used.");
    }

    @Test
    void wavelengthsInAHeaderBecomeWavenumbers() {
        var read = SpectrumFile.read(
                lines("Wavelength,T / µm,% / 1,50 / 2,60 / 4,70 / 5,80 / 10,90"), ColumnChoice.GUESS, Units.AUTO);

        assertThat(read.value().spectrum().wavenumbers()).containsExactly(10_000, 5000, 2500, 2000, 1000);
        assertThat(read.notes()).containsExactly("Wavelengths in micrometres were converted to wavenumbers.");
    }

    @Test
    void aCommaBeforeThreeDigitsIsThousandsOnlyInACount() {
        assertThat(List.of(Decimals.one("0,500"), Decimals.one("1e-8"), Decimals.one("1.0D-3")))
                .containsExactly(0.5, 1e-8, 0.001);
        assertThat(Decimals.count("1,000")).hasValue(1000);
        assertRefused(() -> Decimals.one("1,250"), 0, "1250 or 1.250");
    }

    private static Stream<Arguments> cross(Set<Sample> samples, Map<String, UnaryOperator<String>> dresses) {
        return samples.stream()
                .flatMap(sample -> new TreeMap<>(dresses)
                        .entrySet().stream().map(dress -> Arguments.of(sample, dress.getKey(), dress.getValue())));
    }

    private static String reversed(String line) {
        var cells = Arrays.asList(line.split(",", -1));
        Collections.reverse(cells);
        return String.join(",", cells);
    }
}
