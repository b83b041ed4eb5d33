package offprint.app.lessons.minimise;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import offprint.algorithms.formula.Formula;
import offprint.algorithms.minimise.PitSearch;
import offprint.algorithms.minimise.Sample;
import offprint.app.input.InputException;
import offprint.app.input.Reading;
import offprint.app.input.notation.Decimals;
import offprint.app.input.notation.NamedPoint;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Outcome;
import offprint.app.lessons.maps.Landscape;
import offprint.app.lessons.maps.ShotResult;
import offprint.app.wording.Words;

/** The minimiser inside LETAGROP VRID, on a typed formula. */
@AutoService(Lesson.class)
public final class PitMappingLesson implements Lesson {
    private static final double FLOOR = 1e-7;
    private static final Field<NamedPoint> START = SearchFields.start(2, 8);
    private static final Field<Formula> FUNCTION = SearchFields.function(START);

    private static final Field<List<Double>> STEPS = Fields.<List<Double>>text(
                    "steps", "First steps", (text, others) -> Reading.of(steps(text, others.get(START))))
            .help("One for each constant. Blank is a tenth of its start, or 0.1 if that is more.")
            .original("stek")
            .limit("each above 0")
            .build();

    private static final Field<Set<Integer>> NON_NEGATIVE = Fields.<Set<Integer>>text(
                    "non-negative",
                    "Never negative",
                    (text, others) -> Reading.of(nonNegative(text, others.get(START))))
            .help("The names of any constants that must not go below 0.")
            .original("posk")
            .limit("names whose start is not negative")
            .build();

    private static final Field<Boolean> TWIST = Fields.toggle("twist", "Twist the axes")
            .help("Turn them to lie along the valley after each shot.")
            .original("VRID")
            .byDefault("true")
            .build();

    private static final Field<Double> FRACTION = Fields.number("fraction", "Step fraction", 0.01, 1)
            .help("The next steps, as a share of the pit’s width.")
            .byDefault("0.25")
            .slider(0.05, 1, 0.05)
            .folded()
            .build();

    private static final Field<Integer> SHOTS = Fields.whole("shots", "Most shots", 1, 500)
            .help("It stops here if it has not converged.")
            .byDefault("200")
            .folded()
            .build();

    record Result(List<String> names, List<Double> minimum, double u, boolean converged, List<ShotResult> shots) {}

    @Override
    public String slug() {
        return "pit-mapping";
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(FUNCTION, START, STEPS, NON_NEGATIVE, TWIST, FRACTION, SHOTS);
    }

    @Override
    public Class<? extends Record> resultType() {
        return Result.class;
    }

    @Override
    public Outcome run(Inputs inputs) {
        Problem problem = Problem.of(inputs, FUNCTION, START);
        Set<Integer> nonNegative = inputs.get(NON_NEGATIVE);
        PitSearch search = PitSearch.run(
                problem.function()::value,
                problem.start().values(),
                inputs.get(STEPS),
                new PitSearch.Settings(nonNegative, inputs.get(TWIST), inputs.get(FRACTION), FLOOR, inputs.get(SHOTS)));
        Sample best = search.last().best();
        Result result = new Result(
                problem.names(),
                best.point(),
                best.value(),
                search.converged(),
                search.shots().stream().map(ShotResult::of).toList());
        List<String> notes = search.converged()
                ? List.of()
                : List.of("The shots ran out before it converged, so this point may not be a minimum.");
        return new Outcome(
                result,
                notes,
                () -> new PitReport(problem, Landscape.of(problem.function(), nonNegative), search).report());
    }

    private static List<Double> steps(String text, NamedPoint start) {
        if (text.isBlank()) {
            return start.values().stream()
                    .map(value -> 0.1 * Math.max(Math.abs(value), 1))
                    .toList();
        }
        List<Double> steps = Decimals.list(text).stream().map(Fields::aboveZero).toList();
        if (steps.size() != start.names().size()) {
            throw new InputException("This has " + Words.count(steps.size(), "step") + " for "
                    + Words.count(start.names().size(), "constant") + ". Give one for each, or leave it blank.");
        }
        return steps;
    }

    private static Set<Integer> nonNegative(String text, NamedPoint start) {
        Set<Integer> positions = new TreeSet<>();
        for (String word : NamedPoint.names(text)) {
            int position = start.positionOf(word);
            if (position < 0) {
                throw new InputException(
                        Words.quote(word) + " is not in the start. Use " + Words.alternatives(start.names()) + ".");
            }
            if (start.values().get(position) < 0) {
                throw new InputException(
                        Words.quote(word) + " starts below 0. Raise its start, or take it off this list.");
            }
            positions.add(position);
        }
        return positions;
    }
}
