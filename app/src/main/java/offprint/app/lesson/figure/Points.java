package offprint.app.lesson.figure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import offprint.algorithms.Cancellation;

/** A run of points to draw. A NaN lifts the pen, so one run can hold many separate lines. */
public final class Points {
    /** Where an error of zero is drawn on a logarithmic axis: below the rounding of any number near 1. */
    private static final double NO_ERROR = 1e-17;

    private final double[] xs;
    private final double[] ys;

    /** The arrays are kept, not copied. */
    public Points(double[] xs, double[] ys) {
        this.xs = xs;
        this.ys = ys;
    }

    /** From x, y, x, y and so on. */
    public static Points of(double... pairs) {
        return of(pairs.length / 2, i -> pairs[2 * i], i -> pairs[2 * i + 1]);
    }

    /** A point may be costly, as from a long formula, so this heeds the deadline. */
    public static Points of(int size, IntToDoubleFunction x, IntToDoubleFunction y) {
        double[] xs = new double[size];
        double[] ys = new double[size];
        for (int i = 0; i < size; i++) {
            Cancellation.check();
            xs[i] = x.applyAsDouble(i);
            ys[i] = y.applyAsDouble(i);
        }
        return new Points(xs, ys);
    }

    /** One point for each item. */
    public static <T> Points of(List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        return of(items.size(), i -> x.applyAsDouble(items.get(i)), i -> y.applyAsDouble(items.get(i)));
    }

    /** A function at evenly spaced x, including both ends. */
    public static Points sampled(double from, double to, int size, DoubleUnaryOperator function) {
        IntToDoubleFunction x = i -> from + (to - from) * i / (size - 1);
        return of(size, x, i -> function.applyAsDouble(x.applyAsDouble(i)));
    }

    /** The same, evenly spaced on a logarithmic axis. */
    public static Points sampledByRatio(double from, double to, int size, DoubleUnaryOperator function) {
        IntToDoubleFunction x = i -> from * Math.pow(to / from, i / (size - 1.0));
        return of(size, x, i -> function.applyAsDouble(x.applyAsDouble(i)));
    }

    /** The closed outline of a rectangle. */
    public static Points box(double left, double right, double bottom, double top) {
        return of(left, bottom, right, bottom, right, top, left, top, left, bottom);
    }

    /** The runs one after another, with the pen lifted between them. */
    public static Points joined(List<Points> runs) {
        DoubleStream.Builder xs = DoubleStream.builder();
        DoubleStream.Builder ys = DoubleStream.builder();
        for (Points run : runs) {
            Arrays.stream(run.xs).forEach(xs);
            Arrays.stream(run.ys).forEach(ys);
            xs.add(Double.NaN);
            ys.add(Double.NaN);
        }
        return new Points(xs.build().toArray(), ys.build().toArray());
    }

    /** The region between this curve and a level, as a closed outline. */
    public Points closedAt(double level) {
        int size = size();
        return of(size + 2, i -> xs[i < size ? i : i == size ? size - 1 : 0], i -> i < size ? ys[i] : level);
    }

    /** The size of each y, but no less than a floor, since zero has no place on a logarithmic axis. */
    public Points sizes(double floor) {
        return of(size(), this::x, i -> Math.max(floor, Math.abs(ys[i])));
    }

    /** Each y as an error on a logarithmic axis. */
    public Points errors() {
        return sizes(NO_ERROR);
    }

    /** Lifts the pen wherever y is further than this from a level, so that no line is drawn through a pole. */
    public Points near(double level, double reach) {
        return of(size(), this::x, i -> Math.abs(ys[i] - level) < reach ? ys[i] : Double.NaN);
    }

    /** About this many points at most, keeping the highest and lowest of each stretch so that no peak is lost. */
    public Points thinned(int most) {
        if (size() <= most) {
            return this;
        }
        int stretch = (2 * size() + most - 1) / most;
        BitSet kept = new BitSet();
        kept.set(0);
        kept.set(size() - 1);
        for (int start = 0; start < size(); start += stretch) {
            int low = start;
            int high = start;
            for (int i = start; i < Math.min(start + stretch, size()); i++) {
                low = ys[i] < ys[low] ? i : low;
                high = ys[i] > ys[high] ? i : high;
            }
            kept.set(low);
            kept.set(high);
        }
        return only(kept);
    }

    /** Without the points that a line would miss by no more than about this much across, and this much up. */
    public Points simplified(double across, double up) {
        return only(new Corners(this, across, up).find());
    }

    /** The x of every point that is drawn. */
    public DoubleStream xs() {
        return IntStream.range(0, size()).filter(this::isDrawn).mapToDouble(this::x);
    }

    public DoubleStream ys() {
        return IntStream.range(0, size()).filter(this::isDrawn).mapToDouble(this::y);
    }

    public int size() {
        return xs.length;
    }

    public double x(int i) {
        return xs[i];
    }

    public double y(int i) {
        return ys[i];
    }

    /** False where the pen is lifted. */
    public boolean isDrawn(int i) {
        return Double.isFinite(xs[i]) && Double.isFinite(ys[i]);
    }

    private Points only(BitSet kept) {
        int[] at = kept.stream().toArray();
        return of(at.length, i -> xs[at[i]], i -> ys[at[i]]);
    }
}
