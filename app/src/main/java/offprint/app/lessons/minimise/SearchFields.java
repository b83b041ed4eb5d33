package offprint.app.lessons.minimise;

import java.util.List;
import offprint.algorithms.formula.Formula;
import offprint.algorithms.formula.FormulaException;
import offprint.app.input.InputException;
import offprint.app.input.Mend;
import offprint.app.input.Reading;
import offprint.app.input.notation.FormulaReader;
import offprint.app.input.notation.NamedPoint;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Inputs;
import offprint.app.wording.Words;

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
            .help("How far a method that only compares values probes at first.")
            .byDefault("0.5")
            .slider(0.05, 2, 0.05)
            .build();

    private SearchFields() {}

    static Field<NamedPoint> start(int fewest, int most) {
        return Fields.<NamedPoint>text("start", "Start", (text, others) -> readStart(text, fewest, most, others))
                .help("A value for each variable. Or drag it on the map.")
                .limit(fewest + " to " + most + " variables, where the function is finite")
                .byDefault("x=-1.2, y=1")
                .build();
    }

    static Field<Formula> function(Field<NamedPoint> start) {
        return Fields.<Formula>formula("function", "Function", (text, others) -> readFunction(text, others.get(start)))
                .help("With + - * / ^, sqrt, ln, sin and the like.")
                .byDefault("100*(y-x^2)^2+(1-x)^2")
                .build();
    }

    private static Reading<NamedPoint> readStart(String text, int fewest, int most, Inputs others) {
        Reading<NamedPoint> start = NamedPoint.parse(text, fewest, most, () -> {
            try {
                return FormulaReader.read(others.text(FUNCTION)).value().variablesInNaturalOrder();
            } catch (InputException unreadable) {
                throw others.refuse(FUNCTION, unreadable);
            }
        });
        requireSubscripts(start.value(), ownVariables(others.text(FUNCTION)));
        return start;
    }

    /** Empty if the formula cannot be read without its start. Its own field then says what is wrong. */
    private static List<String> ownVariables(String function) {
        try {
            return Formula.parse(function).variablesInNaturalOrder();
        } catch (FormulaException unreadable) {
            return List.of();
        }
    }

    /** When a formula in x[0] and x[1] meets a start in x and y, it is the start that is out of date. */
    private static void requireSubscripts(NamedPoint start, List<String> variables) {
        if (variables.size() < 2
                || !variables.stream().allMatch(name -> name.matches(".*\\d") && start.positionOf(name) < 0)) {
            return;
        }
        InputException refusal = new InputException("The function’s variables are "
                + Words.shorten(Words.list(variables), 100) + ". Use those names, or give the values with no names.");
        throw variables.size() == start.values().size()
                ? refusal.offering(
                        new Mend("Use those names", "start", new NamedPoint(variables, start.values()).typed()))
                : refusal;
    }

    private static Reading<Formula> readFunction(String text, NamedPoint start) {
        Reading<Formula> function = FormulaReader.read(text, start.names());
        List<String> idle = start.names().stream()
                .filter(name -> !function.value().uses(name))
                .toList();
        return function.noting(
                idle.isEmpty()
                        ? List.of()
                        : List.of("The start gives " + Words.list(idle) + ", which the function does not use."));
    }
}
