package offprint.app.input.files;

import static offprint.app.input.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offprint.app.input.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
    @Test
    void cellsKeepTheirRowsAndColumnsAcrossGaps() {
        assertThat(
                        read(
                                "<row r='2'><c r='A2' t='s'><v>0</v></c><c r='C2' t='s'><v>1</v></c></row>"
                                        + "<row r='4'><c r='B4' t='inlineStr'><is><t>\"two\nlines\"</t></is></c><c><v>7</v></c><c r='XFD4' s='1'/></row>"))
                .isEqualTo("\nZoë\t\tlog a\n\n\t\"\"\"two lines\"\"\"\t7");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <c><v>0.10000000000000001</v></c>            | 0.1
            <c><v>0.30000000000000004</v></c>            | 0.30000000000000004
            <c><v>123456789012345678</v></c>             | 123456789012345678
            <c t='n'><v>1.2E+3</v></c>                   | 1200
            <c><v>1.5E-30</v></c>                        | 1.5E-30
            <c><f>1/4</f><v>0.25</v></c>                 | 0.25
            <c t='str'><f>A2</f><v>Ann</v></c>           | Ann
            <c t='e'><f>1/0</f><v>#DIV/0!</v></c>        | #DIV/0!
            <c t='inlineStr'><f>A2</f><is><t/></is></c><c><v>1</v></c> | "\t1"
            <c><f>A2</f><v>0</v></c>                     | 0
            <c t='str'><v>a_x000D__x000A_b_x0009_c</v></c> | a b c
            <c t='str'><v>Zo_x00eb__x0024__xD83D__xDE00_</v></c> | Zoë$😀
            <c t='str'><v>_x005F_x0041_</v></c>          | _x0041_
            <c t='b'><v>1</v></c>                        | TRUE
            <c s='1'><v>45717.375</v></c>                | 2025-03-01 09:00:00
            <c s='2'><v>45717</v></c>                    | 2025-03-01 00:00:00
            <c s='3'><v>2.25</v></c>                     | 2.25
            """)
    void aCellGivesItsWholeValue(String cell, String text) {
        assertThat(read("<row>" + cell + "</row>")).isEqualTo(text);
    }

    @Test
    void aZeroThatOnlyStandsInForAFormulasValueIsRefused() {
        var parts = Workbooks.parts("<row><c><v>0</v></c><c><f>1+1</f><v>2</v></c><c><f>A1+5</f><v>0</v></c></row>");
        parts.put(
                Workbooks.BOOK,
                Workbooks.book("<sheet name='Data' r:id='b'/><sheet name='More' r:id='a'/>")
                        .replace("</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>"));

        assertThatThrownBy(() -> TextDecoder.decode(Workbooks.zip(parts)))
                .hasMessageContaining("column 3 has a formula that was never worked out");
    }

    @Test
    void anExtensionDoesNotCancelTheDatesOf1904() {
        var parts = Workbooks.parts("<row><c s='1'><v>1</v></c></row>");
        parts.put(
                Workbooks.BOOK,
                Workbooks.book("<sheet name='Data' r:id='b'/>")
                        .replace("<sheets>", "<workbookPr date1904='1'/><sheets>")
                        .replace(
                                "</sheets>",
                                "</sheets><extLst><ext xmlns:x15='x'><x15:workbookPr chartTrackingRefBase='1'/></ext></extLst>"));

        assertThat(TextDecoder.decode(Workbooks.zip(parts)).value()).isEqualTo("1904-01-02 00:00:00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"./worksheets/sheet2.xml", "../xl/worksheets/sheet2.xml", "worksheets\\sheet2.xml"})
    void aTargetMayBeRelative(String target) {
        var parts = Workbooks.parts("<row><c><v>7</v></c></row>");
        parts.computeIfPresent(
                "xl/_rels/workbook.xml.rels", (name, links) -> links.replace("/" + Workbooks.SHEET, target));

        assertThat(TextDecoder.decode(Workbooks.zip(parts)).value()).isEqualTo("7");
    }

    @Test
    void theFirstVisibleSheetInTheWorkbooksOrderIsReadAndNamed() {
        var parts = Workbooks.parts("<row><c><v>1</v></c></row>");
        parts.put(
                Workbooks.BOOK,
                Workbooks.book(
                        "<sheet name='Old' state='hidden' r:id='a'/><sheet name='Data' r:id='b'/><sheet name='More' r:id='a'/>"));

        var read = TextDecoder.decode(Workbooks.zip(parts));

        assertThat(read.value()).isEqualTo("1");
        assertThat(read.notes()).singleElement().asString().contains("“Data”");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <c r='XFD1048576'><v>1</v></c>                       | row 1,048,576, column 16,384
            <c><f>1/4</f></c>                                    | never worked out
            <c/>                                                 | is empty
            <c t='s'><v>2000000000</v></c>                       | damaged
            <c r='ZZZZZZ1'><v>1</v></c>                          | damaged
            <c r='B1'><v>1</v></c><c r='A1'><v>1</v></c>         | damaged
            <c><v>one</v></c>                                    | damaged
            <c><v>1</c>                                          | damaged
            """)
    void aFaultySheetIsRefusedWithItsCause(String cells, String words) {
        assertRefused(() -> read("<row>" + cells + "</row>"), 0, words);
    }

    @Test
    void xmlThatWouldFillTheParsersMemoryIsRefused() {
        var names = IntStream.range(0, 3000).mapToObj(i -> "<n" + i + "/>").collect(Collectors.joining());
        var entity = Workbooks.parts("<row><c t='s'><v>0</v></c></row>");
        entity.put(Workbooks.STRINGS, "<!DOCTYPE sst [<!ENTITY a 'b'>]><sst><si><t>&a;</t></si></sst>");

        assertRefused(() -> read(names), 0, "damaged");
        assertRefused(() -> read("<a>".repeat(100) + "</a>".repeat(100)), 0, "damaged");
        assertRefused(() -> read("<row a='" + "x".repeat(500_000) + "'/>"), 0, "damaged");
        assertRefused(() -> TextDecoder.decode(Workbooks.zip(entity)), 0, "damaged");
    }

    @Test
    void unpackingStopsAtTheCap() {
        assertThatThrownBy(() -> read(" ".repeat(Limits.MOST_UNPACKED_BYTES)))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContaining("25 MB");
    }

    @Test
    void aPartIsNotUnpackedPastTheSizeThatItDeclares() {
        byte[] file = Workbooks.zip(Workbooks.parts(" ".repeat(100_000) + "<row><c><v>1</v></c></row>"));
        int name = new String(file, StandardCharsets.ISO_8859_1).lastIndexOf(Workbooks.SHEET);
        assertThat(TextDecoder.decode(file).value()).isEqualTo("1");

        ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).putInt(name - 22, 1000); // the directory's unpacked size

        assertRefused(() -> TextDecoder.decode(file), 0, "damaged");
    }

    @Test
    void oneSharedTextCannotBeMultipliedPastTheCap() {
        var parts = Workbooks.parts("<row><c t='s'><v>0</v></c></row>".repeat(200));
        parts.put(Workbooks.STRINGS, "<sst><si><t>" + "x".repeat(30_000) + "</t></si></sst>");

        assertThatThrownBy(() -> TextDecoder.decode(Workbooks.zip(parts)))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContaining("5,000,000 characters");
    }

    @Test
    void otherOfficeFilesGetAdvice() {
        byte[] whole = Workbooks.of("1,2");

        assertRefused(() -> TextDecoder.decode(Workbooks.zip(Map.of("content.xml", "<a/>"))), 0, ".ods");
        assertRefused(() -> TextDecoder.decode(Workbooks.zip(Map.of("data.csv", "1,2"))), 0, "not text");
        assertRefused(() -> TextDecoder.decode(HexFormat.of().parseHex("d0cf11e0a1b11ae1")), 0, ".xls");
        assertRefused(() -> TextDecoder.decode(Arrays.copyOf(whole, whole.length / 2)), 0, "cut short");
    }

    private static String read(String rows) {
        return TextDecoder.decode(Workbooks.zip(Workbooks.parts(rows))).value();
    }
}
