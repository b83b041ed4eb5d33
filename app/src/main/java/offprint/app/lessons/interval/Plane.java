package offprint.app.lessons.interval;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import offprint.algorithms.interval.Rectangle;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.wording.Numbers;

/** The complex plane of a figure. A box that is only a few roundings wide is drawn from an origin moved up close to it. */
record Plane(BigDecimal reOrigin, BigDecimal imOrigin) {
    static final Plane WHOLE = new Plane(BigDecimal.ZERO, BigDecimal.ZERO);

    private static final double TINY = 1e-5;

    /** The origin is the true result to twelve digits if the box is tiny, and otherwise zero. */
    static Plane around(Rectangle box, TrueResult truth) {
        if (!isTiny(box)) {
            return WHOLE;
        }
        MathContext digits = new MathContext(12);
        return new Plane(truth.re().divide(truth.divisor(), digits), truth.im().divide(truth.divisor(), digits));
    }

    /** Whether the box would look like a point beside its distance from zero. */
    static boolean isTiny(Rectangle box) {
        return Math.max(box.re().width(), box.im().width())
                <= TINY * Math.hypot(box.re().lo(), box.im().lo());
    }

    Plot.Builder plot() {
        return Plot.on(Axis.of(title("Real part", reOrigin)), Axis.of(title("Imaginary part", imOrigin)))
                .equalScales();
    }

    Points outline(Rectangle box) {
        return Points.box(
                from(reOrigin, box.re().lo()),
                from(reOrigin, box.re().hi()),
                from(imOrigin, box.im().lo()),
                from(imOrigin, box.im().hi()));
    }

    Points place(List<TrueResult> cloud) {
        return Points.of(cloud, truth -> truth.reFrom(reOrigin), truth -> truth.imFrom(imOrigin));
    }

    private static double from(BigDecimal origin, double value) {
        return new BigDecimal(value).subtract(origin).doubleValue();
    }

    private static String title(String part, BigDecimal origin) {
        return origin.signum() == 0
                ? part
                : part
                        + (origin.signum() > 0 ? " − " : " + ")
                        + Numbers.brief(origin.abs().doubleValue(), 12);
    }
}
