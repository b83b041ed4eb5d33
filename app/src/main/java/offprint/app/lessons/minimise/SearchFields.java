package offprint.app.lessons.minimise;

import offprint.algorithms.formula.Formula;
import offprint.app.input.Reading;
import offprint.app.input.notation.FormulaReader;
import offprint.app.input.notation.NamedPoint;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;

/** The fields that the minimisers share. */
final class SearchFields {
    static final Field<NamedPoint> START = start(1, 10);
    static final Field<Formula> FUNCTION = function(START);

    static final Field<Double> TOLERANCE = Fields.number("tolerance", "Tolerance", 1e-14, 1)
            .help("It stops when its steps are shorter than this.")
            .byDefault("1e-6")
            .build();

    static final Field<Integer> MAX_EVALUATIONS = Fields.whole("max-evaluations", "Most evaluations", 20, 50_000)
            .help("The budget. The start counts as one.")
            .byDefault("20000")
            .folded()
            .build();

    static final Field<Double> STEP = Fields.positive("step", "First step")
            .help("How far direct search probes at first.")
            .byDefault("0.5")
            .slider(0.05, 2, 0.05)
            .build();

    private SearchFields() {}

    static Field<NamedPoint> start(int fewest, int most) {
        return Fields.<NamedPoint>text(
                        "start", "Start", (text, others) -> Reading.of(NamedPoint.parse(text, fewest, most)))
                .help("A value for each variable. Or click the map.")
                .limit(fewest + " to " + most + " variables, where the function is finite")
                .byDefault("x=-1.2, y=1")
                .build();
    }

    static Field<Formula> function(Field<NamedPoint> start) {
        return Fields.<Formula>formula(
                        "function",
                        "Function",
                        (text, others) ->
                                FormulaReader.read(text, others.get(start).names()))
                .help("With + - * / ^, sqrt, ln, sin and the like.")
                .byDefault("100*(y-x^2)^2+(1-x)^2")
                .build();
    }
}
