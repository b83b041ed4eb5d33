package offprint.app.input.equilibria;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import offprint.algorithms.equilibria.Flask;
import offprint.app.input.InputException;
import offprint.app.input.Reading;
import offprint.app.input.tables.Column;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.input.tables.Headings;
import offprint.app.input.tables.Layout;
import offprint.app.input.tables.NamedColumns;
import offprint.app.input.tables.NumberLayout;
import offprint.app.input.tables.Row;
import offprint.app.input.tables.TablePlan;
import offprint.app.input.tables.Use;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** Reads a titration as it was recorded: the volume added, in mL, and the pH. */
public final class BuretteReader {
    private static final int FEWEST = 5;
    private static final int MOST = 1000;
    private static final double LOWEST_PH = -2;
    private static final double HIGHEST_PH = 16;
    private static final double MOST_ML = 10_000;
    private static final double LEAST_CHANGE = 0.3;

    private static final Use VOLUME = Use.one("volume", "volume");
    private static final Use PH = Use.one("ph", "pH");
    private static final String ROW = "the volume added, in mL, and the pH";

    /** Neither matches a difference or a slope, such as ΔV or dpH/dV. */
    private static final Pattern HEADED_VOLUME = Pattern.compile(
            "(?iu)(?!.*(?:[Δ∆]|delta|\\bdv\\b|\\bd2?ph|d\\(ph|deriv|slope))(?:v\\b.*|.*(?:vol(?!t)|(?<!\\p{L})ml\\b|cm[3³]|buret).*)");

    private static final Pattern HEADED_PH =
            Pattern.compile("(?iu)(?!.*(?:[Δ∆]|delta|\\bdv\\b|/ ?ml|deriv|slope)).*(?<!\\p{L})ph(?!\\p{L}).*");

    private static final Pattern POTENTIAL =
            Pattern.compile("(?i)(?<!\\p{L})(?:mv\\b|emf\\b|potential|(?:milli)?volt)|[(\\[]V[)\\]]");
    private static final Pattern NOT_ML = Pattern.compile(
            "(?iu)(?<![\\p{L}])(?:[µμucd]?l|dm[3³]|(?:micro)?lit(?:re|er)s?|drops?|time|s|sec|seconds|min|minutes|g|mass)(?![\\p{L}\\d])");
    private static final Pattern ML = Pattern.compile("(?i)(?<!\\p{L})(?:ml\\b|cm[3³]|millilit)");

    private BuretteReader() {}

    public static Reading<List<Flask.Point>> read(String text, ColumnChoice choice) {
        String bare = NumberLayout.withoutRemarks(text);
        Layout layout = NumberLayout.find(bare, choice);
        NamedColumns columns = new NamedColumns(
                ROW,
                new NamedColumns.Name(VOLUME, keys(layout, HEADED_VOLUME, "volume")),
                new NamedColumns.Name(PH, keys(layout, HEADED_PH, "ph")));
        return columns.read(bare, choice, FEWEST, MOST, BuretteReader::points);
    }

    /** Whether a table has a heading for a volume and one for the pH, and none for a Z. */
    static boolean recognises(String text, ColumnChoice choice) {
        Layout layout = NumberLayout.find(text, choice);
        return !headed(layout, HEADED_VOLUME).isEmpty()
                && !headed(layout, HEADED_PH).isEmpty()
                && layout.columns(column -> column.isHeaded(List.of("z"))).isEmpty();
    }

    /** Loggers and notebooks word their headings freely, as "Latest: Volume (mL)" or "NaOH added / mL". */
    private static List<String> keys(Layout layout, Pattern heading, String usual) {
        return Stream.concat(
                        headed(layout, heading).stream()
                                .flatMap(column -> column.headings().stream())
                                .filter(heading.asMatchPredicate())
                                .map(Headings::key),
                        Stream.of(usual))
                .toList();
    }

    private static List<Column> headed(Layout layout, Pattern heading) {
        return layout.columns(
                column -> column.holdsNumbers() && column.headings().stream().anyMatch(heading.asMatchPredicate()));
    }

