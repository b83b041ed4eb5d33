package offprint.algorithms.spectra;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * One row of the table that Program XIV prints: the envelope at one
 * wavenumber. The original clips small and large absorbances; this does not.
 *
 * @param cauchy for the sum shape, the Cauchy parts of all the bands
 *     together, without the baseline
 * @param gauss likewise the Gauss parts
 */
public record Ordinate(double wavenumber, double absorbance, OptionalDouble cauchy, OptionalDouble gauss) {
    /** Returns the envelope at even steps, falling from {@code start}. */
    public static List<Ordinate> tabulate(Envelope envelope, double start, double step, int points) {
        // Work in decimals, so that the third step of 0.1 from 1000 is
        // 999.7 and not a hair beside it.
        BigDecimal first = BigDecimal.valueOf(start);
        BigDecimal interval = BigDecimal.valueOf(step);
        // @start region=tabulate
        List<Ordinate> table = new ArrayList<>();
        for (int i = 0; i < points; i++) {
            BigDecimal fallen = interval.multiply(BigDecimal.valueOf(i));
            double wavenumber = first.subtract(fallen).doubleValue();
            table.add(at(envelope, wavenumber));
        }
        // @end
        return List.copyOf(table);
    }

    /** Returns one row, with the two parts of a sum shape kept apart. */
    private static Ordinate at(Envelope envelope, double wavenumber) {
        double absorbance = envelope.absorbance(wavenumber);
        if (!(envelope.shape() instanceof SumShape sum)) {
            OptionalDouble none = OptionalDouble.empty();
            return new Ordinate(wavenumber, absorbance, none, none);
        }
        double cauchy = 0;
        double gauss = 0;
        for (Band band : envelope.bands()) {
            cauchy += sum.cauchyPart(band, wavenumber);
            gauss += sum.gaussPart(band, wavenumber);
        }
        return new Ordinate(wavenumber, absorbance, OptionalDouble.of(cauchy), OptionalDouble.of(gauss));
    }

    /** Returns the share of the light that gets through. */
    public double transmittance() {
        return StrictMath.pow(10, -absorbance);
    }

    /** Returns the transmittance as punched: thousandths, rounded half up. */
    public long permille() {
        return Math.round(1000 * transmittance());
    }
}
