package offprint.algorithms.random;

import java.math.BigInteger;
import java.util.Set;
import java.util.TreeSet;
import offprint.algorithms.Cancellation;

/** Finds the primes that divide a number of up to 64 bits or so. */
final class Primes {
    /** A composite passes for a prime less than once in 2 to this power. */
    private static final int CERTAINTY = 80;

    private static final int LARGEST_TRIAL = 100;

    private Primes() {}

    static Set<BigInteger> dividing(BigInteger number) {
        Set<BigInteger> primes = new TreeSet<>();
        if (number.isProbablePrime(CERTAINTY)) {
            primes.add(number);
        } else if (number.compareTo(BigInteger.ONE) > 0) {
            BigInteger divisor = divisor(number);
            primes.addAll(dividing(divisor));
            primes.addAll(dividing(number.divide(divisor)));
        }
        return primes;
    }

    /** Returns a proper divisor of a composite number. */
    private static BigInteger divisor(BigInteger number) {
        for (int trial = 2; trial <= LARGEST_TRIAL; trial++) {
            if (number.mod(BigInteger.valueOf(trial)).signum() == 0) {
                return BigInteger.valueOf(trial);
            }
        }
        BigInteger divisor = number;
        for (int shift = 1; divisor.equals(number); shift++) {
            divisor = rho(number, BigInteger.valueOf(shift));
        }
        return divisor;
    }

    /**
     * Pollard's rho method. The walk x ← x² + shift repeats modulo a prime
     * divisor long before it repeats modulo the number. If the two happen
     * together, it returns the number itself.
     */
    private static BigInteger rho(BigInteger number, BigInteger shift) {
        BigInteger slow = BigInteger.TWO;
        BigInteger fast = slow;
        BigInteger divisor = BigInteger.ONE;
        while (divisor.equals(BigInteger.ONE)) {
            Cancellation.check();
            slow = slow.pow(2).add(shift).mod(number);
            fast = fast.pow(2).add(shift).pow(2).add(shift).mod(number);
            divisor = slow.subtract(fast).gcd(number);
        }
        return divisor;
    }
}
