package offprint.algorithms.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An envelope as the one vector that the search moves: four indices for each band, then the baseline. Heights are
 * multiplied by ln 10, so that T = exp(−A). The printed gradient lengths depend on that.
 */
final class Indices {
    static final int PER_BAND = 4;
    static final int HEIGHT = 0;
    static final int CENTRE = 1;
    static final int X3 = 2;
    static final int FOURTH = 3;
    static final double LN_10 = StrictMath.log(10);

    private Indices() {}

    static double[] of(Envelope envelope) {
        double[] units = units(envelope.shape());
        double[] x = new double[PER_BAND * envelope.bands().size() + 1];
        int at = 0;
        for (Band band : envelope.bands()) {
            x[at + HEIGHT] = band.height() * units[HEIGHT];
            x[at + CENTRE] = band.centre();
            x[at + X3] = band.x3();
            x[at + FOURTH] = band.fourth() * units[FOURTH];
            at += PER_BAND;
        }
        x[at] = envelope.baseline() * LN_10;
        return x;
    }

    static Envelope toEnvelope(BandShape shape, double[] x) {
        double[] units = units(shape);
        List<Band> bands = new ArrayList<>();
        for (int at = 0; at < x.length - 1; at += PER_BAND) {
            bands.add(new Band(
                    x[at + HEIGHT] / units[HEIGHT], x[at + CENTRE], x[at + X3], x[at + FOURTH] / units[FOURTH]));
        }
        return new Envelope(shape, bands, x[x.length - 1] / LN_10);
    }

    /** The positions of the indices that matter only through their squares: x3 and x4 of each product band. */
    static int[] squared(Envelope envelope) {
        return envelope.shape() instanceof SumShape
                ? new int[0]
                : IntStream.range(0, PER_BAND * envelope.bands().size())
                        .filter(i -> i % PER_BAND >= X3)
                        .toArray();
    }

    /** What each of a band's four numbers is multiplied by inside the search. */
    static double[] units(BandShape shape) {
        return new double[] {LN_10, 1, 1, shape instanceof SumShape ? LN_10 : 1};
    }
}
