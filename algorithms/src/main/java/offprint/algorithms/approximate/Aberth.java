package offprint.algorithms.approximate;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import offprint.algorithms.Cancellation;

/**
 * Finds all the roots of a polynomial by the Aberth–Ehrlich method. There
 * is one guess for each root. Each takes Newton's step, while the others
 * repel it, so that no two settle on the same root.
 *
 * <p>The working digits are doubled until each guess is known to be beside
 * a root of its own. So every root is as accurate as a double can hold,
 * beside its size, and is known to be real or not.
 */
public final class Aberth {
    private static final int FIRST_DIGITS = 32;
    private static final int SQUARINGS = 6;

    /** The most that a root may be out, as a share of its size. */
    private static final BigDecimal ACCURACY = new BigDecimal("1e-19");

    /** Discs this many radii apart cannot hold each other's mirror image. */
    private static final BigDecimal CLEARANCE = BigDecimal.TEN;

    private final List<BigDecimal> coefficients;
    private final List<BigComplex> guesses = new ArrayList<>();
    private MathContext digits = new MathContext(FIRST_DIGITS);

    /**
     * Returns every root, as often as it occurs, largest first. A real root
     * has an imaginary part of exactly 0, and the others come in exact
     * conjugate pairs.
     *
     * @param coefficients highest power first; the first must not be zero
     */
    public static List<Root> roots(List<Double> coefficients) {
        List<Root> roots = new ArrayList<>();
        int end = coefficients.size();
        for (; coefficients.get(end - 1) == 0; end--) {
            roots.add(new Root(0, 0));
        }
        // The method is slow at a repeated root, so those are taken apart.
        for (List<BigInteger> factor : SquareFree.factors(coefficients.subList(0, end))) {
            roots.addAll(new Aberth(factor).solve());
        }
        roots.sort(Comparator.comparing(Aberth::roundedSize)
                .thenComparingDouble(Root::re)
                .thenComparingDouble(Root::im)
                .reversed());
        return List.copyOf(roots);
    }

    /** Spreads the first guesses round the circles that Graeffe finds. */
    private Aberth(List<BigInteger> factor) {
        coefficients = factor.stream().map(BigDecimal::new).toList();
        Graeffe table = Graeffe.of(factor.stream().map(BigInteger::doubleValue).toList(), SQUARINGS);
        for (Graeffe.Group group : table.groups(SQUARINGS)) {
            // The odd angle keeps them off the real axis, which is a trap.
            double first = 0.7 + guesses.size();
            for (int k = 0; k < group.size(); k++) {
                guesses.add(BigComplex.polar(group.modulus(), first + 2 * Math.PI * k / group.size()));
            }
        }
    }

    private List<Root> solve() {
        while (true) {
            List<Integer> moving = new ArrayList<>();
            for (int i = 0; i < guesses.size(); i++) {
                moving.add(i);
            }
            for (int sweep = 0; sweep < 4 * digits.getPrecision() && !moving.isEmpty(); sweep++) {
                Cancellation.check();
                for (Integer i : List.copyOf(moving)) {
                    if (!improve(i)) {
                        moving.remove(i);
                    }
                }
            }
            List<BigDecimal> radii = guesses.stream().map(this::radius).toList();
            if (areIsolated(radii)) {
                return rounded(radii);
            }
            digits = new MathContext(2 * digits.getPrecision());
        }
    }

    /**
     * Moves guess i, which is z, back by 1 / (p′/p − Σ 1/(z − other)).
     * Returns false if p(z) is already as small as rounding allows.
     */
    private boolean improve(int i) {
        // @start region=aberth-step
        BigComplex z = guesses.get(i);
        Evaluation p = evaluate(z);
        if (p.value.roughSize().compareTo(p.error) <= 0) {
            return false;
        }
        BigComplex pull = p.slope.times(p.value.reciprocal(digits), digits);
        for (int j = 0; j < guesses.size(); j++) {
            if (j != i) {
                pull = pull.minus(z.minus(guesses.get(j), digits).reciprocal(digits), digits);
            }
        }
        guesses.set(i, z.minus(pull.reciprocal(digits), digits));
        // @end
        return true;
    }

    /** Returns p(z) and p′(z) by Horner's rule. */
    private Evaluation evaluate(BigComplex z) {
        BigComplex value = BigComplex.ZERO;
        BigComplex slope = BigComplex.ZERO;
        BigDecimal terms = BigDecimal.ZERO;
        BigDecimal size = z.roughSize();
        for (BigDecimal coefficient : coefficients) {
            slope = slope.times(z, digits).plus(value, digits);
            value = value.times(z, digits).plus(BigComplex.real(coefficient), digits);
            terms = terms.multiply(size).add(coefficient.abs(), MathContext.DECIMAL64);
        }
        BigDecimal roundings = BigDecimal.valueOf(20L * coefficients.size());
        return new Evaluation(value, slope, terms.multiply(roundings).scaleByPowerOfTen(-digits.getPrecision()));
    }

    /**
     * Returns the radius of a disc about z that holds a root. At degree n,
     * there is always one within n |p/p′|; this allows twice as much.
     */
    private BigDecimal radius(BigComplex z) {
        Evaluation p = evaluate(z);
        BigDecimal slope = p.slope.roughSize();
        BigDecimal most = p.value.roughSize().add(p.error).multiply(BigDecimal.valueOf(2L * guesses.size()));
        return slope.signum() == 0 ? z.roughSize() : most.divide(slope, MathContext.DECIMAL64);
    }

    /** Returns whether the discs are tiny, and well clear of each other. */
    private boolean areIsolated(List<BigDecimal> radii) {
        for (int i = 0; i < guesses.size(); i++) {
            BigComplex z = guesses.get(i);
            if (radii.get(i).compareTo(ACCURACY.multiply(z.roughSize())) >= 0) {
                return false;
            }
            for (int j = 0; j < i; j++) {
                BigDecimal needed = CLEARANCE.multiply(radii.get(i).add(radii.get(j)));
                if (z.minus(guesses.get(j), digits).roughSize().compareTo(needed) <= 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /**
     * Returns the roots as doubles. One whose disc meets the real axis is
     * real, for otherwise its mirror image would be a second root there.
     */
    private List<Root> rounded(List<BigDecimal> radii) {
        List<Root> roots = new ArrayList<>();
        for (int i = 0; i < guesses.size(); i++) {
            BigComplex z = guesses.get(i);
            double re = z.re().abs().compareTo(radii.get(i)) <= 0 ? 0 : z.re().doubleValue();
            if (z.im().abs().compareTo(radii.get(i)) <= 0) {
                roots.add(new Root(re, 0));
            } else if (z.im().signum() > 0) {
                roots.add(new Root(re, z.im().doubleValue()));
                roots.add(new Root(re, -z.im().doubleValue()));
            }
        }
        return roots;
    }

    /** Leaves off the last digits, so that equal sizes sort as equal. */
    private static BigDecimal roundedSize(Root root) {
        return new BigDecimal(root.size(), new MathContext(14));
    }

    /** A value and a slope, and how far rounding may have moved the value. */
    private record Evaluation(BigComplex value, BigComplex slope, BigDecimal error) {}

    /** The root re + im·i. */
    public record Root(double re, double im) {
        /** Returns the distance from 0. */
        public double size() {
            return StrictMath.hypot(re, im);
        }
    }
}
