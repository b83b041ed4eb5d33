package offprint.app.input.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.clustering.Scale;
import offprint.algorithms.spectra.ProductShape;
import offprint.app.input.InputException;
import offprint.app.input.Reading;
import offprint.app.input.clustering.LevelsReader;
import offprint.app.input.clustering.MatrixReader;
import offprint.app.input.clustering.PointsReader;
import offprint.app.input.equilibria.TitrationReader;
import offprint.app.input.exact.SquareReader;
import offprint.app.input.files.TextDecoder;
import offprint.app.input.graphs.EdgesReader;
import offprint.app.input.notation.ExactNumbers;
import offprint.app.input.sorting.KeysReader;
import offprint.app.input.spectra.BandsReader;
import offprint.app.input.spectra.SpectrumFile;
import offprint.app.input.spectra.Units;
import offprint.app.input.voting.Anonymiser;
import offprint.app.input.voting.BallotFile;
import offprint.app.input.voting.Elections;
import org.junit.jupiter.api.Test;

/** Small tables of the cells that the planners look for, in any arrangement and under any choice of columns. */
class TableFuzzTest {
    private static final int ROUNDS = 20_000;
    private static final List<List<String>> KINDS_OF_CELL = Stream.of(
                    "1 2 3",
                    "0 1 2 3 10",
                    "0 0.5 1.5 -1 2019 2020",
                    "Ann Bob Cy",
                    "Ann Bob undervote overvote Ann;Bob Cy>Ann",
                    "1st 2nd 3rd First Rank_1 Rank_2",
                    "id name Count Voter Email rank candidate level label from to x y Total",
                    "A_[Ann] A_[Bob] B_[Cy] B_[Di] Q1_1 Q1_2 V1 V2",
                    "_ _ NA - ? anonymous a@b (mm) #")
            .map(cells -> Stream.of(cells.split(" "))
                    .map(cell -> cell.replace('_', ' ').strip())
                    .toList())
            .toList();
    private static final List<String> CHOICES = List.of(
            "",
            "",
            "",
            "",
            "",
            "1",
            "2, 1",
            "1-3",
            "2, 3",
            "header=none",
            "header=1",
            "header=2",
            "label=1",
            "count=1",
            "label=none",
            "Ann, Bob",
            "rank=1, choice=2",
            "\"",
            "=");

    private static final List<BiFunction<String, ColumnChoice, Reading<?>>> READERS = List.of(
            PointsReader::read,
            EdgesReader::read,
            KeysReader::read,
            TitrationReader::read,
            (text, columns) -> MatrixReader.read(text, columns, false),
            (text, columns) -> MatrixReader.read(text, columns, true),
            (text, columns) -> LevelsReader.read(text, columns, Scale.DISSIMILARITY),
            (text, columns) -> SquareReader.read(text, columns, ExactNumbers::fraction),
            (text, columns) -> BandsReader.read(text, columns, new ProductShape()),
            (text, columns) -> SpectrumFile.read(text, columns, Units.AUTO),
            (text, columns) -> BallotFile.read(text, columns, 10));

    @Test
    void everyTableIsReadOrRefused() {
        var random = new Random(1966);
        for (int round = 0; round < ROUNDS / 4; round++) {
            var text = table(random);
            var columns = pick(CHOICES, random);
            for (var reader : READERS) {
                var thrown = catchThrowable(() -> reader.apply(text, ColumnChoice.parse(columns)));
                if (thrown != null && !(thrown instanceof InputException)) {
                    throw new AssertionError(text + "\nwith the columns " + columns, thrown);
                }
            }
        }
    }

    @Test
    void scrubbingNeverChangesAnElection() {
        var random = new Random(88);
        int compared = 0;
        for (int round = 0; round < ROUNDS; round++) {
            var text = table(random);
            var columns = pick(CHOICES, random);
            var before = election(() -> text, columns);
            var after = election(() -> Anonymiser.scrub(text, columns).value(), columns);
            if (after.isPresent()) {
                assertThat(after).as("%s\nwith the columns %s", text, columns).isEqualTo(before);
                compared++;
            }
        }

        assertThat(compared).isGreaterThan(ROUNDS / 50);
    }

    private static Optional<String> election(Supplier<String> text, String columns) {
        try {
            return Optional.of(Elections.fights(BallotFile.read(text.get(), ColumnChoice.parse(columns), 10)
                    .value()
                    .election()));
        } catch (InputException refused) {
            return Optional.empty();
        }
    }

    /** A header of any cells, over columns that each keep mostly to one kind. */
    private static String table(Random random) {
        int width = 1 + random.nextInt(5);
        var usual = pick(KINDS_OF_CELL, random);
        var columns = Stream.generate(() -> random.nextBoolean() ? usual : pick(KINDS_OF_CELL, random))
                .limit(width)
                .toList();
        var header = pick(KINDS_OF_CELL, random);
        var separator = pick(List.of(",", ",", ";", "\t", " "), random);
        return TextDecoder.canonical(IntStream.range(0, 1 + random.nextInt(6))
                .mapToObj(row -> columns.stream()
                        .limit(random.nextInt(8) == 0 ? 1 + random.nextInt(width) : width)
                        .map(cells -> pick(
                                random.nextInt(row == 0 ? 3 : 12) == 0
                                        ? pick(KINDS_OF_CELL, random)
                                        : row == 0 ? header : cells,
                                random))
                        .collect(Collectors.joining(separator)))
                .collect(Collectors.joining("\n")));
    }

    private static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }
}
