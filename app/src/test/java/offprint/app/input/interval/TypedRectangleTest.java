package offprint.app.input.interval;

import static org.assertj.core.api.Assertions.assertThat;

import offprint.algorithms.interval.Interval;
import offprint.algorithms.interval.Machine;
import offprint.algorithms.interval.Rectangle;
import offprint.app.input.Refusals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedRectangleTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[1,2] - [0.5,3]i | 1 | 2 | -3 | -0.5",
                "-2i | 0 | 0 | -2 | -2",
                "3 + i | 3 | 3 | 1 | 1",
                "−[1, 2e1] | -20 | -1 | 0 | 0",
                "i + 0,5 | 0.5 | 0.5 | 1 | 1",
                "1 + -2.5e-1i | 1 | 1 | -0.25 | -0.25"
            })
    void readsEitherPartOrBoth(String text, double left, double right, double bottom, double top) {
        assertThat(TypedRectangle.parse(text).on(Machine.ieee()))
                .isEqualTo(new Rectangle(new Interval(left, right), new Interval(bottom, top)));
    }

    @Test
    void endsAreComparedBeforeTheyAreRounded() {
        assertThat(TypedRectangle.parse("-[0.100000000000000000001,0.1]").isReversed())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[5,6 + 2i | never closed",
                "1 + 2 | only one",
                "1 + | Cannot read",
                "1e16 | out of range",
                "1e-99999999999 | out of range",
                "2i3 | Cannot read",
                "'' | empty"
            })
    void refusesTheRest(String text, String words) {
        Refusals.assertRefused(() -> TypedRectangle.parse(text), 0, words);
    }
}
