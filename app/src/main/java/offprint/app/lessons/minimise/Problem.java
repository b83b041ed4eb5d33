package offprint.app.lessons.minimise;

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
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Table;
import offprint.app.lessons.maps.Landscape;
import offprint.app.lessons.maps.SearchMap;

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

    Plot.Click restart(SearchMap map) {
        return map.restart(SearchFields.START.name(), start.values());
    }
}
