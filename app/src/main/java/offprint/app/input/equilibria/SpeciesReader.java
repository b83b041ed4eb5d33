package offprint.app.input.equilibria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import offprint.algorithms.equilibria.Species;
import offprint.app.input.Decimals;
import offprint.app.input.Line;
import offprint.app.input.Reading;
import offprint.app.wording.Words;

/** Reads complexes, one to a line, as p, q and a guess at log β. */
public final class SpeciesReader {
    private static final int LARGEST_LOG = 200;

    private SpeciesReader() {}

    /** None may repeat, or be among those already taken. */
    public static Reading<List<Species>> read(String text, int most, List<Species> taken) {
        List<Species> all = new ArrayList<>();
        for (Line line : Line.content(text)) {
            Species species = one(line);
            if (Stream.concat(taken.stream(), all.stream()).anyMatch(species::isSameComplex)) {
                throw line.refuse(species.name() + " is listed already. Remove one.");
            }
            if (all.size() == most) {
                throw line.refuse("The limit is " + most + ". Remove some.");
            }
            all.add(species);
        }
        return Reading.of(
                List.copyOf(all), Words.list(all.stream().map(Species::name).toList()));
    }

    private static Species one(Line line) {
        String[] words = Line.trim(line.text().replaceFirst("#.*", "")).split("[\\s,;]+", -1);
        if (words.length != 3) {
            throw line.refuse("Give three numbers: p, q and a guess at log β, such as 4 4 -27.4.");
        }
        double[] numbers = Arrays.stream(words)
                .mapToDouble(word -> Decimals.one(word, line.number()))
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
