package offprint.app.input.equilibria;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.equilibria.Species;
import offprint.app.input.Reading;
import offprint.app.input.tables.NamedColumns;
import offprint.app.input.tables.NumberTable;
import offprint.app.input.tables.Row;
import offprint.app.wording.Words;

/** Reads complexes, one to a line, as p, q and a guess at log β. */
public final class SpeciesReader {
    private static final int LARGEST_LOG = 200;

    private static final NamedColumns COLUMNS = new NamedColumns(
            List.of("p", "q", "logbeta"), 3, "three numbers: p, q and a guess at log β, such as 4 4 -27.4");

    private SpeciesReader() {}

    /** None may repeat, or be among those already taken. */
    public static Reading<List<Species>> read(String text, int most, List<Species> taken) {
        NumberTable table = NumberTable.read(NumberTable.withoutRemarks(text));
        int count = table.rows().size();
        if (count > most) {
            throw table.rows().get(most).refuse("The limit is " + most + ". Remove some.");
        }
        Reading<List<Row>> rows = COLUMNS.read(table, table.above().isEmpty() ? 0 : 1, most);
        List<Species> all = new ArrayList<>();
        for (Row line : rows.value()) {
            Species species = one(line);
            if (Stream.concat(taken.stream(), all.stream()).anyMatch(species::isSameComplex)) {
                throw line.refuse(species.name() + " is listed already. Remove one.");
            }
            all.add(species);
        }
        return new Reading<>(
                List.copyOf(all), Words.list(all.stream().map(Species::name).toList()), rows.notes());
    }

    private static Species one(Row line) {
        double[] numbers = IntStream.range(0, 3).mapToDouble(line::number).toArray();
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
