package offprint.app.input.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import offprint.algorithms.Cancellation;
import offprint.app.input.InputException;
import offprint.app.input.Line;
import offprint.app.input.Reading;
import offprint.app.input.notation.Decimals;
import offprint.app.input.spectra.Samples.Sample;
import offprint.app.wording.Words;

/**
 * One spectrum of a JCAMP-DX file.
 *
 * @param labels the values of those that came before it
 * @param heading the line XYDATA or XYPOINTS
 * @param evenlySpaced whether that line is XYDATA
 * @param rest all the lines after it
 */
record JcampBlock(Map<String, Line> labels, Line heading, boolean evenlySpaced, List<Line> rest) {
    static final Set<String> LABELS =
            Set.of("TITLE", "DATATYPE", "XUNITS", "YUNITS", "XFACTOR", "YFACTOR", "FIRSTX", "LASTX", "NPOINTS");

    private static final int LONGEST_VALUE = 200;
    private static final Pattern POINTS_WORD = Pattern.compile("[^\\s,;()]++");
    private static final Pattern TIGHT_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");

    /** A comma before a zero that starts a number, or one beside another comma that has a space after it. */
    private static final Pattern SURELY_DECIMAL = Pattern.compile("\\d,0\\d|\\d,\\d++, |, -?\\d++,\\d");

    static Line withoutComment(Line line) {
        int comment = line.text().indexOf("$$");
        return comment < 0
                ? line
                : new Line(line.number(), line.text().substring(0, comment).strip());
    }

    /** Empty if the block has no such label. */
    String text(String label) {
        return Words.shorten(labels.getOrDefault(label, new Line(0, "")).text(), LONGEST_VALUE);
    }

    int lineOf(String label) {
        return labels.getOrDefault(label, heading).number();
    }

    Samples samples() {
        List<Line> data = rest.stream()
                .takeWhile(next -> !next.text().startsWith("##"))
                .map(JcampBlock::withoutComment)
                .toList();
        Reading<List<Sample>> points = withDecimalCommas(data).orElseGet(() -> points(data));
        AxisLabels axes = new AxisLabels(text("XUNITS"), text("YUNITS"), text("DATATYPE"));
        return new Samples(points.value(), axes, Units.AUTO, 0, points.notes());
    }

    /** The standard has a comma separate, but some programs follow their locale. The count of points tells which. */
    private Optional<Reading<List<Sample>>> withDecimalCommas(List<Line> data) {
        if (data.stream().anyMatch(line -> line.text().contains("."))
                || data.stream()
                        .noneMatch(line -> TIGHT_COMMA.matcher(line.text()).find())) {
            return Optional.empty();
        }
        List<Line> pointed = data.stream()
                .map(line ->
                        new Line(line.number(), TIGHT_COMMA.matcher(line.text()).replaceAll(".")))
                .toList();
        boolean sure = data.stream()
                .anyMatch(line -> SURELY_DECIMAL.matcher(line.text()).find());
        try {
            return Optional.of(points(pointed))
                    .filter(read -> sure || (labels.containsKey("NPOINTS") && isAsPromised(read.value())));
        } catch (InputException commasSeparate) {
            return Optional.empty();
        }
    }

    private Reading<List<Sample>> points(List<Line> data) {
        if (evenlySpaced) {
            return onAGrid(data);
        }
        List<Sample> pairs = pairs(data);
        return Reading.of(pairs)
                .noting(isAsPromised(pairs) ? List.of() : List.of(shortfall(pairs) + " The file may be cut short."));
    }

    private boolean isAsPromised(List<Sample> points) {
        return Decimals.parse(text("NPOINTS")).orElse(points.size()) == points.size();
    }

    private String shortfall(List<Sample> points) {
        return "NPOINTS promises " + text("NPOINTS") + " points, but " + points.size() + " follow.";
    }

    private Reading<List<Sample>> onAGrid(List<Line> data) {
        double first = required("FIRSTX");
        double last = required("LASTX");
        double promised = required("NPOINTS");
        Samples.requireRoomFor(promised, heading.number());
        List<String> notes = new ArrayList<>();
        List<Sample> ordinates = Ordinates.decode(data, notes);
        if (ordinates.size() != promised) {
            throw heading.refuse(shortfall(ordinates) + " The file may be cut short: export it again.");
        }
        double factor = number("YFACTOR").orElse(1);
        return Reading.of(IntStream.range(0, ordinates.size())
                        .mapToObj(i -> new Sample(
                                i == promised - 1 ? last : first + (last - first) / (promised - 1) * i,
                                ordinates.get(i).y() * factor,
                                ordinates.get(i).line()))
                        .toList())
                .noting(notes);
    }

    private List<Sample> pairs(List<Line> data) {
        double xFactor = number("XFACTOR").orElse(1);
        double yFactor = number("YFACTOR").orElse(1);
        List<Sample> points = new ArrayList<>();
        Line x = null;
        for (Line line : data) {
            Cancellation.check();
            for (Matcher word = POINTS_WORD.matcher(line.text()); word.find(); ) {
                if (x == null) {
                    x = new Line(line.number(), word.group());
                } else {
                    double y =
                            DataRows.isMissing(word.group()) ? Double.NaN : Decimals.one(word.group(), line.number());
                    points.add(new Sample(Decimals.one(x.text(), x.number()) * xFactor, y * yFactor, x.number()));
                    Samples.requireRoomFor(points.size(), x.number());
                    x = null;
                }
            }
        }
        if (x != null) {
            throw x.refuse("The XYPOINTS do not pair up. Give every x its y.");
        }
        return points;
    }

    private double required(String label) {
        return number(label)
                .orElseThrow(() -> heading.refuse("XYDATA needs a line ##" + label + "= above it. Add one."));
    }

    private OptionalDouble number(String label) {
        Line value = labels.get(label);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(Decimals.one(value.text(), value.number()));
    }
}
