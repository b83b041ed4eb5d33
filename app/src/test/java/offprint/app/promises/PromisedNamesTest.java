package offprint.app.promises;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashMap;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PromisedNamesTest {
    private static final Ledger NAMES = new Ledger("names.txt");
    private static final Ledger ACCEPTED = new Ledger("accepted.txt");
    private static final Ledger OFFERED = new Ledger("offered.txt");

    @Test
    void noFieldDefaultPresetResultKeyFlagOrSignatureHasGoneOrChanged() throws IOException {
        var today = Names.today();
        if (Ledger.PINNING) {
            NAMES.pin(today);
        }

        assertThat(NAMES.promises()).isNotEmpty();
        assertThat(NAMES.broken(
                        promise -> today.getOrDefault(promise.owner(), Set.of()).contains(promise.name())))
                .isEmpty();
    }

    @Test
    void everyFieldStillTakesItsChoicesAndTheEndsOfItsRange() throws IOException {
        if (Ledger.PINNING) {
            ACCEPTED.pin(Accepted.today());
        }

        assertThat(ACCEPTED.promises()).isNotEmpty();
        assertThat(ACCEPTED.broken(Accepted::isKept)).isEmpty();
    }

    @Test
    void everyRunKeepsItsFiguresDownloadsHandoffsAndSteps() throws IOException {
        var today = new HashMap<String, Set<String>>();
        if (Ledger.PINNING) {
            OFFERED.pin(Offered.today());
        }

        assertThat(OFFERED.promises()).isNotEmpty();
        assertThat(OFFERED.broken(promise ->
                        today.computeIfAbsent(promise.owner(), Offered::at).contains(promise.name())))
                .isEmpty();
    }

    @Test
    void everyCorrectionGivesItsReasonAndNamesAPromise() {
        var promises = Stream.of(NAMES, ACCEPTED, OFFERED, new Ledger("variants.txt"))
                .flatMap(ledger -> ledger.promises().stream())
                .toList();

        assertThat(Correction.ALL).allSatisfy(correction -> {
            assertThat(correction.reason()).as(correction.of()).isNotBlank();
            assertThat(
                            correction.isOfAResult()
                                    ? PinnedResult.of(correction.of()).has(correction.at())
                                    : promises.contains(new Ledger.Promise(correction.of(), correction.at())))
                    .as("%s has %s pinned", correction.of(), correction.at())
                    .isTrue();
        });
    }
}
