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
                "(1+2j) | 1 | 1 | 2 | 2",
                "1 - j2 | 1 | 1 | -2 | -2",
                "1/2 + 3*I | 0.5 | 0.5 | 3 | 3",
                "complex(1, -2) | 1 | 1 | -2 | -2",
                "[-1/4, 2^3] + 3i/4 | -0.25 | 8 | 0.75 | 0.75",
                "(1/2)im | 0 | 0 | 0.5 | 0.5",
                "1/3 | 0.3333333333333333 | 0.33333333333333337 | 0 | 0",
                "pi/4 | 0.7853981633974483 | 0.7853981633974484 | 0 | 0",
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
                "1/2i | above the line",
                "1/2pi | below the line",
                "1/0 | not a usable number",
                "'' | empty"
            })
    void refusesTheRest(String text, String words) {
        Refusals.assertRefused(() -> TypedRectangle.parse(text), 0, words);
    }
}
