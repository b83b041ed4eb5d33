package offprint.app.lessons.interval;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import offprint.algorithms.interval.Interval;
import offprint.algorithms.interval.Rectangle;
import offprint.app.input.interval.TypedRectangle;

/** The exact result for one point of A and one of B, as (re + im·i) / divisor, which no rounding has touched. */
record TrueResult(BigDecimal re, BigDecimal im, BigDecimal divisor) {
    private static final int CLOUD = 500;
    private static final int CORNERS = 16;
    private static final int SHARES = 1000;

    /** Every pairing of corners, then random points. The seed is fixed, so a link always draws the same cloud. */
    static List<TrueResult> cloud(Problem problem) {
        List<TypedRectangle.Part> parts = List.of(
                problem.typedA().re(),
                problem.typedA().im(),
                problem.typedB().re(),
                problem.typedB().im());
        Random random = new Random(86);
        Set<List<BigDecimal>> points = new LinkedHashSet<>();
        for (int sample = 0; sample < CLOUD; sample++) {
            List<BigDecimal> point = new ArrayList<>();
            for (TypedRectangle.Part part : parts) {
                int share = sample < CORNERS ? SHARES * ((sample >> point.size()) & 1) : random.nextInt(SHARES + 1);
                point.add(part.lo().add(part.hi().subtract(part.lo()).multiply(BigDecimal.valueOf(share, 3))));
            }
            points.add(point);
        }
        return points.stream()
                .map(z -> of(problem.operation(), z.get(0), z.get(1), z.get(2), z.get(3)))
                .toList();
    }

    boolean isIn(Rectangle box) {
        return isIn(re, box.re()) && isIn(im, box.im());
    }

    /** The real part less an origin. Subtracting first keeps digits that a double would lose. */
    double reFrom(BigDecimal origin) {
        return re.subtract(origin.multiply(divisor)).doubleValue() / divisor.doubleValue();
    }

    double imFrom(BigDecimal origin) {
        return im.subtract(origin.multiply(divisor)).doubleValue() / divisor.doubleValue();
    }

    private boolean isIn(BigDecimal part, Interval interval) {
        return new BigDecimal(interval.lo()).multiply(divisor).compareTo(part) <= 0
                && new BigDecimal(interval.hi()).multiply(divisor).compareTo(part) >= 0;
    }

    /** For p + qi and r + si. */
    private static TrueResult of(Operation operation, BigDecimal p, BigDecimal q, BigDecimal r, BigDecimal s) {
        return switch (operation) {
            case ADD -> new TrueResult(p.add(r), q.add(s), BigDecimal.ONE);
            case SUBTRACT -> new TrueResult(p.subtract(r), q.subtract(s), BigDecimal.ONE);
            case MULTIPLY ->
                new TrueResult(
                        p.multiply(r).subtract(q.multiply(s)), p.multiply(s).add(q.multiply(r)), BigDecimal.ONE);
            case DIVIDE ->
                new TrueResult(
                        p.multiply(r).add(q.multiply(s)),
                        q.multiply(r).subtract(p.multiply(s)),
                        r.pow(2).add(s.pow(2)));
        };
    }
}
