package offprint.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Outcome;
import offprint.app.run.Json;
import offprint.app.run.Setup;
import offprint.app.web.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the lesson on a titration curve says about a fit, beyond its numbers. */
class TitrationClaimsTest {
    private static final TestSite SITE = TestSite.shared();

    private static Outcome outcome(String preset, Map<String, String> changes) {
        var entry = TestSite.CATALOGUE.find("titration").orElseThrow();
        var texts = new HashMap<>(entry.textsOf(preset));
        texts.putAll(changes);
        return Inputs.read(entry.fields(), texts).run(entry.lesson()).orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ethanoic", "succinic", "ammonia"})
    void aSoundFitHasNoWarningAndLetagropAgreesWithIt(String preset) {
        var outcome = outcome(preset, Map.of());
        var pKa = Json.read(Json.write(outcome.result())).path("pKa");
        var species = SITE.run(
                        "letagrop",
                        outcome.report().get().handoffs().get(0).inputs().get())
                .json()
                .at("/result/species");

        assertThat(outcome.notes()).isEmpty();
        assertThat(species).hasSize(pKa.size());
        double sum = 0;
        for (int p = 0; p < pKa.size(); p++) {
            sum += pKa.get(pKa.size() - 1 - p).asDouble();
            assertThat(species.get(p).path("logBeta").asDouble()).isCloseTo(sum, within(0.02));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "phosphoric, 3, never come near pKa 3",
        "succinic, 1, misses the readings",
        "ethanoic, 2, pKa 2",
        "stopped-early, 1, before the first equivalence point"
    })
    void aDoubtfulFitSaysWhy(String run, String protons, String warning) {
        var entry = TestSite.CATALOGUE.find("titration").orElseThrow();
        var texts = new HashMap<>(Setup.named(entry, run).texts());
        texts.putAll(Map.of("protons", protons, "acid", "", "pka", ""));

        assertThat(outcome("ethanoic", texts).notes()).anyMatch(note -> note.contains(warning));
    }

    @ParameterizedTest
    @CsvSource({"ammonia, base, false, Turn on", "succinic, base, true, Turn off", "succinic, pka, 4, one for each"})
    void fieldsThatDisagreeAreRefused(String preset, String field, String text, String advice) {
        var reply = SITE.run("titration", Map.of("preset", preset, field, text));

        assertThat(reply.status()).isEqualTo(422);
        assertThat(reply.body()).contains(advice);
    }

    @Test
    void letagropCarriesABurettesReadingsOverWithOneButton() {
        var site = TestSite.shared();
        var form = Map.of("preset", "acid", "data", "Volume (mL),pH\n0,2.9\n5,4.2\n10,4.6\n15,5\n20,5.5\n25,11.1");

        var button = site.postForm("/lessons/letagrop", form).html().select("[data-carries]");
        var there = site.get(site.postForm(button.attr("data-carries"), form).header("Location"))
                .html();

        assertThat(there.select("#inputs").attr("action")).isEqualTo("/lessons/titration");
        assertThat(there.select("#field-data").text()).isEqualTo(form.get("data"));
        assertThat(there.select("#field-data-note").text()).contains("6 readings");
    }
}
