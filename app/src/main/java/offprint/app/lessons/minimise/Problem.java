package offprint.app.lessons.minimise;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import offprint.algorithms.formula.Formula;
import offprint.algorithms.minimise.Sample;
import offprint.app.input.InputException;
import offprint.app.input.notation.NamedPoint;
import offprint.app.lesson.Field;
import offprint.app.lesson.Handoff;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.figure.Handle;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Table;
import offprint.app.lessons.maps.Landscape;

/** A function, and a start at which it is finite. */
record Problem(Formula function, NamedPoint start, Map<String, String> typed) {
    static Problem of(Inputs inputs) {
        return of(inputs, SearchFields.FUNCTION, SearchFields.START);
    }

    static Problem of(Inputs inputs, Field<Formula> function, Field<NamedPoint> start) {
        Problem problem = new Problem(
                inputs.get(function),
                inputs.get(start),
                Map.of(function.name(), inputs.text(function), start.name(), inputs.text(start)));
        if (!Double.isFinite(problem.first().value())) {
            throw inputs.refuse(
                    start, new InputException("The function has no finite value here. Start somewhere else."));
        }
        return problem;
    }

    Sample first() {
        return new Sample(start.values(), function.value(start.array()));
    }

    List<String> names() {
        return start.names();
    }

    Landscape land() {
        return Landscape.of(function, Set.of());
    }

    NamedPoint named(Sample sample) {
        return new NamedPoint(names(), sample.point());
    }

    /** Adds a column for each variable. */
    <T> Table.Builder<T> withPoint(Table.Builder<T> table, Function<T, Sample> sample) {
        IntStream.range(0, names().size())
                .forEach(i -> table.significant(
                        names().get(i), 7, row -> sample.apply(row).point().get(i)));
        return table;
    }

    Handoff into(String slug, String label) {
        return new Handoff(slug, label, () -> typed);
    }

    /** The start as a mark to drag, and a click on the map that puts it there. */
    List<Handle> startHandles() {
        Landscape land = land();
        Points at = land.place(List.of(first()));
        Handle mark = land.isCurve()
                ? Handle.across("The start", at.x(0), at.y(0), x -> startAt(x, x))
                : Handle.point("The start", at.x(0), at.y(0), this::startAt);
        return List.of(mark, Handle.anywhere("Start here", this::startAt));
    }

    /** Variables that the map does not show keep their starting values. */
    private Map<String, String> startAt(double across, double up) {
        List<Double> values = new ArrayList<>(start.values());
        values.set(land().up(), up);
        values.set(land().across(), across);
        return Map.of(SearchFields.START.name(), new NamedPoint(names(), values).typed());
    }
}
