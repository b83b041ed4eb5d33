package offprint.app.lessons.approximate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.Cancellation;
import offprint.algorithms.formula.Formula;
import offprint.app.input.InputException;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** The reader's f from 0 to 1, with its limit at any node where it is 0/0. */
final class Integrand {
    /** Sums of larger values could overflow. */
    private static final double LARGEST = 1e150;

    private static final int MOST_HOLES = 16;
    private static final int MOST_SPIKES = 8;

    private final Formula formula;
    private final Function<InputException, RuntimeException> refusal;
    private final List<Hole> holes = new ArrayList<>();
    private final List<Double> spikes;
    private final Map<Double, Double> known = new HashMap<>();

    /** Refuses a formula that has no usable value at one of the nodes. */
    Integrand(Formula formula, int panels, Function<InputException, RuntimeException> refusal) {
        this.formula = formula;
        this.refusal = refusal;
        for (int j = 0; j <= panels; j++) {
            Cancellation.check();
            remembered((double) j / panels);
        }
        spikes = IntStream.range(1, panels)
                .mapToObj(j -> (double) j / panels)
                .filter(this::standsOut)
                .limit(MOST_SPIKES)
                .toList();
    }

    /** The ends, and any node with a spike so narrow that a reference could step over what the rules have seen. */
    List<Double> hidingPlaces() {
        return Stream.concat(Stream.of(0.0, 1.0), spikes.stream()).toList();
    }

    double value(double x) {
        for (Hole hole : holes) {
            if (hole.covers(x)) {
                return hole.patch().applyAsDouble(x);
            }
        }
        return formula.value(x);
    }

    /** The value, which is kept since both integrals ask for it. A 0/0 is filled in, and any other gap is refused. */
    double remembered(double x) {
        return known.computeIfAbsent(x, unseen -> {
            double value = value(x);
            // Away from 0, rounding may leave a little of the top of a 0/0, as in sin(πx)/(1 − x).
            if ((Double.isNaN(value) || (x > 0 && Double.isInfinite(value))) && holes.size() < MOST_HOLES) {
                fill(x);
                value = value(x);
            }
            if (!(Math.abs(value) <= LARGEST)) {
                throw refusal.apply(new InputException(
                        "This has no usable value at x = " + Numbers.brief(x) + ". It must be finite from 0 to 1."));
            }
            return value;
        });
    }

    /** The values at the ends of equal panels. */
    double[] nodes(int panels) {
        return IntStream.rangeClosed(0, panels)
                .mapToDouble(j -> {
                    Cancellation.check();
                    return value((double) j / panels);
                })
                .toArray();
    }

    /** How far the patches may put an integral out. */
    double slack() {
        return holes.stream()
                .mapToDouble(hole -> hole.error() * Math.abs(hole.reach()))
                .sum();
    }

    List<String> notes() {
        List<String> places =
                holes.stream().map(hole -> Numbers.brief(hole.at())).distinct().toList();
        return places.isEmpty()
                ? List.of()
                : List.of("The formula has no value at x = " + Words.list(places) + ", so its limit there is used.");
    }

    private boolean standsOut(double x) {
        Cancellation.check();
        double before = value(x - 0x1p-16);
        double after = value(x + 0x1p-16);
        return Math.abs(remembered(x) - (before + after) / 2) > 0.01 * (Math.abs(before) + Math.abs(after));
    }

    /** Inside the range, the two sides must have the same limit. */
    private void fill(double x) {
        List<Hole> sides = IntStream.of(-1, 1)
                .filter(side -> side < 0 ? x > 0 : x < 1)
                .mapToObj(side -> Hole.beside(formula::value, x, side))
                .flatMap(Optional::stream)
                .toList();
        boolean atAnEnd = x == 0 || x == 1;
        if (atAnEnd || (sides.size() == 2 && meet(sides.get(0), sides.get(1)))) {
            holes.addAll(sides);
        }
    }

    private static boolean meet(Hole left, Hole right) {
        return Math.abs(left.limit() - right.limit())
                <= 10 * (left.error() + right.error()) + 1e-9 * Math.abs(left.limit());
    }
}
