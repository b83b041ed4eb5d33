package offprint.algorithms.spectra;

import java.util.OptionalDouble;
import org.apache.commons.numbers.gamma.Erfcx;

/** A Cauchy curve times a Gauss curve: x1 · exp(−x4²R²) / (1 + x3²R²), at a distance R from the centre. */
public record ProductShape() implements BandShape {
    private static final double ROOT_PI = Math.sqrt(Math.PI);

    /** Beyond this x4/x3, the exact slopes of the area cancel to nothing, and their Gauss limit is good to 1e-4. */
    private static final double NEARLY_GAUSS = 100;

    @Override
    public double absorbance(Band band, double wavenumber) {
        return band.height() * profile(band, wavenumber - band.centre());
    }

    @Override
    public OptionalDouble width(Band band) {
        double beyond = 1 / Math.max(Math.abs(band.x3()), Math.abs(band.fourth()));
        return OptionalDouble.of(HalfHeight.width(distance -> profile(band, distance), beyond));
    }

    /** The formula has exp(z²)·erfc(z), whose factors overflow and underflow separately; erfcx is their product. */
    @Override
    public double area(Band band) {
        double cauchy = Math.abs(band.x3());
        double gauss = Math.abs(band.fourth());
        boolean pureGauss = cauchy < 1e-9 * gauss;
        return band.height() * (pureGauss ? ROOT_PI / gauss : Math.PI / cauchy * Erfcx.value(gauss / cauchy));
    }

    @Override
    public OptionalDouble shapeRatio(Band band) {
        return OptionalDouble.of(Math.abs(band.x3()) / (Math.abs(band.x3()) + Math.abs(band.fourth())));
    }

    @Override
    public Band band(double height, double centre, double width) {
        return new Band(height, centre, 1.6555 / width, 0.82775 / width);
    }

    /** The slope of the area along each of the four indices. */
    double[] areaGradient(Band band) {
        double cauchy = Math.abs(band.x3());
        double gauss = Math.abs(band.fourth());
        double area = area(band);
        double byGauss = -area / gauss;
        double byCauchy = -area * cauchy / (gauss * gauss);
        if (gauss < NEARLY_GAUSS * cauchy) {
            byGauss = 2 * (gauss * area - band.height() * ROOT_PI) / (cauchy * cauchy);
            byCauchy = -(area + gauss * byGauss) / cauchy; // doubling both indices halves the area
        }
        double byHeight = area(new Band(1, 0, cauchy, gauss));
        return new double[] {
            byHeight, 0, byCauchy * Math.copySign(1, band.x3()), byGauss * Math.copySign(1, band.fourth())
        };
    }

    private static double profile(Band band, double distance) {
        double cauchy = band.x3() * distance;
        double gauss = band.fourth() * distance;
        return StrictMath.exp(-gauss * gauss) / (1 + cauchy * cauchy);
    }
}
