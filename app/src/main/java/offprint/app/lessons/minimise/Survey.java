package offprint.app.lessons.minimise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.RealVector;

/**
 * Looks for a way down from the middle of some ground. It slides from the middle, and then again after a nudge to each side,
 * since a slide cannot start where the ground is level or creased.
 */
final class Survey {
    private static final double NUDGE = 1e-4;

    /** A point that is within this share of the neighbourhood from a level place counts as being there. */
    private static final double CLOSE = 1e-2;

    /** So does one in the same hollow, if all but this share of the descent has been made. */
    private static final double NEARLY_ALL = 1e-6;

    private final Ground ground;
    private final double height;
    private final RealVector pivot;
    private final List<Slide> slides = new ArrayList<>();
    private final Slide lowest;

    Survey(Ground ground) {
        this.ground = ground;
        height = ground.value(ground.middle());
        Slide first = Slide.from(ground, ground.middle());
        pivot = first.stop() == Slide.Stop.LEFT ? ground.middle() : first.end();
        slides.add(first);
        slides.add(Slide.from(ground, pivot.add(ground.askew(NUDGE))));
        slides.add(Slide.from(ground, pivot.add(ground.askew(-NUDGE))));
        lowest = Collections.min(slides, Comparator.comparingDouble(Slide::value));
    }

    boolean findsNoWayOut() {
        return slides.stream().noneMatch(this::fellOut) && axisSteps(1).noneMatch(this::fallsAllAlong);
    }

    /** Whether the ground falls away to opposite sides of the middle, or has no slope there. */
    boolean startsLevel() {
        Slide one = slides.get(1);
        Slide other = slides.get(2);
        boolean opposite = fellOut(one) && fellOut(other) && one.end().dotProduct(other.end()) < 0;
        double beside = ground.slope(pivot.add(ground.askew(NUDGE))).getLInfNorm();
        boolean level = slides.get(0).stop() == Slide.Stop.RESTED
                && ground.slope(pivot).getLInfNorm() <= 1e-4 * beside
                && axisSteps(1).noneMatch(step -> fallsAllAlong(step) && slopesAtPivot(step));
        return pivot.getLInfNorm() <= CLOSE && (opposite || level);
    }

    /** The verdict where there is no way out, for a search that has already come down this far. */
    Verdict ofTheHollow(double descent) {
        double left = height - lowest.value();
        if (isBottomless()
                || (lowest.end().getLInfNorm() > CLOSE && left > NEARLY_ALL * descent + Ground.rounding(height))) {
            return Verdict.STEEP;
        }
        boolean flat = Stream.of(NUDGE, -NUDGE)
                .anyMatch(nudge -> ground.slope(pivot.add(ground.askew(nudge))).getLInfNorm() == 0);
        return flat || isCusp() || slides.stream().anyMatch(slide -> slide.stop() != Slide.Stop.RESTED)
                ? Verdict.UNCLEAR
                : Verdict.MINIMUM;
    }

    private boolean fellOut(Slide slide) {
        return slide.stop() == Slide.Stop.LEFT && slide.value() < height - Ground.rounding(height);
    }

    /** Slopes show a fall along one axis even when it is too gentle for the values, or for a slide, to notice. */
    private boolean fallsAllAlong(RealVector step) {
        RealVector from = lowest.stop() == Slide.Stop.LEFT ? pivot : lowest.end();
        return ground.value(from.add(step)) <= ground.value(from)
                && ground.slope(from.add(step)).dotProduct(step) < 0
                && ground.slope(from.combine(1, 0.1, step)).dotProduct(step) < 0;
    }

    private boolean slopesAtPivot(RealVector step) {
        return ground.slope(pivot).dotProduct(step)
                < 1e-3 * ground.slope(pivot.add(step)).dotProduct(step);
    }

    /** No slide can follow the floor of a ravine whose walls grow ever steeper, so it may slope unseen. */
    private boolean isCusp() {
        return pivot.getDimension() > 1
                && ground.slope(lowest.end().add(ground.askew(NUDGE))).getLInfNorm()
                        > 3
                                * ground.slope(lowest.end().add(ground.askew(CLOSE)))
                                        .getLInfNorm();
    }

    /** The sides of a minimum level off as they close in on it. At a pole, much of the fall is in the last hair's breadth. */
    private boolean isBottomless() {
        double near = rise(1e-7);
        return near > rise(1) / 4 && near > 1e-6 * Math.abs(lowest.value()) && rise(1) > 0;
    }

    /** How far the highest of the places at this distance along the axes lies above the lowest point. */
    private double rise(double distance) {
        return axisSteps(distance)
                .mapToDouble(step -> ground.value(lowest.end().add(step)) - lowest.value())
                .filter(rise -> !Double.isNaN(rise))
                .max()
                .orElse(0);
    }

    private Stream<RealVector> axisSteps(double length) {
        return IntStream.range(0, pivot.getDimension())
                .boxed()
                .flatMap(i -> Stream.of(ground.axis(i, length), ground.axis(i, -length)));
    }
}
