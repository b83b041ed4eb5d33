package offprint.app.input.spectra;

import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offprint.algorithms.Cancellation;
import offprint.app.input.Line;
import offprint.app.input.tables.Row;
import offprint.app.wording.Words;

/** What an instrument writes above its table: settings that name the axes, and a mark where the data begin. */
final class Preamble {
    private static final int LONGEST_SETTING = 300;

    private static final Pattern DATA_MARK =
            Pattern.compile("(?i)\"?(?:#DATA|XYDATA|\\[Data\\]|>++ ?Begin[\\w ]*+<*+)\"?[\\s,;]*+");

    private static final Pattern SETTING =
            Pattern.compile("(?i)[#\" ]*+(?:(?<x>x[ _-]?(?:axis[ _-]?)?(?:units?|label|axis))"
                    + "|(?<y>y[ _-]?(?:axis[ _-]?)?(?:units?|label|axis|mode)|(?:ordinate|photometric|data|measuring) mode)"
                    + "|data ?type)[\"\\s]*+[\\s:=,;]?+[\"\\s]*+(?<=[\"\\s:=,;])(?<value>[^\",;]++).*+");

    /** A header that does not line up with the columns, or is a comment: the abscissa and its unit, and then the rest. */
    private static final Pattern LOOSE_HEADER = Pattern.compile(
            "(?i)[#%\" ]*+((?:wave(?: ?(?:number|length)s?)?|raman shift|cm\\^?-1|1/cm|nm|x)"
                    + "(?: ?[(\\[][^()\\[\\]]*+[)\\]]| ?/ ?[^\\s,;]++|[ _](?:cm\\^?-1|nm))?+)[\"\\s,;#]++([^\",;\t]++).*+");

    private Preamble() {}

    /** The rows below the line that announces the data. If no line does, or no numbers follow it, all of them. */
    static List<Row> without(List<Row> all, String text) {
        int mark = dataMark(text);
        List<Row> below = all.stream().dropWhile(row -> row.line() <= mark).toList();
        return below.stream().anyMatch(row -> row.numeric() >= 2) ? below : all;
    }

    /** The number of the line that announces the data, or 0. */
    private static int dataMark(String text) {
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            Cancellation.check();
            number++;
            if (DATA_MARK.matcher(lines.next()).matches()) {
                return number;
            }
        }
        return 0;
    }

    /** From the lines above this one. The nearer a line is to the data, the more it counts. */
    static AxisLabels above(int firstRow, String text) {
        AxisLabels settings = AxisLabels.NONE;
        AxisLabels headers = AxisLabels.NONE;
        Iterator<String> lines =
                text.lines().limit(firstRow - 1L).map(Preamble::shortened).iterator();
        while (lines.hasNext()) {
            Cancellation.check();
            String line = lines.next();
            if (line.equals("#GR")) { // PerkinElmer follows this with the unit of x, and then that of y
                settings = new AxisLabels(nextOf(lines), nextOf(lines), "").or(settings);
            } else if (!line.isEmpty()) {
                settings = setting(line).or(settings);
                headers = header(line).or(headers);
            }
        }
        return settings.or(headers);
    }

    private static AxisLabels setting(String line) {
        Matcher setting = SETTING.matcher(line);
        if (!setting.matches()) {
            return AxisLabels.NONE;
        }
        String value = setting.group("value").strip();
        if (setting.group("x") != null) {
            return new AxisLabels(value, "", "");
        }
        return setting.group("y") != null ? new AxisLabels("", value, "") : new AxisLabels("", "", value);
    }

    private static AxisLabels header(String line) {
        Matcher header = LOOSE_HEADER.matcher(line);
        if (header.matches() && Quantity.ofLabel(header.group(2).strip()).isNamed()) {
            return new AxisLabels(header.group(1), header.group(2).strip(), "");
        }
        String alone = line.replaceFirst("^[#\" ,;]++", "");
        return Quantity.ofTitle(alone).isNamed() ? new AxisLabels("", alone, "") : AxisLabels.NONE;
    }

    /** Without the empty cells that a spreadsheet adds. */
    private static String shortened(String line) {
        return Line.trim(Words.shorten(line, LONGEST_SETTING)).replaceFirst("(?<![\\s,;\"])[\\s,;\"]++$", "");
    }

    private static String nextOf(Iterator<String> lines) {
        return lines.hasNext() ? lines.next() : "";
    }
}
