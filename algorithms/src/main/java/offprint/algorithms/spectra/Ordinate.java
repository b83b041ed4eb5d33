package offprint.algorithms.spectra;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Program XIV: an envelope at one wavenumber. The original clips small and large absorbances; this does not.
 *
 * @param cauchy for the sum shape, the Cauchy parts of all the bands together, without the baseline
 * @param gauss likewise the Gauss parts
 */
public record Ordinate(double wavenumber, double absorbance, OptionalDouble cauchy, OptionalDouble gauss) {
    /** The envelope at evenly spaced wavenumbers, falling from {@code start}. */
    public static List<Ordinate> tabulate(Envelope envelope, double start, double step, int points) {
        List<Ordinate> table = new ArrayList<>();
        for (int i = 0; i < points; i++) {
            // In decimals, so that the third step of 0.1 from 1000 is 999.7 and not a hair beside it.
            BigDecimal fallen = BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(i));
            table.add(at(envelope, BigDecimal.valueOf(start).subtract(fallen).doubleValue()));
        }
        return List.copyOf(table);
    }

    public double transmittance() {
        return StrictMath.pow(10, -absorbance);
    }

    /** The transmittance as it was punched: in thousandths, rounded half up. */
    public long permille() {
        return Math.round(1000 * transmittance());
    }

    private static Ordinate at(Envelope envelope, double wavenumber) {
        double absorbance = envelope.absorbance(wavenumber);
        if (!(envelope.shape() instanceof SumShape sum)) {
            return new Ordinate(wavenumber, absorbance, OptionalDouble.empty(), OptionalDouble.empty());
        }
        double cauchy = 0;
        double gauss = 0;
        for (Band band : envelope.bands()) {
            cauchy += sum.cauchyPart(band, wavenumber);
            gauss += sum.gaussPart(band, wavenumber);
        }
        return new Ordinate(wavenumber, absorbance, OptionalDouble.of(cauchy), OptionalDouble.of(gauss));
    }
}
