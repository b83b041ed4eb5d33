package offprint.algorithms.spectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class PeakGuessesTest {
    @Test
    void findsTheFourBandsOfTheTestDeck() {
        var guesses = PeakGuesses.of(TestDecks.deck(TestDecks.PRODUCT_TRUTH::transmittance));

        assertThat(guesses.peaks()).extracting(PeakGuesses.Peak::centre).containsExactly(970.0, 955.0, 940.0, 920.0);
        assertThat(guesses.baseline()).isCloseTo(0.05, within(0.001));
        assertThat(guesses.peaks().get(1).width()).isCloseTo(6.12, within(0.3));
    }

    @Test
    void aFlatOrSlopingLineHasNoPeaks() {
        assertThat(PeakGuesses.of(TestDecks.sample(w -> 0.8)).peaks()).isEmpty();
        assertThat(PeakGuesses.of(TestDecks.sample(w -> w / 2000)).peaks()).isEmpty();
    }

    @Test
    void keepsOnlyTheTwentyMostProminent() {
        var ripples = TestDecks.sample(w -> 0.5 + (w - 850) / 500 * Math.cos(Math.PI * w / 2));

        assertThat(PeakGuesses.of(ripples).peaks()).hasSize(20).allMatch(peak -> peak.centre() > 915);
    }
}
