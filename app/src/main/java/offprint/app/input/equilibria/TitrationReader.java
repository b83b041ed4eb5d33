package offprint.app.input.equilibria;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import offprint.algorithms.equilibria.Tape;
import offprint.algorithms.equilibria.Titration;
import offprint.app.input.InputException;
import offprint.app.input.Line;
import offprint.app.input.Reading;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.input.tables.NamedColumns;
import offprint.app.input.tables.NumberLayout;
import offprint.app.input.tables.Row;
import offprint.app.input.tables.TablePlan;
import offprint.app.input.tables.Use;
import offprint.app.wording.Words;

/** Reads a table of B, log a, Z and perhaps a weight, or a data tape in the form of 1964. */
public final class TitrationReader {
    private static final Pattern TAPE_START =
            Pattern.compile("(?:\\+?9[\\s+]++1[\\s+]++|\\+?)6[\\s+]++\\d++[\\s+]++0[\\s+]++1[\\s+]++[23](?![\\d.])");
    private static final Use TOTAL = Use.one("b", "B");
    private static final Use LOG_A = Use.one("log-a", "log a");
    private static final Use Z = Use.one("z", "Z");
    private static final Use WEIGHT = Use.optional("weight", "weight");
    private static final NamedColumns COLUMNS = new NamedColumns(
            "B, log a and Z, and then a weight if you wish",
            NamedColumns.Name.of(TOTAL, "b"),
            NamedColumns.Name.of(LOG_A, "loga"),
            NamedColumns.Name.of(Z, "z"),
            NamedColumns.Name.of(WEIGHT, "weight", "weights", "wt", "w"));

    private TitrationReader() {}

    public static Reading<Titration> read(String text, ColumnChoice columns) {
        String bare = NumberLayout.withoutRemarks(text);
        if (bare.indexOf(',') < 0 && TAPE_START.matcher(Line.trim(bare)).lookingAt()) {
            Titration data = following(() -> new Tape(text).onlyData());
            return Reading.of(data, "a tape of " + summary(data));
        }
        return COLUMNS.read(bare, columns, 1, Titration.MOST_POINTS, plan -> {
            Titration data = points(plan);
            return Reading.of(data, summary(data));
        });
    }

    /** Does some work with a tape, and turns its fault into a refusal that names the line. */
    public static <T> T following(Supplier<T> work) {
        try {
            return work.get();
        } catch (Tape.Fault fault) {
            throw new InputException(fault.line(), String.valueOf(fault.getMessage()));
        }
    }

    private static Titration points(TablePlan plan) {
        Map<Double, Integer> groups = new HashMap<>();
        List<Titration.Point> points = new ArrayList<>();
        for (Row row : plan.rows()) {
            double total = plan.number(row, TOTAL);
            groups.putIfAbsent(total, groups.size());
            Titration.Point point = new Titration.Point(
                    groups.getOrDefault(total, 0),
                    total,
                    plan.number(row, LOG_A),
                    plan.number(row, Z),
                    plan.cell(row, WEIGHT).isEmpty() ? 1 : plan.number(row, WEIGHT));
            if (!point.isPossible()) {
                throw row.refuse(
                        "B and the weight must be above 0, and log a from −50 to 50. Check the order: B, log a, Z.");
            }
            if (groups.size() > Titration.MOST_GROUPS) {
                throw row.refuse("Each value of B makes a group, and the limit is " + Titration.MOST_GROUPS
                        + ". Check that B is the first column.");
            }
            points.add(point);
        }
        return new Titration(points);
    }

    private static String summary(Titration data) {
        boolean weighted = data.points().stream().anyMatch(point -> point.weight() != 1);
        return Words.count(data.points().size(), weighted ? "weighted point" : "point") + " in "
                + Words.count(data.groups(), "group");
    }
}
