package offprint.app.lessons.interval;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import offprint.algorithms.interval.Reciprocal;
import offprint.algorithms.interval.Reciprocal.Candidate;
import offprint.algorithms.interval.Rectangle;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Step;
import offprint.app.lesson.figure.Points;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** The search for the box of 1/B told one edge point at a time, corners first, with the box that it has reached. */
record EdgeWalk(List<Visit> visits) {
    /** One point of B's edge. A corner is tried for both parts of the reciprocal, any other point for one or both. */
    record Visit(Reciprocal.Place place, double x, double y, Rectangle box, boolean grew) {
        Points image() {
            return Points.of(x / (x * x + y * y), -y / (x * x + y * y));
        }

        String where() {
            return switch (place) {
                case CORNER -> "corner";
                case AXIS -> "axis crossing";
                case DIAGONAL -> "diagonal crossing";
            };
        }

        Step step() {
            return Step.of(describe())
                    .in("try-" + Words.key(place))
                    .with("x", x)
                    .with("y", y)
                    .soFar(Headline.significant("Area of the box for 1/B so far", box.area(), 3));
        }

        private String describe() {
            Points image = image();
            return "The " + where() + " " + write(x, y) + " has the reciprocal " + write(image.x(0), image.y(0))
                    + (grew ? ". The box grows to hold it." : ", which adds nothing to the box.");
        }
    }

    static EdgeWalk of(Reciprocal reciprocal) {
        Map<List<Double>, Candidate> points = new LinkedHashMap<>();
        Stream.concat(reciprocal.real().stream(), reciprocal.imaginary().stream())
                .sorted(Comparator.comparing(Candidate::place))
                .forEach(candidate -> points.putIfAbsent(key(candidate), candidate));
        List<Visit> visits = new ArrayList<>();
        Set<List<Double>> seen = new HashSet<>();
        for (Candidate point : points.values()) {
            seen.add(key(point));
            Predicate<Candidate> visited = candidate -> seen.contains(key(candidate));
            Rectangle box = new Reciprocal(
                            reciprocal.real().stream().filter(visited).toList(),
                            reciprocal.imaginary().stream().filter(visited).toList())
                    .rectangle();
            visits.add(new Visit(
                    point.place(),
                    point.x(),
                    point.y(),
                    box,
                    visits.isEmpty()
                            || !box.equals(visits.get(visits.size() - 1).box())));
        }
        return new EdgeWalk(visits);
    }

    /** The position of the player that shows a visit, counting visits from 0. The problem alone comes before them all. */
    static int positionOf(int visit) {
        return visit + 2;
    }

    private static List<Double> key(Candidate candidate) {
        return List.of(candidate.x() + 0.0, candidate.y() + 0.0);
    }

    private static String write(double re, double im) {
        return Numbers.brief(re, 4) + (im < 0 ? " − " : " + ") + Numbers.brief(Math.abs(im), 4) + "i";
    }
}
