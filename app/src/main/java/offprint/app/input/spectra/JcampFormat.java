package offprint.app.input.spectra;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import offprint.algorithms.Cancellation;
import offprint.app.input.Line;
import offprint.app.input.notation.Decimals;
import offprint.app.input.spectra.Samples.Sample;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** JCAMP-DX: the first XYDATA or XYPOINTS block, read with the labels that come before it. */
final class JcampFormat {
    private static final Pattern IGNORED_IN_LABELS = Pattern.compile("[\\s/_-]");

    private static final Pattern POINTS_WORD = Pattern.compile("[^\\s,;()]++");
    private static final int LONGEST_LABEL = 80;

    private final Map<String, Line> labels = new HashMap<>();
    private final List<String> notes = new ArrayList<>();

    private JcampFormat() {}

    /** Empty if there is no such block. */
    static Optional<Samples> read(List<Line> lines) {
        JcampFormat file = new JcampFormat();
        for (int i = 0; i < lines.size(); i++) {
            if (!lines.get(i).text().startsWith("##")) {
                continue;
            }
            Line line = withoutComment(lines.get(i));
            String[] halves = line.text().substring(2).split("=", 2);
            String label = IGNORED_IN_LABELS
                    .matcher(Words.shorten(halves[0], LONGEST_LABEL))
                    .replaceAll("")
                    .toUpperCase(Locale.ROOT);
            if (label.equals("XYDATA") || label.equals("XYPOINTS")) {
                List<Line> block = lines.subList(i + 1, lines.size()).stream()
                        .takeWhile(next -> !next.text().startsWith("##"))
                        .map(JcampFormat::withoutComment)
                        .toList();
                return Optional.of(
                        file.samples(label.equals("XYDATA") ? file.evenlySpaced(block, line) : file.pairs(block)));
            }
            file.labels.put(label, new Line(line.number(), halves.length > 1 ? halves[1].strip() : ""));
        }
        return Optional.empty();
    }

    private List<Sample> evenlySpaced(List<Line> block, Line heading) {
        double first = required("FIRSTX", heading);
        double last = required("LASTX", heading);
        double promised = required("NPOINTS", heading);
        Samples.requireRoomFor(promised, heading.number());
        List<Sample> ordinates = Ordinates.decode(block, notes);
        if (ordinates.size() != promised) {
            throw heading.refuse("NPOINTS promises " + Numbers.brief(promised) + " points, but " + ordinates.size()
                    + " follow. The file may be cut short: export it again.");
        }
        double factor = number("YFACTOR").orElse(1);
        return IntStream.range(0, ordinates.size())
                .mapToObj(i -> new Sample(
                        i == promised - 1 ? last : first + (last - first) / (promised - 1) * i,
                        ordinates.get(i).y() * factor,
                        ordinates.get(i).line()))
                .toList();
    }

    private List<Sample> pairs(List<Line> block) {
        double xFactor = number("XFACTOR").orElse(1);
        double yFactor = number("YFACTOR").orElse(1);
        List<Sample> points = new ArrayList<>();
        Line x = null;
        for (Line line : block) {
            Cancellation.check();
            for (Matcher word = POINTS_WORD.matcher(line.text()); word.find(); ) {
                if (x == null) {
                    x = new Line(line.number(), word.group());
                } else {
                    points.add(new Sample(
                            Decimals.one(x.text(), x.number()) * xFactor,
                            Decimals.one(word.group(), line.number()) * yFactor,
                            x.number()));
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

    private Samples samples(List<Sample> points) {
        String xUnits = Words.shorten(text("XUNITS"), LONGEST_LABEL).toUpperCase(Locale.ROOT);
        Optional<Wavelength> wavelength = Wavelength.namedIn(xUnits);
        if (wavelength.isPresent()) {
            notes.add(wavelength.get().note());
        } else if (!xUnits.isEmpty() && !xUnits.contains("CM")) {
            notes.add("The file gives x in " + Words.quote(xUnits) + ", which is treated as cm⁻¹.");
        }
        List<Sample> converted =
                wavelength.map(unit -> unit.toWavenumbers(points)).orElse(points);
        return new Samples(converted, List.of(text("YUNITS")), Units.AUTO, 0, notes);
    }

    private double required(String label, Line heading) {
        return number(label)
                .orElseThrow(() -> heading.refuse("XYDATA needs a line ##" + label + "= above it. Add one."));
    }

    private OptionalDouble number(String label) {
        Line value = labels.get(label);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(Decimals.one(value.text(), value.number()));
    }

    private String text(String label) {
        return labels.getOrDefault(label, new Line(0, "")).text();
    }

    private static Line withoutComment(Line line) {
        int comment = line.text().indexOf("$$");
        return comment < 0
                ? line
                : new Line(line.number(), line.text().substring(0, comment).strip());
    }
}
