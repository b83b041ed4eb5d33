package offprint.app.input;

import static offprint.app.input.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.concurrent.CancellationException;
import offprint.algorithms.formula.Formula;
import offprint.app.input.tables.Cells;
import offprint.app.input.tables.Separator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    @ParameterizedTest
    @EnumSource(
            names = {
                "SPECTRUM",
                "TITRATION",
                "SPECIES",
                "BANDS",
                "MATRIX",
                "POINTS",
                "GRID",
                "EXACT",
                "COEFFICIENTS",
                "LEVELS",
                "EDGES",
                "KEYS",
                "SCRIPT"
            })
    void everyReaderOfLinesStopsAtTheSameLimits(Sample sample) {
        assertRefused(() -> sample.read("1\n".repeat(Limits.MOST_LINES + 1)), Limits.MOST_LINES + 1, "100,000 lines");
        assertRefused(() -> sample.read("1\n" + "1".repeat(Limits.LONGEST_LINE + 1)), 2, "100,000 characters");
    }

    @Test
    void longCommentsAndEmptyCellsDoNotCountTowardsTheLimits() {
        String padded = "#" + "x".repeat(500_000) + "\n" + Sample.POINTS.text() + ",".repeat(16_000)
                + "\n,,".repeat(Limits.MOST_LINES + 1);

        assertThat(Sample.POINTS.read(padded)).isEqualTo(Sample.POINTS.read(Sample.POINTS.text()));
        assertRefused(() -> Cells.read("1,".repeat(Limits.MOST_COLUMNS + 1)), 1, "2,000 cells");
    }

    @Test
    void quotedLineBreaksCannotMakeOneRowOfAWholeFile() {
        assertRefused(() -> Cells.read("1,2\n" + "1,1,1,1,\"\n\",".repeat(50_000), Separator.COMMA), 2, "never closes");
    }

    @Test
    void aTapeStopsAtItsLimit() {
        assertRefused(() -> Sample.TAPE.read("6 1 0 1 2\n" + "1 ".repeat(20_000)), 2, "at most 20000 numbers");
    }

    @ParameterizedTest
    @ValueSource(strings = {"π", "+x", "/x", "-", "(", "^x", "√", "²"})
    void theLongestFormulaOfOnePieceDoesNotRunOutOfStack(String piece) {
        String text = "x" + piece.repeat((Formula.LONGEST - 1) / piece.length());

        assertThat(catchThrowableOfType(InputException.class, () -> Sample.FORMULA.read(text)))
                .satisfiesAnyOf(
                        refusal -> assertThat(refusal).isNull(),
                        refusal -> assertThat(refusal).hasMessageContaining("At character"));
    }

    @Test
    void aReaderStopsWhenItsRunIsCancelled() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> Cells.read("1,2")).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
