package offprint.app.wording;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
    @ParameterizedTest
    @CsvSource({
        "1.23456, 0, 1.2346",
        "1.23456, 4e-4, 1.235",
        "1.23456, 6e-4, 1.23",
        "-987.6, 4, −990",
        "1e-17, 1e-14, 0",
        "0, 0, 0"
    })
    void onlyTheDigitsThatHoldAreWritten(double value, double error, String written) {
        assertThat(Digits.write(value, error, 5)).isEqualTo(written);
    }

    @Test
    void aBoundIsNeverRoundedDown() {
        assertThat(Digits.bound(1.01e-9)).isEqualTo("2×10⁻⁹");
    }
}
