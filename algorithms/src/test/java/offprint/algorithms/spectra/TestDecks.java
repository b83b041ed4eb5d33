package offprint.algorithms.spectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The bulletin's four-band problems, rebuilt from their true indices. */
final class TestDecks {
    static final BandShape PRODUCT = new ProductShape();
    static final BandShape SUM = new SumShape(0.8);
    static final FitSettings PUBLISHED = settings(20, 0.001, Restraints.NONE);
    static final FitSettings THOROUGH = settings(100, 0, Restraints.NONE);

    static final Envelope PRODUCT_TRUTH =
            envelope(PRODUCT, 0.05, "0.3 970 0.2 0.1 / 0.6 955 0.2 0.2 / 0.3 940 0.1 0.1 / 0.4 920 0.2 0.1");
    static final Envelope PRODUCT_START = envelope(
            PRODUCT, 0.02, "0.27 968.5 0.18 0.12 / 0.62 957 0.22 0.18 / 0.32 941 0.12 0.12 / 0.37 918 0.22 0.12");
    static final Envelope SUM_TRUTH =
            envelope(SUM, 0.05, "0.2 970 0.2 0.1 / 0.4 955 0.2 0.2 / 0.1 940 0.1 0.2 / 0.25 920 0.2 0.15");
    static final Envelope SUM_START =
            envelope(SUM, 0.02, "0.18 968 0.18 0.11 / 0.37 953 0.22 0.22 / 0.1 942 0.11 0.18 / 0.26 919 0.21 0.16");

    private TestDecks() {}

    static FitSettings settings(int iterations, double target, Restraints restraints) {
        return new FitSettings(iterations, target, FitSettings.Damping.RECOMMENDED, restraints);
    }

    static Envelope envelope(BandShape shape, double baseline, String bands) {
        return new Envelope(
                shape,
                Arrays.stream(bands.split(" / "))
                        .map(band -> Arrays.stream(band.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray())
                        .map(x -> new Band(x[0], x[1], x[2], x[3]))
                        .toList(),
                baseline);
    }

    /** 200 points from 1000 cm⁻¹ down, rounded to three decimals as on the cards. */
    static Spectrum deck(DoubleUnaryOperator transmittance) {
        return sample(w -> Math.round(1000 * transmittance.applyAsDouble(w)) / 1000.0);
    }

    static Spectrum sample(DoubleUnaryOperator transmittance) {
        double[] grid = IntStream.range(0, 200).mapToDouble(i -> 1000 - 0.5 * i).toArray();
        return new Spectrum(grid, Arrays.stream(grid).map(transmittance).toArray());
    }

    /** The deck that the printed sum run seems to have used: made with small Gauss terms dropped. */
    static Spectrum sumDeck() {
        return deck(w -> {
            double cauchy = 0;
            double gauss = 0;
            for (Band band : SUM_TRUTH.bands()) {
                double squared = Math.pow(band.x3() * (w - band.centre()), 2);
                cauchy += band.height() / (1 + squared);
                gauss += 0.64 * squared < 6.9 ? band.fourth() * Math.exp(-0.64 * squared) : 0;
            }
            return Math.pow(10, -(0.05 + cauchy + (gauss > 0.0006 ? gauss : 0)));
        });
    }

    static void assertLog(Fit fit, ToDoubleFunction<Iteration> column, double percent, double... printed) {
        for (int line = 0; line < printed.length; line++) {
            assertThat(column.applyAsDouble(fit.iterations().get(line)))
                    .as("line %d", line + 1)
                    .isCloseTo(printed[line], withinPercentage(percent));
        }
    }

    static void assertBands(Fit fit, ToDoubleFunction<Band> index, double tolerance, double... printed) {
        assertThat(fit.end().bands().stream().mapToDouble(index).toArray()).containsExactly(printed, within(tolerance));
    }
}
