package offprint.app.input.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds .xlsx files for tests. The first sheet in the workbook's order is not the one called sheet1.xml. */
public final class Workbooks {
    static final String SHEET = "xl/worksheets/sheet2.xml";
    static final String STRINGS = "xl/sharedStrings.xml";
    static final String BOOK = "xl/workbook.xml";

    private static final String KINDS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private Workbooks() {}

    /** A table with commas, as a sheet of numbers and inline texts. */
    public static byte[] of(String table) {
        var rows = new StringBuilder();
        for (String line : table.split("\n", -1)) {
            rows.append("<row>");
            for (String cell : line.split(",", -1)) {
                rows.append(
                        cell.matches("[-\\d.]*\\d|")
                                ? "<c><v>" + cell + "</v></c>"
                                : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>");
            }
            rows.append("</row>");
        }
        return zip(parts(rows.toString()));
    }

    /** Style 1 is a built-in date, 2 a date of the workbook's own, and 3 a number with a unit. */
    public static Map<String, String> parts(String rows) {
        var parts = new LinkedHashMap<String, String>();
        parts.put("_rels/.rels", "<Relationships>" + link("a", "officeDocument", BOOK) + "</Relationships>");
        parts.put(
                "xl/_rels/workbook.xml.rels",
                "<Relationships>" + link("a", "worksheet", "worksheets/sheet1.xml")
                        + link("b", "worksheet", "/" + SHEET) + link("c", "sharedStrings", "sharedStrings.xml")
                        + link("d", "styles", "styles.xml") + "</Relationships>");
        parts.put(BOOK, book("<sheet name='Data' r:id='b'/>"));
        parts.put("xl/worksheets/sheet1.xml", sheet("<row><c><v>99</v></c></row>"));
        parts.put(SHEET, sheet(rows));
        parts.put(
                STRINGS,
                "\uFEFF<sst><si><t>Zoë</t></si><si><r><t>log </t></r>\n<r><t>a</t></r><rPh><t>ログ</t></rPh></si></sst>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='d\\-mmm'/>"
                        + "<numFmt numFmtId='165' formatCode='[Red]0.0\" mm\"'/></numFmts><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>"
                        + "<cellXfs><xf numFmtId='0'/><xf numFmtId='22'/><xf numFmtId='164'/><xf numFmtId='165'/></cellXfs></styleSheet>");
        return parts;
    }

    static String book(String sheets) {
        return "<workbook xmlns:r='" + KINDS + "'><sheets>" + sheets + "</sheets></workbook>";
    }

    public static byte[] zip(Map<String, String> parts) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (var part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    private static String sheet(String rows) {
        return "<worksheet xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'><sheetData>" + rows
                + "</sheetData></worksheet>";
    }

    private static String link(String id, String kind, String target) {
        return "<Relationship Id='" + id + "' Type='" + KINDS + "/" + kind + "' Target='" + target + "'/>";
    }
}
