package offprint.app.input.equilibria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offprint.algorithms.equilibria.Titration;
import offprint.app.input.InputException;
import offprint.app.input.tables.ColumnChoice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TitrationReaderTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.1,6.5,0.01\n0.2,6,0.02\n0.1,7,0.03",
                "B,log a,Z\n0.1, 6.5, 0.01  # a remark, with a comma\n# a line\n0.2,6,0.02\n0.10,7,0.03,1",
                "B log a Z\n0.1 6.5 0.01\n0.2 6 0.02\n0.1 7 0.03",
                "Nickel, run one\nZ log a B\n0.01 6.5 0.1\n0.02 6 0.2\n0.03 7 0.1",
                "B;pH;Z\n0,1;6,5;0,01\n0,2;6;0,02\n0,1;7;0,03",
                "Z\tB (M)\tlog10 a\tremark\n0.01\t0.1\t6.5\tfirst\n0.02\t0.2\t6\n0.03\t0.1\t7"
            })
    void tablesKeepTheirOrderAndGroupByTotal(String text) {
        assertThat(TitrationReader.read(text, ColumnChoice.GUESS).value().points())
                .containsExactly(
                        new Titration.Point(0, 0.1, 6.5, 0.01, 1),
                        new Titration.Point(1, 0.2, 6, 0.02, 1),
                        new Titration.Point(0, 0.1, 7, 0.03, 1));
    }

    @Test
    void aTapeIsToldFromATableThatStartsWithSix() {
        assertThat(TitrationReader.read("# one, two\n+9+1 +6 1 0 1 3\n2 0.1 6.5 0.1 E-1 4  7 .03 1", ColumnChoice.GUESS)
                        .summary())
                .isEqualTo("a tape of 2 weighted points in 1 group");
        assertThat(TitrationReader.read("6 1 0.5\n6 2 0.7", ColumnChoice.GUESS).summary())
                .isEqualTo("2 points in 1 group");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,7,0.1",
                "0.1,70,0.1",
                "0.1,7",
                "0.1,7,0.1,0",
                "0.1,7,0.1,1,1",
                "0.1,7,0.1,#DIV/0!",
                "#N/A,7,0.1",
                "0.1,seven,0.1"
            })
    void aBadRowIsRefusedByItsLine(String row) {
        assertThatThrownBy(() -> TitrationReader.read("0.1,6,0.01\n\n" + row + "\n0.1,7,0.02", ColumnChoice.GUESS))
                .isInstanceOfSatisfying(
                        InputException.class,
                        refusal -> assertThat(refusal.line()).isEqualTo(3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0 1 2", "1 1 -3", "1.5 1 2", "1 0 2", "21 1 2", "2 1 201", "2 1", "2 1 -3,5"})
    void aBadSpeciesIsRefusedByItsLine(String row) {
        assertThatThrownBy(() -> SpeciesReader.read("1, 1, -10 # NiOH\n" + row, ColumnChoice.GUESS, 10, List.of()))
                .isInstanceOfSatisfying(
                        InputException.class,
                        refusal -> assertThat(refusal.line()).isEqualTo(2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "B,pH,Z | ''",
                "conc,pH (measured),nbar | ''",
                "B,-log[H+],Z | ''",
                "B,−log a,Z | ''",
                "B,pH,Z | 1, 2, 3",
                "B,x,Z | b=1, ph=2, z=3"
            })
    void logAIsMinusThePh(String header, String choice) {
        var read = TitrationReader.read(header + "\n" + acid(0.1, 0, 10), ColumnChoice.parse(choice));

        assertThat(read.value().points().get(0).logA()).isEqualTo(-3);
        assertThat(Objects.requireNonNull(read.preview()).columns().get(1).use())
                .isEqualTo("ph");
    }

    @Test
    void aPhWithNoHeadingIsRefusedWithButtonsThatWork() {
        String text = acid(0.1, 0, 10);

        assertThatThrownBy(() -> TitrationReader.read(text, ColumnChoice.GUESS))
                .isInstanceOfSatisfying(
                        InputException.class,
                        refusal -> assertThat(refusal.mends())
                                .extracting(mend -> TitrationReader.read(text, ColumnChoice.parse(mend.text()))
                                        .value()
                                        .points()
                                        .get(0)
                                        .logA())
                                .containsExactly(-3.0, 3.0));
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 40})
    void eachDilutedTitrationIsOneGroupWhosePointsKeepTheirOwnTotals(int count) {
        var read =
                TitrationReader.read("B,pH,Z\n" + acid(0.1, 0.01, count) + acid(0.07, 0.01, count), ColumnChoice.GUESS);

        assertThat(read.value().groups()).isEqualTo(2);
        assertThat(read.value().groups(1, 1).points()).hasSize(count);
        assertThat(read.value().points().get(1).total()).isEqualTo(0.1 / 1.01);
        assertThat(read.notes()).anyMatch(note -> note.contains("2 titrations with dilution"));
    }

    /** Rows of B, pH and Z for an acid whose pK is 4.76, from pH 3 upwards. */
    private static String acid(double total, double dilution, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> total / (1 + dilution * i) + "," + (3 + 3.0 * i / count) + ","
                        + 1 / (1 + StrictMath.pow(10, 3.0 * i / count - 1.76)) + "\n")
                .collect(Collectors.joining());
    }
}