    private static Reading<List<Flask.Point>> points(TablePlan plan) {
        if (!plan.isChosen()) {
            requireOne(plan, HEADED_VOLUME, VOLUME);
            requireOne(plan, HEADED_PH, PH);
        }
        requireUnits(plan);
        List<Flask.Point> points = new ArrayList<>();
        for (Row row : plan.rows()) {
            Flask.Point point = point(row, plan);
            if (!points.isEmpty()
                    && point.added() < points.get(points.size() - 1).added()) {
                throw row.refuse(
                        "The volume falls here. Give one titration, in order, with the total volume added so far on each line.");
            }
            points.add(point);
        }
        requireCurve(plan, points);
        Flask.Point first = points.get(0);
        Flask.Point last = points.get(points.size() - 1);
        String summary = Words.count(points.size(), "reading") + ", from pH " + Numbers.brief(first.ph()) + " at "
                + Numbers.brief(first.added()) + " mL to pH " + Numbers.brief(last.ph()) + " at "
                + Numbers.brief(last.added()) + " mL";
        return Reading.of(List.copyOf(points), summary).noting(doubts(points));
    }

    private static void requireOne(TablePlan plan, Pattern heading, Use use) {
        List<Column> found = headed(plan.layout(), heading);
        if (found.size() > 1) {
            throw new InputException("Columns " + found.get(0).name() + " and "
                    + found.get(1).name() + " could each be the " + use.label() + ". Choose one under Columns.");
        }
    }

    private static void requireUnits(TablePlan plan) {
        Column ph = plan.column(PH);
        if (mentions(ph, POTENTIAL)) {
            throw new InputException(
                    "Column " + ph.name()
                            + " holds the electrode’s potential, and not the pH. Convert it to pH with the meter’s calibration.");
        }
        Column volume = plan.column(VOLUME);
        if (mentions(volume, POTENTIAL) || (mentions(volume, NOT_ML) && !mentions(volume, ML))) {
            throw new InputException(
                    "Column " + volume.name()
                            + " is not headed as a volume in mL. Convert it to mL and head it so, or choose another under Columns.");
        }
    }

    private static boolean mentions(Column column, Pattern words) {
        return column.headings().stream().anyMatch(words.asPredicate());
    }

    private static Flask.Point point(Row row, TablePlan plan) {
        Flask.Point point = new Flask.Point(plan.number(row, VOLUME), plan.number(row, PH));
        if (point.ph() < LOWEST_PH || point.ph() > HIGHEST_PH) {
            throw row.refuse(
                    Numbers.brief(point.ph())
                            + " cannot be a pH, which must be from −2 to 16. Convert millivolts to pH, and check that the volume comes first.");
        }
        if (point.added() < 0 || point.added() > MOST_ML) {
            throw row.refuse("Use a volume from 0 to 10,000 mL.");
        }
        return point;
    }

    private static void requireCurve(TablePlan plan, List<Flask.Point> points) {
        Flask.Point first = points.get(0);
        Flask.Point last = points.get(points.size() - 1);
        if (!plan.isChosen() && !mentions(plan.column(PH), HEADED_PH) && first.ph() == 0 && first.added() > 0) {
            throw new InputException(
                    "The column that was taken as the pH starts at 0, as a volume does. Put the volume first, or choose under Columns.");
        }
        if (points.stream().mapToDouble(Flask.Point::added).distinct().count() < FEWEST || last.added() < 0.001) {
            throw new InputException("The volume hardly changes. Give the total added so far, in mL, for at least "
                    + FEWEST + " different volumes.");
        }
        if (Math.abs(last.ph() - first.ph()) < LEAST_CHANGE) {
            throw new InputException(
                    "The pH hardly changes from the first reading to the last, so there is no curve to fit. Check the columns.");
        }
    }

    private static List<String> doubts(List<Flask.Point> points) {
        List<String> notes = new ArrayList<>();
        double first = points.get(0).added();
        if (first > 0) {
            notes.add(
                    "The first volume is " + Numbers.brief(first)
                            + " mL, which was taken as already added. If it is only where the burette stood, subtract it from every volume.");
        }
        if (points.get(points.size() - 1).added() < 1) {
            notes.add("Less than 1 mL was added in all. Check that the volumes are in mL, and not in litres.");
        }
        return notes;
    }
}
