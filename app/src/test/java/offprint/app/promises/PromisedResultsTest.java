package offprint.app.promises;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import offprint.app.content.Printed;
import offprint.app.run.Agreement;
import offprint.app.run.Json;
import offprint.app.web.TestSite;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PromisedResultsTest {
    private static final TestSite SITE = TestSite.shared();

    static Stream<PinnedResult> presets() {
        return TestSite.CATALOGUE.entries().stream()
                .flatMap(entry -> entry.presets().stream().map(preset -> new PinnedResult(entry.slug(), preset.id())));
    }

    @ParameterizedTest
    @MethodSource("presets")
    void aPresetGivesItsWholePinnedResult(PinnedResult pinned) throws IOException {
        var reply = SITE.run(pinned.slug(), Map.of("preset", pinned.preset()));
        var today = reply.json().path("result");
        assertThat(reply.status()).isEqualTo(200);
        if (Ledger.PINNING) {
            pinned.pin(today);
        }

        assertThat(pinned.exists())
                .as("this preset has a pinned result; -Doffprint.rewrite pins a new one")
                .isTrue();
        assertThat(pinned.differences(today)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                {"a":[{"b":1.5}]} | {"a":[{"b":1.5,"c":2}],"d":3} | 0
                {"a":[1,2]}       | {"a":[0,1]}                   | 2
                {"a":[1,2]}       | {"a":[1,2,3]}                 | 1
                {"a":null}        | {}                            | 1
                {"a":"1"}         | {"a":1}                       | 1
                {"a":1.0}         | {"a":1.00000000001}           | 1
                {"a":0.0}         | {"a":1e-300}                  | 1
                """)
    void aResultMayGainKeysAndNothingElse(String pinned, String today, int differences) {
        assertThat(PinnedResult.differences("", Json.read(pinned), Json.read(today)))
                .hasSize(differences);
    }

    /** Each line is a link that someone may hold, and what it must go on giving. */
    @ParameterizedTest
    @CsvFileSource(resources = "/promises/links.txt", delimiter = '|')
    void aPromisedLinkStillGivesItsResult(String address, String key, String value) {
        var row = Agreement.of(
                new Printed.Value(key, key, value, 0, 0, ""),
                SITE.runAddress(address).json().path("result"));

        assertThat(row.matches())
                .as("promised %s, computed %s", value, row.computed())
                .isTrue();
    }

    /** The same for comparisons and sweeps, whose results are on a page or in a file. */
    @ParameterizedTest
    @CsvFileSource(resources = "/promises/pages.txt", delimiter = '|')
    void aPromisedPageStillShowsItsResult(String address, String shown) {
        var reply = SITE.get(address);

        assertThat(reply.status()).isEqualTo(200);
        assertThat(
                        address.contains(".csv?")
                                ? reply.body()
                                : reply.html().select("#result").text())
                .contains(shown);
    }
}
