package offprint.app.wording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import offprint.app.input.notation.Decimals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "0.000295674,2.96×10⁻⁴",
        "-0.25,−0.250",
        "0.99996,1.00",
        "1e-5,1.00×10⁻⁵",
        "12345678,1.23×10⁷",
        "0,0",
        "NaN,–"
    })
    void threeSignificantDigits(double value, String expected) {
        assertThat(Numbers.significant(value, 3)).isEqualTo(expected);
    }

    @Test
    void floatingPointDustIsNeverShown() {
        assertThat(Numbers.brief(0.1 + 0.2)).isEqualTo("0.3");
        assertThat(Numbers.brief(970)).isEqualTo("970");
        assertThat(Numbers.fixed(-0.00001, 3)).isEqualTo("0.000");
    }

    @Test
    void aTypedNumberReadsBackExactly() {
        new Random(1)
                .doubles(500)
                .map(share -> Math.pow(10, 60 * share - 30))
                .forEach(
                        value -> assertThat(Decimals.one(Numbers.typed(-value))).isEqualTo(-value));
    }
}
