package offprint.app.input.equilibria;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import offprint.algorithms.equilibria.Species;
import offprint.app.input.Reading;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.input.tables.NamedColumns;
import offprint.app.input.tables.NumberLayout;
import offprint.app.input.tables.Row;
import offprint.app.input.tables.TablePlan;
import offprint.app.input.tables.Use;
import offprint.app.wording.Words;

/** Reads complexes, one to a line, as p, q and a guess at log β. */
public final class SpeciesReader {
    private static final int LARGEST_LOG = 200;

    private static final Use P = Use.one("p", "p");
    private static final Use Q = Use.one("q", "q");
    private static final Use LOG_BETA = Use.one("log-beta", "log β");
    private static final NamedColumns COLUMNS = new NamedColumns(
            "three numbers: p, q and a guess at log β, such as 4 4 -27.4",
            NamedColumns.Name.of(P, "p"),
            NamedColumns.Name.of(Q, "q"),
            NamedColumns.Name.of(LOG_BETA, "logbeta", "lgbeta", "logb", "logk"));

    private SpeciesReader() {}

    /** None may repeat, or be among those already taken. */
    public static Reading<List<Species>> read(String text, ColumnChoice columns, int most, List<Species> taken) {
        return COLUMNS.read(NumberLayout.withoutRemarks(text), columns, 0, most, plan -> species(plan, taken));
    }

    private static Reading<List<Species>> species(TablePlan plan, List<Species> taken) {
        List<Species> all = new ArrayList<>();
        for (Row line : plan.rows()) {
            Species species = one(line, plan);
            if (Stream.concat(taken.stream(), all.stream()).anyMatch(species::isSameComplex)) {
                throw line.refuse(species.name() + " is listed already. Remove one.");
            }
            all.add(species);
        }
        return Reading.of(
                List.copyOf(all), Words.list(all.stream().map(Species::name).toList()));
    }

    private static Species one(Row line, TablePlan plan) {
        double[] numbers = Stream.of(P, Q, LOG_BETA)
                .mapToDouble(use -> plan.number(line, use))
                .toArray();
        if (!Species.isPossible(numbers[0], numbers[1])) {
            throw line.refuse(
                    "Use a whole p from −20 to 20 and a whole q from 1 to 20. The pair 0 1 is free B, which is always there.");
        }
        if (Math.abs(numbers[2]) > LARGEST_LOG) {
            throw line.refuse("Use a log β from −200 to 200.");
        }
        return Species.guessed((int) numbers[0], (int) numbers[1], numbers[2]);
    }
}
