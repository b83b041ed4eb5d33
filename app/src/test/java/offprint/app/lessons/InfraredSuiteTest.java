package offprint.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import offprint.app.web.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The six lessons of the bulletin, used together. */
class InfraredSuiteTest {
    private static final TestSite SITE = TestSite.shared();

    @ParameterizedTest
    @ValueSource(strings = {"preset=sum", "preset=product", "preset=sum&step=0.25&points=400&cay=0.5"})
    void anEnvelopeCarriedIntoAFitGivesItsBandsBack(String query) {
        var fit = result(carry("/lessons/band-envelope?" + query, "band-fit"));

        assertThat(numbers(fit.path("bands"), "centre"))
                .containsExactly(new double[] {970, 955, 940, 920}, within(0.1));
        assertThat(fit.at("/iterations/0/fs").asDouble()).isGreaterThan(0.1);
        assertThat(fit.path("dis").asDouble()).isLessThan(4e-4);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/lessons/band-fit?preset=no-guesses",
                "/lessons/band-fit?preset=sum-function&cay=0.7",
                "/lessons/moving-subspace?preset=one-sweep",
                "/lessons/slit-correction?preset=lopsided&window=910+990"
            })
    void aFitCarriesOnIntoShapesErrorsAndItself(String address) {
        var fit = result(address);

        var shapes = result(carry(address, "band-shapes"));
        var errors = result(carry(address, "spectrum-difference"));
        var again = result(carry(address, address.replaceAll("/lessons/|\\?.*", "")));

        assertThat(numbers(shapes.path("bands"), "area"))
                .containsExactly(numbers(fit.path("bands"), "area"), within(1e-5));
        assertThat(errors.at("/total/discrepance").asDouble())
                .isCloseTo(fit.path("dis").asDouble(), withinPercentage(0.01));
        assertThat(again.path("points")).isEqualTo(fit.path("points"));
        assertThat(again.at("/iterations/0/fs").asDouble())
                .isLessThan(1.001 * fit.path("fsm").asDouble());
    }

    @ParameterizedTest
    @CsvSource({
        "band-fit,fit.csv,transmittance", "band-fit,components.csv,absorbance", "band-fit,residuals.csv,transmittance",
                "slit-correction,true-curve.csv,transmittance",
        "band-shapes,profiles.csv,absorbance", "band-envelope,absorbance.csv,absorbance",
                "band-envelope,transmittance.csv,transmittance", "band-envelope,deck.txt,permille",
        "spectrum-difference,spectra.csv,transmittance", "spectrum-difference,errors.csv,transmittance"
    })
    void everyDownloadedSpectrumCanBeUploadedAgain(String slug, String file, String units) {
        var text = SITE.get("/lessons/" + slug + "/download/" + file).body();

        var reply = SITE.upload(
                        "/api/v1/lessons/spectrum-difference/run",
                        Map.of("second", text, "scale", units.equals("absorbance") ? units : "transmittance"),
                        "spectrum",
                        text.getBytes(StandardCharsets.UTF_8))
                .json();

        assertThat(reply.at("/result/units").asText()).isEqualTo(units);
        assertThat(reply.at("/result/points").asLong())
                .isEqualTo(file.endsWith("csv") ? text.lines().count() - 1 : 200);
        assertThat(reply.at("/result/first/0").asDouble())
                .isCloseTo(
                        file.endsWith("csv")
                                ? Double.parseDouble(
                                        text.lines().toList().get(1).split(",", -1)[1])
                                : 0.863,
                        within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "band-fit,test-deck,product",
        "band-fit,hidden-shoulder,sum",
        "band-shapes,three-areas,product",
        "band-shapes,negative-part,sum"
    })
    void everyDownloadedBandTableCanBeUploadedAgain(String slug, String preset, String shape) {
        var file = SITE.get("/lessons/" + slug + "/download/bands.csv?preset=" + preset)
                .body()
                .getBytes(StandardCharsets.UTF_8);

        var bands = SITE.upload("/api/v1/lessons/band-shapes/run", Map.of("shape", shape), "bands", file)
                .json()
                .at("/result/bands");

        assertThat(numbers(bands, "area"))
                .containsExactly(
                        numbers(result("/lessons/" + slug + "?preset=" + preset).path("bands"), "area"));
    }

    @Test
    void theLiveTablesGiveThePrintedWidths() {
        assertThat(SITE.get("/lessons/band-shapes/data/table-2")
                        .html()
                        .select("tbody tr:eq(0) td")
                        .eachText()
                        .subList(5, 7))
                .containsExactly("93.8", "122.4");
        assertThat(SITE.get("/lessons/band-shapes/data/table-3")
                        .html()
                        .select("tbody tr")
                        .eachText())
                .contains("0.1 0.2 10.4 13.6 19.9 39.0", "0.5 1 2.1 2.5 3.4 6.0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "slit-correction | spectrum | 9 .5 / 8 .5 / 7 .4 / 5 .3 / 4 .5 / 3 .5 / 2 .6 | spectrum | the gap from 7 to 5",
                "slit-correction | slit | 0.5 | slit | from 1 to 25",
                "slit-correction | slit | 0 0 0 | slit | at least one more than 0",
                "moving-subspace | subspace | 5 | subspace | the start has 4",
                "spectrum-difference | second | 9 .5 / 8 .5 / 7 .4 / 6 .3 / 5 .5 | second | do not overlap",
                "band-envelope | bands | -400 950 10 | bands | negative heights",
                "band-fit | window | 990 995 | bands | more than 17 points"
            })
    void whatCannotBeDoneIsRefusedWithItsCause(String slug, String field, String text, String refused, String cause) {
        var inputs =
                new HashMap<String, String>(slug.equals("slit-correction") ? Map.of("bands", "0.2 5 2") : Map.of());
        inputs.put(field, text.replace(" / ", "\n"));

        var error = SITE.run(slug, inputs).json().at("/errors/0");

        assertThat(error.path("field").asText()).isEqualTo(refused);
        assertThat(error.path("message").asText()).contains(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "bands | 0.3 970 0.2 0 | no effect on the curve",
                "bands | 0.3 955 8 / 0.3 955 8 | cannot tell some of the indices apart",
                "bands | 0.3 2000 8 | does not hold the centre of band 1"
            })
    void aMissingErrorOrAHopelessFitSaysWhy(String field, String text, String why) {
        assertThat(SITE.run("band-fit", Map.of(field, text.replace(" / ", "\n"), "max-iterations", "2"))
                        .json()
                        .path("notes")
                        .toString())
                .contains(why);
    }

    private static String carry(String address, String target) {
        return SITE.postForm(address.replace("?", "/into/" + target + "?"), Map.of())
                .header("Location");
    }

    private static JsonNode result(String address) {
        return SITE.runAddress(address).json().path("result");
    }

    private static double[] numbers(JsonNode list, String key) {
        return list.valueStream().mapToDouble(item -> item.path(key).asDouble()).toArray();
    }
}
