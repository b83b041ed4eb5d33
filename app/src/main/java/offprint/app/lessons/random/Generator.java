package offprint.app.lessons.random;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import offprint.algorithms.random.Congruential;
import offprint.algorithms.random.LinearCongruential;
import offprint.app.input.random.ConstantsReader;
import org.jspecify.annotations.Nullable;

/**
 * The reader's generator. One that the programs of 1966 could run is stepped in their way, and any other in large numbers.
 * A value is a long without a sign, since it may need all 64 bits.
 */
final class Generator {
    private static final BigInteger LARGEST_OF_1966 = BigInteger.ONE.shiftLeft(31);

    private final List<BigInteger> factors;
    private final LinearCongruential linear;
    private final @Nullable Congruential original;
    private final double modulus;

    Generator(List<BigInteger> factors, BigInteger increment, BigInteger modulus) {
        this.factors = factors;
        this.modulus = modulus.doubleValue();
        linear = new LinearCongruential(
                factors.stream().reduce(BigInteger.ONE, BigInteger::multiply).mod(modulus), increment, modulus);
        original = increment.signum() == 0
                        && Collections.max(factors).max(modulus).compareTo(LARGEST_OF_1966) <= 0
                ? new Congruential(factors.stream().map(BigInteger::longValue).toList(), modulus.longValue())
                : null;
    }

    static BigInteger exact(long y) {
        return y < 0 ? BigInteger.valueOf(y).add(ConstantsReader.LARGEST) : BigInteger.valueOf(y);
    }

    /** The distance between the lines or planes that are at right angles to this vector. */
    static double spacing(List<BigInteger> h) {
        return 1
                / Math.sqrt(h.stream()
                        .map(entry -> entry.pow(2))
                        .reduce(BigInteger.ZERO, BigInteger::add)
                        .doubleValue());
    }

    LinearCongruential linear() {
        return linear;
    }

    Optional<Congruential> original() {
        return Optional.ofNullable(original);
    }

    long next(long y) {
        return original != null ? original.next(y) : linear.next(exact(y)).longValue();
    }

    int card(long y) {
        return original != null
                ? (int) (10 * y / original.modulus())
                : exact(y).multiply(BigInteger.TEN).divide(linear.m()).intValue();
    }

    double fraction(long y) {
        return (y < 0 ? exact(y).doubleValue() : (double) y) / modulus;
    }

    /** So many values as fractions of the modulus, with the start as the first. */
    double[] fractions(long start, int count) {
        return LongStream.iterate(start, this::next)
                .limit(count)
                .mapToDouble(this::fraction)
                .toArray();
    }

    /** The largest number that the machine's word must hold. The increment is added to the last product. */
    BigInteger largestProduct() {
        BigInteger most = linear.m().subtract(BigInteger.ONE);
        BigInteger last = factors.get(factors.size() - 1).multiply(most).add(linear.c());
        return Collections.max(factors).multiply(most).max(last);
    }
}
