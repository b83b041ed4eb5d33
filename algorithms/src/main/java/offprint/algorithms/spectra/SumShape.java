package offprint.algorithms.spectra;

import java.util.OptionalDouble;

/**
 * A Cauchy curve plus a Gauss curve: x1 / (1 + x3²R²) + x5 · exp(−k²x3²R²), at a distance R from the centre.
 *
 * @param cay k, the fixed ratio of the Gauss width index to the Cauchy one
 */
public record SumShape(double cay) implements BandShape {
    private static final double ROOT_PI = Math.sqrt(Math.PI);

    @Override
    public double absorbance(Band band, double wavenumber) {
        return cauchyPart(band, wavenumber) + gaussPart(band, wavenumber);
    }

    double cauchyPart(Band band, double wavenumber) {
        double scaled = band.x3() * (wavenumber - band.centre());
        return band.height() / (1 + scaled * scaled);
    }

    double gaussPart(Band band, double wavenumber) {
        double scaled = cay * band.x3() * (wavenumber - band.centre());
        return band.fourth() * StrictMath.exp(-scaled * scaled);
    }

    @Override
    public OptionalDouble width(Band band) {
        double peak = band.height() + band.fourth();
        if (Math.signum(band.height()) * Math.signum(band.fourth()) < 0 || peak == 0) {
            return OptionalDouble.empty();
        }
        Band centred = new Band(band.height(), 0, band.x3(), band.fourth());
        double beyond = Math.max(cauchyWidth(band), gaussWidth(band));
        return OptionalDouble.of(HalfHeight.width(distance -> absorbance(centred, distance) / peak, beyond));
    }

    public double cauchyWidth(Band band) {
        return 2 / Math.abs(band.x3());
    }

    public double gaussWidth(Band band) {
        return 2 * Math.sqrt(StrictMath.log(2)) / (cay * Math.abs(band.x3()));
    }

    @Override
    public double area(Band band) {
        return (Math.PI * band.height() + ROOT_PI * band.fourth() / cay) / Math.abs(band.x3());
    }

    @Override
    public OptionalDouble shapeRatio(Band band) {
        double area = area(band);
        return area == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.PI * band.height() / Math.abs(band.x3()) / area);
    }

    @Override
    public Band band(double height, double centre, double width) {
        return new Band(2 * height / 3, centre, 2 / width, height / 3);
    }

    /** The slope of the area along each of the four indices. */
    double[] areaGradient(Band band) {
        double index = Math.abs(band.x3());
        return new double[] {Math.PI / index, 0, -area(band) / band.x3(), ROOT_PI / (cay * index)};
    }
}
