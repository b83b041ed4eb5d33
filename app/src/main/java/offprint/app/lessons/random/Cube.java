package offprint.app.lessons.random;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import offprint.algorithms.random.LinearCongruential;
import offprint.app.lesson.figure.Drawing;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Handle;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Sketch;
import offprint.app.lesson.figure.Spot;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** Successive triples in a cube, seen from a little above, which the reader turns about its upright axis. */
final class Cube {
    private static final int MOST_DOTS = 2000;
    private static final int MOST_LARGE_DOTS = 150;

    /** Planes that are closer than this run together in the picture. */
    private static final double CLOSEST_SEEN = 0.02;

    private static final double USUAL_TILT = Math.toRadians(18);
    private static final double SIDE = 225;
    private static final double WIDTH = 420;
    private static final double HEIGHT = 400;
    private static final Spot MIDDLE = new Spot(WIDTH / 2, 180);
    private static final Spot TRACK = new Spot(30, HEIGHT - 18);

    private final LinearCongruential generator;
    private final double[] values;
    private final List<BigInteger> planes;
    private final double turn;
    private final double tilt;

    /** The turn is in degrees. */
    Cube(Generator generator, long start, int triples, double turn) {
        this.generator = generator.linear();
        this.turn = turn;
        values = generator.fractions(start, Math.min(triples, MOST_DOTS) + 2);
        planes = generator.linear().planes();
        // From any higher, no turn would bring nearly level planes edge on.
        tilt = Math.min(USUAL_TILT, Math.atan2(Math.hypot(normal(0), normal(1)), Math.abs(normal(2))));
    }

    Figure figure() {
        Sketch sketch = new Sketch();
        drawEdges(sketch);
        int triples = values.length - 2;
        sketch.shape(
                Spot.path(IntStream.range(0, triples)
                        .mapToObj(i -> seen(values[i], values[i + 1], values[i + 2]))
                        .toList()),
                triples > MOST_LARGE_DOTS ? Style.DOTS : Style.MARKERS,
                Role.BLUE);
        sketch.shape(Spot.path(List.of(TRACK, TRACK.moved(360, 0))), Style.THIN, Role.MUTED);
        sketch.text(TRACK.moved(0, -30), "Turned " + Numbers.brief(turn) + "°", Drawing.Anchor.START, Role.MUTED);

        double spacing = Generator.spacing(planes);
        String marks =
                "Each dot is three values in a row, as fractions of the modulus. Drag the handle to turn the cube.";
        String finding = "All the triples lie on no more than " + Words.count(count(), "plane") + ", "
                + Numbers.significant(spacing, 2) + " apart"
                + (spacing < CLOSEST_SEEN ? ", which is too close to see from any side. " : ". ");
        Table data = Table.ofRows(triples)
                .number("First", i -> values[i])
                .number("Second", i -> values[i + 1])
                .number("Third", i -> values[i + 2])
                .build();
        return new Figure("triples", "Triples", finding + marks, sketch.draw(WIDTH, HEIGHT), data)
                .whilePlaying(marks)
                .withHandles(List.of(
                        Handle.across(
                                        "The turn of the cube",
                                        TRACK.x() + turn,
                                        TRACK.y(),
                                        x -> turned(Math.rint(x - TRACK.x())))
                                .stepping(1, 0),
                        Handle.tool("Look along the planes", () -> turned(edgeOn()))));
    }

    private void drawEdges(Sketch sketch) {
        List<Points> edges = new ArrayList<>();
        for (int p = 0; p <= 1; p++) {
            for (int q = 0; q <= 1; q++) {
                edges.add(Spot.path(List.of(seen(0, p, q), seen(1, p, q))));
                edges.add(Spot.path(List.of(seen(p, 0, q), seen(p, 1, q))));
                edges.add(Spot.path(List.of(seen(p, q, 0), seen(p, q, 1))));
            }
        }
        sketch.shape(Points.joined(edges), Style.THIN, Role.MUTED);
    }

    private Spot seen(double first, double second, double third) {
        double angle = Math.toRadians(turn);
        double towards = (first - 0.5) * Math.cos(angle) + (second - 0.5) * Math.sin(angle);
        double right = (second - 0.5) * Math.cos(angle) - (first - 0.5) * Math.sin(angle);
        return MIDDLE.moved(SIDE * right, SIDE * (towards * Math.sin(tilt) - (third - 0.5) * Math.cos(tilt)));
    }

    /** The turn at which the line of sight is at right angles to the planes' normal. */
    private double edgeOn() {
        double cosine = -normal(2) * Math.tan(tilt) / Math.hypot(normal(0), normal(1));
        double angle = Math.atan2(normal(1), normal(0)) + Math.acos(Math.max(-1, Math.min(1, cosine)));
        return Math.round(10 * Math.toDegrees(angle + 2 * Math.PI)) % 3600 / 10.0;
    }

    /** How many of the planes can hold a triple. No fraction reaches 1, so the two that only touch a far edge of the cube hold none. */
    private long count() {
        BigInteger second = generator.next(BigInteger.ZERO);
        BigInteger offset = planes.get(1).multiply(second).add(planes.get(2).multiply(generator.next(second)));
        long crossings =
                planes.stream().mapToLong(entry -> entry.abs().longValueExact()).sum();
        boolean throughCorners = offset.mod(generator.m()).signum() == 0;
        boolean oneSign = planes.stream()
                        .mapToInt(BigInteger::signum)
                        .filter(sign -> sign != 0)
                        .distinct()
                        .count()
                == 1;
        return throughCorners && !oneSign ? crossings - 1 : crossings;
    }

    private double normal(int axis) {
        return planes.get(axis).doubleValue();
    }

    private static Map<String, String> turned(double degrees) {
        return Map.of(RandomNumbersLesson.TURN_FIELD, Numbers.typed(Math.max(0, Math.min(360, degrees))));
    }
}
