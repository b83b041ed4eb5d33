package offprint.app.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import offprint.app.content.Printed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgreementTest {
    private static final JsonNode RESULT =
            Json.read("{\"none\": [], \"x\": [1, 0.12346], \"names\": [[\"A\", \"B\"]]}");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x.1 | 0.1235 | 0 | 0 | true",
                "x.-1 | 0.1234 | 0 | 0 | false",
                "x.1 | 0.1234 | 0.0001 | 0 | true",
                "x.1 | 0.1200 | 0 | 2 | false",
                "x.1 | 1.20e-1 | 0 | 3 | true",
                "x.# | 2 | 0 | 0 | true",
                "names.0 | A, B | 0 | 0 | true",
                "names.0 | B, A | 0 | 0 | false",
                "x.3 | 0.1235 | 0 | 0 | false",
                "absent | '' | 0 | 0 | false",
                "absent.# | 0 | 0 | 0 | false",
                "x.0.# | 0 | 0 | 0 | false",
                "none.# | 0 | 0 | 0 | true"
            })
    void aFigureMustRoundToThePrintOrMeetItsTolerance(
            String key, String value, double within, double percent, boolean agrees) {
        assertThat(Agreement.of(new Printed.Value("", key, value, within, percent, ""), RESULT)
                        .agrees())
                .isEqualTo(agrees);
    }

    @Test
    void aKnownDifferenceIsNeverAgreement() {
        assertThat(Agreement.of(new Printed.Value("", "x.0", "1", 0, 0, "A misprint."), RESULT)
                        .agrees())
                .isFalse();
    }
}
