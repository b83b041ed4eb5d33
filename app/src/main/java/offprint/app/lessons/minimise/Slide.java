package offprint.app.lessons.minimise;

import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Where a short run downhill ends, by BFGS with exact slopes. Its line search only halves and doubles, which lets it follow
 * a crease, and nothing in it depends on the scale of the function. Places are those of a {@link Ground}.
 */
record Slide(RealVector end, double value, Stop stop) {
    private static final int MOST_TRIES = 70;
    private static final double FIRST_STEP = 1e-4;
    private static final double TINY_STEP = 1e-9;

    /** Why it ended. */
    enum Stop {
        RESTED,
        /** It was still falling at the edge of the neighbourhood. */
        LEFT,
        /** It met a place with no value, or ran out of slopes. */
        LOST
    }

    private record Spot(RealVector at, double value, RealVector slope) {}

    static Slide from(Ground ground, RealVector start) {
        Spot here = new Spot(start, ground.value(start), ground.slope(start));
        RealMatrix metric = MatrixUtils.createRealIdentityMatrix(start.getDimension());
        double unit = here.slope.getLInfNorm();
        int gaps = ground.gaps();
        int tinySteps = 0;
        while (tinySteps <= start.getDimension() + 1 && !ground.isSpent()) {
            Spot next = along(
                    ground, here, metric.operate(here.slope.mapDivide(unit)).mapMultiply(-FIRST_STEP));
            RealVector move = next.at.subtract(here.at);
            if (next.at.getLInfNorm() >= 1 || next.value == Double.NEGATIVE_INFINITY) {
                return new Slide(next.at, next.value, Stop.LEFT);
            }
            metric = updated(
                    metric,
                    move.mapDivide(FIRST_STEP),
                    next.slope.subtract(here.slope).mapDivide(unit));
            here = next;
            if (move.getLInfNorm() == 0) {
                break;
            }
            tinySteps = move.getLInfNorm() < TINY_STEP ? tinySteps + 1 : 0;
        }
        boolean lost = ground.isSpent() || ground.gaps() > gaps || Double.isNaN(here.value);
        return new Slide(here.at, here.value, lost ? Stop.LOST : Stop.RESTED);
    }

    /** A place on the line that is no higher, and where the ground has begun to level off. The start, if there is none. */
    private static Spot along(Ground ground, Spot from, RealVector direction) {
        double fall = -from.slope.dotProduct(direction);
        double edge = 2 / direction.getLInfNorm();
        double near = 0;
        double far = Double.POSITIVE_INFINITY;
        double step = Math.min(1, edge);
        Spot best = from;
        for (int tries = 0; tries < MOST_TRIES && fall > 0 && near < edge; tries++) {
            RealVector at = from.at.combine(1, step, direction);
            double value = ground.value(at);
            if (value <= from.value + Ground.rounding(from.value)) {
                Spot spot = new Spot(at, value, ground.slope(at));
                double rise = spot.slope.dotProduct(direction);
                if (!(rise < -0.9 * fall) && (value < from.value || rise < 0.9 * fall)) {
                    return spot;
                }
                best = rise < 0 ? spot : best;
                near = rise < 0 ? step : near;
            }
            far = near == step ? far : step;
            step = Double.isFinite(far) ? (near + far) / 2 : Math.min(4 * step, edge);
        }
        return best;
    }

    /** The BFGS estimate of the inverse of the second derivatives, after a move and the change of slope over it. */
    private static RealMatrix updated(RealMatrix metric, RealVector move, RealVector change) {
        double curvature = move.dotProduct(change);
        if (!(curvature > 0)) {
            return metric;
        }
        RealVector share = move.mapDivide(curvature);
        RealMatrix turn =
                MatrixUtils.createRealIdentityMatrix(move.getDimension()).subtract(share.outerProduct(change));
        return turn.multiply(metric).multiplyTransposed(turn).add(share.outerProduct(move));
    }
}
