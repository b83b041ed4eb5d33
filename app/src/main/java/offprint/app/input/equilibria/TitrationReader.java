package offprint.app.input.equilibria;

import java.util.function.Supplier;
import java.util.regex.Pattern;
import offprint.algorithms.equilibria.Tape;
import offprint.algorithms.equilibria.Titration;
import offprint.app.input.InputException;
import offprint.app.input.Line;
import offprint.app.input.Reading;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.input.tables.NumberLayout;
import offprint.app.wording.Words;

/** Reads a table of B, log a, Z and perhaps a weight, or a data tape in the form of 1964. */
public final class TitrationReader {
    private static final Pattern TAPE_START =
            Pattern.compile("(?:\\+?9[\\s+]++1[\\s+]++|\\+?)6[\\s+]++\\d++[\\s+]++0[\\s+]++1[\\s+]++[23](?![\\d.])");

    private TitrationReader() {}

    public static Reading<Titration> read(String text, ColumnChoice columns) {
        String bare = NumberLayout.withoutRemarks(text);
        if (bare.indexOf(',') < 0 && TAPE_START.matcher(Line.trim(bare)).lookingAt()) {
            Titration data = following(() -> new Tape(text).onlyData());
            return Reading.of(data, "a tape of " + summary(data));
        }
        if (isFromABurette(text, columns)) {
            throw new InputException(
                    "This is a table of volume against pH, and this lesson needs B, log a and Z. The lesson “Fitting a titration curve” takes it as it is.");
        }
        Reading<Titration> table = TitrationTable.read(bare, columns);
        return table.saying(summary(table.value()));
    }

    /** Whether it is a table of volume against pH, with no columns chosen. */
    public static boolean isFromABurette(String text, ColumnChoice columns) {
        try {
            return columns.entries().isEmpty() && BuretteReader.recognises(NumberLayout.withoutRemarks(text), columns);
        } catch (InputException notATable) {
            return false;
        }
    }

    /** Does some work with a tape, and turns its fault into a refusal that names the line. */
    public static <T> T following(Supplier<T> work) {
        try {
            return work.get();
        } catch (Tape.Fault fault) {
            throw new InputException(fault.line(), String.valueOf(fault.getMessage()));
        }
    }

    private static String summary(Titration data) {
        boolean weighted = data.points().stream().anyMatch(point -> point.weight() != 1);
        return Words.count(data.points().size(), weighted ? "weighted point" : "point") + " in "
                + Words.count(data.groups(), "group");
    }
}
