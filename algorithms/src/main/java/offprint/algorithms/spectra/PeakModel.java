package offprint.algorithms.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;

/** Bands on a background. Unlike the 1968 programs, it may be in any units of x and y. */
public record PeakModel(Background background, List<Double> coefficients, List<Peak> peaks) {
    /** A band's numbers in a fit: its height, centre, width and Lorentzian share. */
    static final int PER_PEAK = 4;

    /** Returns the background alone, at a place that runs from −1 to 1 across the data. */
    public double backgroundAt(double place) {
        if (background == Background.EXPONENTIAL) {
            return coefficients.get(0) * StrictMath.exp(coefficients.get(1) * place);
        }
        double sum = 0;
        for (int power = coefficients.size() - 1; power >= 0; power--) {
            sum = sum * place + coefficients.get(power);
        }
        return sum;
    }

    /** Returns the background's derivative by one of its coefficients. */
    double backgroundSlope(int coefficient, double place) {
        if (background == Background.EXPONENTIAL) {
            return coefficient == 0 ? StrictMath.exp(coefficients.get(1) * place) : place * backgroundAt(place);
        }
        return coefficient == 0 ? 1 : coefficient == 1 ? place : place * place;
    }

    PeakModel with(List<Peak> others) {
        return new PeakModel(background, coefficients, List.copyOf(others));
    }

    /** Returns every number: those of each band, and then the background's. */
    double[] numbers() {
        double[] numbers = new double[PER_PEAK * peaks.size() + coefficients.size()];
        int at = 0;
        for (Peak peak : peaks) {
            numbers[at++] = peak.height;
            numbers[at++] = peak.centre;
            numbers[at++] = peak.width;
            numbers[at++] = peak.share;
        }
        for (double coefficient : coefficients) {
            numbers[at++] = coefficient;
        }
        return numbers;
    }

    PeakModel with(double[] numbers) {
        List<Peak> moved = new ArrayList<>();
        for (Peak peak : peaks) {
            int at = PER_PEAK * moved.size();
            moved.add(new Peak(numbers[at], numbers[at + 1], numbers[at + 2], numbers[at + 3], peak.held));
        }
        List<Double> rest = Arrays.stream(numbers, PER_PEAK * peaks.size(), numbers.length)
                .boxed()
                .toList();
        return new PeakModel(background, rest, List.copyOf(moved));
    }

    boolean holds(int number) {
        return number < PER_PEAK * peaks.size()
                && peaks.get(number / PER_PEAK).held.contains(Part.values()[number % PER_PEAK]);
    }

    /** What lies under the bands. */
    public enum Background {
        NONE(0),
        FLAT(1),
        SLOPING(2),
        CURVED(3),
        EXPONENTIAL(2);

        private final int size;

        Background(int size) {
            this.size = size;
        }

        /** Returns how many coefficients it has. */
        public int size() {
            return size;
        }
    }

    /** One of a band's numbers. */
    public enum Part {
        HEIGHT,
        CENTRE,
        WIDTH,
        SHARE
    }

    /**
     * A Voigt band.
     *
     * @param width the full width at half height
     * @param share the width of its Lorentzian part over its whole width: 0 is a Gaussian and 1 a Lorentzian
     * @param held the numbers that a fit must not move
     */
    public record Peak(double height, double centre, double width, double share, Set<Part> held) {
        /** Returns the area out to infinity. */
        public double area() {
            return height * width * new Voigt(share).area();
        }

        public DoubleUnaryOperator curve() {
            Voigt profile = new Voigt(share);
            return x -> {
                profile.at((x - centre) / width);
                return height * profile.value;
            };
        }
    }
}
