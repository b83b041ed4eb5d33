package offprint.algorithms.spectra;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * A band that is a Cauchy curve plus a Gauss curve, a form known today as
 * the pseudo-Voigt profile. At a distance R from the centre, its absorbance
 * is x1 / (1 + x3²R²) + x5 · exp(−k²x3²R²).
 *
 * <p>This is the plain formula. A fit runs {@link SumKernel}, which is the
 * same formula tuned for speed.
 *
 * @param cay k, the fixed ratio of the Gauss width index to the Cauchy one
 */
public record SumShape(double cay) implements BandShape {
    private static final double ROOT_PI = Math.sqrt(Math.PI);

    /** Returns the band's absorbance at one wavenumber. */
    @Override
    public double absorbance(Band band, double wavenumber) {
        // @start region=sum
        return cauchyPart(band, wavenumber) + gaussPart(band, wavenumber);
        // @end
    }

    double cauchyPart(Band band, double wavenumber) {
        // @start region=sum
        double scaled = band.x3() * (wavenumber - band.centre());
        return band.height() / (1 + scaled * scaled);
        // @end
    }

    double gaussPart(Band band, double wavenumber) {
        // @start region=sum
        double scaled = cay * band.x3() * (wavenumber - band.centre());
        return band.fourth() * StrictMath.exp(-scaled * scaled);
        // @end
    }

    /**
     * Returns the full width at half height. It is empty if the two parts
     * differ in sign, since the curve then need not fall steadily.
     */
    @Override
    public OptionalDouble width(Band band) {
        double peak = band.height() + band.fourth();
        double signs = Math.signum(band.height()) * Math.signum(band.fourth());
        // @start region=no-width
        if (signs < 0 || peak == 0) {
            return OptionalDouble.empty();
        }
        // @end
        Band centred = new Band(band.height(), 0, band.x3(), band.fourth());
        double beyond = Math.max(cauchyWidth(band), gaussWidth(band));
        DoubleUnaryOperator profile = r -> absorbance(centred, r) / peak;
        return OptionalDouble.of(HalfHeight.width(profile, beyond));
    }

    /** Returns the full width at half height of the Cauchy part alone. */
    public double cauchyWidth(Band band) {
        return 2 / Math.abs(band.x3());
    }

    /** Returns the full width at half height of the Gauss part alone. */
    public double gaussWidth(Band band) {
        double index = cay * Math.abs(band.x3());
        return 2 * Math.sqrt(StrictMath.log(2)) / index;
    }

    /** Returns the area under the band, which is that of its two parts. */
    @Override
    public double area(Band band) {
        double cauchy = Math.PI * band.height();
        double gauss = ROOT_PI * band.fourth() / cay;
        return (cauchy + gauss) / Math.abs(band.x3());
    }

    /** Returns the Cauchy part's share of the area, if there is any area. */
    @Override
    public OptionalDouble shapeRatio(Band band) {
        double area = area(band);
        double cauchy = Math.PI * band.height() / Math.abs(band.x3());
        return area == 0 ? OptionalDouble.empty() : OptionalDouble.of(cauchy / area);
    }

    /** Returns a band of about this width, two thirds Cauchy by height. */
    @Override
    public Band band(double height, double centre, double width) {
        return new Band(2 * height / 3, centre, 2 / width, height / 3);
    }

    /** Returns the slope of the area along each of the four indices. */
    double[] areaGradient(Band band) {
        double index = Math.abs(band.x3());
        double byX1 = Math.PI / index;
        double byX3 = -area(band) / band.x3();
        double byX5 = ROOT_PI / (cay * index);
        return new double[] {byX1, 0, byX3, byX5};
    }
}
