package offprint.app.lessons.approximate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import offprint.algorithms.Cancellation;
import offprint.app.wording.Digits;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * The integral of f times a wave, by a method that shares nothing with Filon's. Gauss's rule is applied to each piece of
 * the range and to its two halves, and the piece where those disagree most is split, again and again.
 *
 * @param error the disagreement that is left, and the rounding
 * @param size the integral of the size of the integrand
 */
record Reference(double value, double error, double size) {
    static final int DIGITS = 7;

    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(32);

    /** The rule follows this many half-waves to full precision. */
    private static final double HALF_WAVES_IN_A_PIECE = 19.6;

    private static final int FEWEST_PIECES = 64;
    private static final int MOST_SPLITS = 250;
    private static final double ROUNDING = 8 * Math.ulp(1.0);

    /** The wave that multiplies f. */
    enum Wave {
        COSINE,
        SINE
    }

    private record Piece(double from, double width, Reference sum) {
        /** Splitting gains nothing once the halves agree to rounding, or x itself has too few digits left. */
        boolean canImprove() {
            return sum.error > 4 * ROUNDING * sum.size && width > 0x1p-42 * from;
        }
    }

    /** Empty unless it is good to seven digits, or its parts cancel and all that is left of its error is rounding. A value
     * that is all rounding is given as 0. */
    static Optional<Reference> of(Integrand f, double m, Wave wave) {
        Product product = new Product(f, m, wave);
        List<Piece> pieces = firstPieces(product);
        for (int splits = 0; splits < MOST_SPLITS; splits++) {
            Reference total = total(pieces);
            Optional<Piece> worst =
                    pieces.stream().filter(Piece::canImprove).max(Comparator.comparingDouble(piece -> piece.sum.error));
            if (worst.isEmpty() || total.error <= Math.max(1e-12 * Math.abs(total.value), 4 * ROUNDING * total.size)) {
                break;
            }
            pieces.remove(worst.get());
            pieces.addAll(product.split(worst.get()));
        }
        Reference total = total(pieces);
        double error = total.error + ROUNDING * total.size + f.slack();
        boolean zero = Digits.significant(total.value, error, 1) == 0;
        return Optional.of(
                        zero
                                ? new Reference(0, Math.abs(total.value) + error, total.size)
                                : new Reference(total.value, error, total.size))
                .filter(found -> found.error <= Math.max(1e-8 * Math.abs(found.value), 1e-11 * found.size));
    }

    /** Only the digits that hold. */
    String written(int most) {
        return Digits.write(value, error, most);
    }

    /** Equal pieces, except that they narrow towards any place where a steep f could hide from the rule's points. */
    private static List<Piece> firstPieces(Product product) {
        int count = FEWEST_PIECES;
        while (count * HALF_WAVES_IN_A_PIECE < product.m) {
            count *= 2;
        }
        NavigableSet<Double> cuts = new TreeSet<>();
        for (int j = 0; j <= count; j++) {
            cuts.add((double) j / count);
        }
        for (double place : product.f.hidingPlaces()) {
            for (double gap = 0x1p-16; gap >= 0x1p-40; gap /= 256) {
                cuts.addAll(List.of(Math.max(0, place - gap), place, Math.min(1, place + gap)));
            }
        }
        return cuts.headSet(1.0).stream()
                .map(from -> product.piece(from, Objects.requireNonNull(cuts.higher(from)) - from))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static Reference total(List<Piece> pieces) {
        return new Reference(
                pieces.stream().mapToDouble(piece -> piece.sum.value).sum(),
                pieces.stream().mapToDouble(piece -> piece.sum.error).sum(),
                pieces.stream().mapToDouble(piece -> piece.sum.size).sum());
    }

    private record Product(Integrand f, double m, Wave wave) {
        Piece piece(double from, double width) {
            Cancellation.check();
            double half = width / 2;
            Reference left = gauss(from, half);
            Reference right = gauss(from + half, half);
            double value = left.value + right.value;
            double size = left.size + right.size;
            // The two sides of a pole in the very middle would cancel in both sums, and so look like agreement.
            boolean pole = Math.abs(f.remembered(from + half) * waveAt(turns(from + half))) * width > 1e3 * size;
            double error = Math.abs(gauss(from, width).value - value);
            return new Piece(from, width, new Reference(value, pole ? error + size : error, size));
        }

        /** The cut is at a round binary fraction near the middle, so that a pole at such a place is met and refused. */
        List<Piece> split(Piece whole) {
            double grid = Math.scalb(1.0, Math.getExponent(whole.width / 2));
            double cut = grid * Math.rint((whole.from + whole.width / 2) / grid);
            f.remembered(cut);
            return List.of(piece(whole.from, cut - whole.from), piece(cut, whole.from + whole.width - cut));
        }

        private Reference gauss(double from, double width) {
            double start = turns(from);
            double value = 0;
            double size = 0;
            for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
                double offset = width * (1 + RULE.getPoint(i)) / 2;
                double term = RULE.getWeight(i) * f.remembered(from + offset) * waveAt(start + m * offset);
                value += term;
                size += Math.abs(term);
            }
            return new Reference(value * width / 2, 0, size * width / 2);
        }

        /** The half-waves up to x, less any whole waves. The product's rounding is added back, since m may be large. */
        private double turns(double x) {
            return m * x % 2 + StrictMath.fma(m, x, -(m * x));
        }

        private double waveAt(double turns) {
            return wave == Wave.COSINE ? StrictMath.cos(Math.PI * turns) : StrictMath.sin(Math.PI * turns);
        }
    }
}
