package offprint.algorithms.spectra;

import java.util.OptionalDouble;
import org.apache.commons.numbers.gamma.Erfcx;

/**
 * A band that is a Cauchy curve times a Gauss curve. At a distance R from
 * the centre, its absorbance is x1 · exp(−x4²R²) / (1 + x3²R²).
 * Spectroscopists know the Cauchy curve today as the Lorentzian.
 *
 * <p>This is the plain formula. A fit runs {@link ProductKernel}, which is
 * the same formula tuned for speed.
 */
public record ProductShape() implements BandShape {
    private static final double ROOT_PI = Math.sqrt(Math.PI);

    /**
     * The ratio x4/x3 beyond which a band counts as a Gauss curve. There the
     * exact slopes of the area cancel to nothing, and their Gauss limit is
     * good to 1e-4.
     */
    private static final double NEARLY_GAUSS = 100;

    /** Returns the band's absorbance at one wavenumber. */
    @Override
    public double absorbance(Band band, double wavenumber) {
        // @start region=product
        return band.height() * profile(band, wavenumber - band.centre());
        // @end
    }

    /** Returns the share of its height that a band has at a distance. */
    private static double profile(Band band, double distance) {
        // @start region=product
        double cauchy = band.x3() * distance;
        double gauss = band.fourth() * distance;
        return StrictMath.exp(-gauss * gauss) / (1 + cauchy * cauchy);
        // @end
    }

    /** Returns the full width at half height, for which no formula exists. */
    @Override
    public OptionalDouble width(Band band) {
        double larger = Math.max(Math.abs(band.x3()), Math.abs(band.fourth()));
        double width = HalfHeight.width(r -> profile(band, r), 1 / larger);
        return OptionalDouble.of(width);
    }

    /**
     * Returns the area under the band. The formula has exp(z²)·erfc(z), whose
     * factors overflow and underflow separately; erfcx is their product.
     */
    @Override
    public double area(Band band) {
        double cauchy = Math.abs(band.x3());
        double gauss = Math.abs(band.fourth());
        if (cauchy < 1e-9 * gauss) { // a pure Gauss curve
            return band.height() * (ROOT_PI / gauss);
        }
        double unitArea = Math.PI / cauchy * Erfcx.value(gauss / cauchy);
        return band.height() * unitArea;
    }

    /** Returns 1 for a pure Cauchy band, and 0 for a pure Gauss band. */
    @Override
    public OptionalDouble shapeRatio(Band band) {
        double cauchy = Math.abs(band.x3());
        double gauss = Math.abs(band.fourth());
        return OptionalDouble.of(cauchy / (cauchy + gauss));
    }

    /** Returns a band of about this width, with x3 twice x4. */
    @Override
    public Band band(double height, double centre, double width) {
        return new Band(height, centre, 1.6555 / width, 0.82775 / width);
    }

    /** Returns the slope of the area along each of the four indices. */
    double[] areaGradient(Band band) {
        double cauchy = Math.abs(band.x3());
        double gauss = Math.abs(band.fourth());
        double area = area(band);
        double byGauss = -area / gauss;
        double byCauchy = -area * cauchy / (gauss * gauss);
        if (gauss < NEARLY_GAUSS * cauchy) {
            double shortfall = gauss * area - band.height() * ROOT_PI;
            byGauss = 2 * shortfall / (cauchy * cauchy);
            // Doubling both indices halves the area.
            byCauchy = -(area + gauss * byGauss) / cauchy;
        }
        double byHeight = area(new Band(1, 0, cauchy, gauss));
        double byX3 = byCauchy * Math.copySign(1, band.x3());
        double byX4 = byGauss * Math.copySign(1, band.fourth());
        return new double[] {byHeight, 0, byX3, byX4};
    }
}
