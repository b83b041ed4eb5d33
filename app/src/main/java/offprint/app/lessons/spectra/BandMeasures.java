package offprint.app.lessons.spectra;

import java.util.OptionalDouble;
import offprint.algorithms.spectra.Band;
import offprint.algorithms.spectra.BandShape;
import offprint.algorithms.spectra.SumShape;
import org.jspecify.annotations.Nullable;

/** A band in a result. The last three apply only to a sum. */
record BandMeasures(
        double height,
        double centre,
        double x3,
        double x4,
        @Nullable Double width,
        @Nullable Double shapeRatio,
        double area,
        @Nullable Double x5,
        @Nullable Double cauchyWidth,
        @Nullable Double gaussWidth) {

    static BandMeasures of(BandShape shape, Band band) {
        double x3 = Math.abs(band.x3());
        Double width = orNull(shape.width(band));
        Double ratio = orNull(shape.shapeRatio(band));
        if (shape instanceof SumShape sum) {
            return new BandMeasures(
                    band.height(),
                    band.centre(),
                    x3,
                    sum.cay() * x3,
                    width,
                    ratio,
                    sum.area(band),
                    band.fourth(),
                    sum.cauchyWidth(band),
                    sum.gaussWidth(band));
        }
        return new BandMeasures(
                band.height(),
                band.centre(),
                x3,
                Math.abs(band.fourth()),
                width,
                ratio,
                shape.area(band),
                null,
                null,
                null);
    }

    static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }

    /** For a table, which shows NaN as a dash. */
    static double orNaN(@Nullable Double value) {
        return value == null ? Double.NaN : value;
    }
}
