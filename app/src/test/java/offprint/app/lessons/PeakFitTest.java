package offprint.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offprint.app.web.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeakFitTest {
    private static final TestSite SITE = TestSite.shared();

    private static String spectrum(String header, DoubleUnaryOperator value) {
        return IntStream.range(0, 120)
                .mapToObj(i -> (450 + i) + "," + value.applyAsDouble(Math.pow(2, -Math.pow((i - 60) / 10.0, 2))))
                .collect(Collectors.joining("\n", header + "\n", ""));
    }

    private static JsonNode run(String field, String text) {
        return SITE.run("peak-fit", Map.of("shape", "gauss", field, text)).json();
    }

    @Test
    void aTransmittanceIsFittedAsAnAbsorbanceAndNanometresStay() {
        var result = run("spectrum", spectrum("Wavelength (nm),%T", band -> 100 * Math.pow(10, -0.1 - 0.5 * band)))
                .path("result");

        assertThat(result.path("units").asText()).isEqualTo("percent");
        assertThat(result.path("bands")).hasSize(1);
        assertThat(result.at("/bands/0/centre").asDouble()).isCloseTo(510, within(1e-6));
        assertThat(result.at("/bands/0/height").asDouble()).isCloseTo(0.5, within(1e-6));
        assertThat(result.at("/bands/0/width").asDouble()).isCloseTo(20, within(1e-6));
    }

    @Test
    void valuesWithNoLabelAreATransmittanceOnlyIfTheyDip() {
        var rising = run("spectrum", spectrum("", band -> 20 + 70 * band));
        var dipping = run("spectrum", spectrum("", band -> 95 - 70 * band));

        assertThat(rising.at("/result/units").asText()).isEqualTo("intensity");
        assertThat(dipping.at("/result/units").asText()).isEqualTo("percent");
        assertThat(List.of(rising, dipping))
                .allMatch(reply -> reply.path("notes").toString().contains("no label"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    window | 3000 3100       | keeps 0 points
                    bands  | 1700 0.4 15     | The order is height, centre, width
                    bands  | 0.4 1700        | This line has 2 numbers
                    bands  | 0.4 1700 0      | must be above 0
                    count  | 21              | 20
                    """)
    void whatCannotBeFittedIsRefusedBesideItsField(String field, String text, String cause) {
        var error = run(field, text).at("/errors/0");

        assertThat(error.path("field").asText()).isEqualTo(field);
        assertThat(error.path("message").asText()).contains(cause);
    }

    @Test
    void aSpectrumWithNoPeakOrNoLightIsRefused() {
        assertThat(run("spectrum", spectrum("x,Counts", band -> 100))
                        .at("/errors/0/message")
                        .asText())
                .contains("No peak");
        assertThat(run("spectrum", spectrum("x,%T", band -> 100 - 100 * band))
                        .at("/errors/0/message")
                        .asText())
                .contains("No light gets through at 510");
    }

    @Test
    void bandsThatBuildAnotherShapeAreWarnedOf() {
        assertThat(run("preset", "raman").path("notes").toString()).contains("share nearly one centre");
    }

    @Test
    void entangledAreasAreWarnedOfUntilTheirCentresAreHeld() {
        var free = SITE.run("peak-fit", Map.of("preset", "close-pair")).json();
        var held = SITE.run("peak-fit", Map.of("preset", "close-pair", "bands", "0,4 1694! 30\n0.3,1708!,24"))
                .json();

        assertThat(free.path("notes").toString()).contains("Do not rely on the area");
        assertThat(held.path("notes")).isEmpty();
        assertThat(held.at("/result/bands/1/areaError").asDouble())
                .isLessThan(free.at("/result/bands/1/areaError").asDouble() / 10);
    }
}
