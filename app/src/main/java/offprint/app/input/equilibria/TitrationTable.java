package offprint.app.input.equilibria;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offprint.algorithms.equilibria.Titration;
import offprint.app.input.InputException;
import offprint.app.input.Mend;
import offprint.app.input.Reading;
import offprint.app.input.tables.Column;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.input.tables.NamedColumns;
import offprint.app.input.tables.Row;
import offprint.app.input.tables.TablePlan;
import offprint.app.input.tables.Use;
import offprint.app.wording.Words;

/** A table of B, log a or pH, Z and perhaps a weight. */
final class TitrationTable {
    private static final Use TOTAL = Use.one("b", "B");
    private static final Use Z = Use.one("z", "Z");
    private static final Use WEIGHT = Use.optional("weight", "weight");
    private static final String ROW = "B, log a and Z, and then a weight if you wish";

    private static final Pattern HEADED_PH = Pattern.compile("(?:[pP][cC ]?[hH]|p\\[H\\+?\\])(?![a-z]).*");
    private static final Pattern HEADED_NEGATIVE = Pattern.compile("(?i)[-−–] ?lo?g.*|pa");

    /** With fewer points, or a weaker trend, Z may fall by chance. */
    private static final int ENOUGH = 8;

    private static final double CLEAR_TREND = 0.7;

    /** The two things that the column of log a can be. The one in use is needed, and the other is only on the menu. */
    private enum Scale {
        LOG_A("log-a", "log a"),
        PH("ph", "pH, or −log a");

        private final String key;
        private final String label;

        Scale(String key, String label) {
            this.key = key;
            this.label = label;
        }

        Use inUse() {
            return Use.one(key, label);
        }

        Use other() {
            Scale other = this == PH ? LOG_A : PH;
            return Use.optional(other.key, other.label);
        }

        boolean isChosenIn(ColumnChoice columns) {
            return columns.entries().stream()
                    .anyMatch(
                            entry -> entry.use().equals(key) && !entry.column().equalsIgnoreCase("none"));
        }

        NamedColumns columns() {
            return new NamedColumns(
                    ROW,
                    NamedColumns.Name.of(TOTAL, "b"),
                    NamedColumns.Name.of(inUse(), "loga", "−loga", "ph", "pch", "pa"),
                    NamedColumns.Name.of(Z, "z"),
                    NamedColumns.Name.of(WEIGHT, "weight", "weights", "wt", "w"),
                    NamedColumns.Name.of(other()));
        }
    }

    /** The points, with the column of log a as it stands, and where they came from. */
    private record Parsed(Titration data, TablePlan plan, Column logA) {}

    private TitrationTable() {}

    /**
     * Z can only rise with log a. So under the heading pH, a Z that falls makes A the proton and log a is −pH, while one
     * that rises makes A the hydroxide, for which the constants here are scaled so that log a is the pH.
     */
    static Reading<Titration> read(String text, ColumnChoice columns) {
        if (Scale.PH.isChosenIn(columns)) {
            return parse(text, columns, Scale.PH).map(parsed -> negated(parsed.data()));
        }
        Reading<Parsed> read = parse(text, columns, Scale.LOG_A);
        Parsed parsed = read.value();
        if (Scale.LOG_A.isChosenIn(columns)) {
            return read.map(Parsed::data);
        }
        boolean ph = isHeaded(parsed.logA(), HEADED_PH);
        String column = "Column " + parsed.logA().name();
        if (ph && Groups.trend(parsed.data()) > CLEAR_TREND / 2) {
            return read.map(Parsed::data)
                    .noting(List.of(column
                            + " was taken as log a itself, because Z rises with it, as it does when A is hydroxide."));
        }
        if (ph || isHeaded(parsed.logA(), HEADED_NEGATIVE)) {
            return parse(text, columns, Scale.PH)
                    .map(again -> negated(again.data()))
                    .noting(List.of(column + " was taken as −log a, so that log a is −pH when A is the proton."));
        }
        requireRising(read);
        return read.map(Parsed::data);
    }

    private static Reading<Parsed> parse(String text, ColumnChoice columns, Scale scale) {
        return scale.columns().read(text, columns, 1, Titration.MOST_POINTS, plan -> {
            if (plan.isChosen() && !plan.columns(scale.other()).isEmpty()) {
                throw InputException.inColumns("Columns are chosen for both log a and pH. Keep one.");
            }
            List<Titration.Point> points =
                    plan.rows().stream().map(row -> point(row, plan, scale)).toList();
            return Groups.of(points, plan.rows()).map(data -> new Parsed(data, plan, plan.column(scale.inUse())));
        });
    }

    private static Titration.Point point(Row row, TablePlan plan, Scale scale) {
        if (!plan.cell(row, scale.other()).isEmpty()) {
            throw row.refuse("This line has " + Words.count(row.size(), "value") + ". Give " + ROW + ".");
        }
        Titration.Point point = new Titration.Point(
                0,
                plan.number(row, TOTAL),
                plan.number(row, scale.inUse()),
                plan.number(row, Z),
                plan.cell(row, WEIGHT).isEmpty() ? 1 : plan.number(row, WEIGHT));
        if (!point.isPossible()) {
            throw row.refuse(
                    "B and the weight must be above 0, and log a from −50 to 50. Check the order: B, log a, Z.");
        }
        return point;
    }

    private static void requireRising(Reading<Parsed> read) {
        Parsed parsed = read.value();
        if (parsed.data().points().size() >= ENOUGH && Groups.trend(parsed.data()) < -CLEAR_TREND) {
            InputException refusal = new InputException(
                            "Z falls as column " + parsed.logA().name()
                                    + " rises, and in any equilibrium Z rises with log a. If that column is the pH, head it pH or choose so under Columns.")
                    .offering(
                            Mend.columns("It is the pH", choice(parsed, Scale.PH)),
                            Mend.columns("It is log a", choice(parsed, Scale.LOG_A)));
            throw refusal.showing(Objects.requireNonNull(read.preview()));
        }
    }

    /** The columns as they were read, but with this scale for log a. */
    private static String choice(Parsed parsed, Scale scale) {
        return Stream.concat(
                        Stream.of(TOTAL, Z, WEIGHT)
                                .map(use -> ColumnChoice.write(
                                        use.key(), parsed.plan().columns(use))),
                        Stream.of(ColumnChoice.write(scale.key, List.of(parsed.logA()))))
                .filter(entry -> !entry.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private static boolean isHeaded(Column column, Pattern heading) {
        return column.headings().stream().anyMatch(heading.asMatchPredicate());
    }

    private static Titration negated(Titration data) {
        return new Titration(data.points().stream()
                .map(point ->
                        new Titration.Point(point.group(), point.total(), 0 - point.logA(), point.z(), point.weight()))
                .toList());
    }
}
