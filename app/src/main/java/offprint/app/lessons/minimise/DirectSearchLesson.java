package offprint.app.lessons.minimise;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.google.auto.service.AutoService;
import java.util.List;
import offprint.algorithms.minimise.DirectSearch;
import offprint.algorithms.minimise.Search;
import offprint.app.input.InputException;
import offprint.app.input.Reading;
import offprint.app.input.notation.Decimals;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Move;
import offprint.app.lesson.Outcome;

/** Hooke and Jeeves's method, as Bell and Pike rewrote Algorithm 178. */
@AutoService(Lesson.class)
public final class DirectSearchLesson implements Lesson {

    private static final Field<Double> SHRINK = Fields.<Double>number(
                    "shrink", "Shrink by", (text, others) -> Reading.of(shrink(text)))
            .help("The step is multiplied by this when no probe helps.")
            .original("rho")
            .limit("strictly between 0 and 1")
            .byDefault("0.5")
            .slider(0.05, 0.95, 0.05)
            .build();

    private static final Field<Boolean> FLAW = Fields.toggle("rounding-flaw", "Rounding flaw")
            .help("Leave out the test that Bell and Pike added.")
            .build();

    record Result(@JsonUnwrapped Ending ending, List<Base> history) {}

    record Base(@JsonUnwrapped Ending.Visit visit, double step) {}

    @Override
    public String slug() {
        return "direct-search";
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(
                SearchFields.FUNCTION,
                SearchFields.START,
                SearchFields.STEP,
                SHRINK,
                FLAW,
                SearchFields.TOLERANCE,
                SearchFields.MAX_EVALUATIONS);
    }

    @Override
    public Class<? extends Record> resultType() {
        return Result.class;
    }

    @Override
    public Outcome run(Inputs inputs) {
        Problem problem = Problem.of(inputs);
        Search<DirectSearch.State> search = search(problem, inputs);
        List<Base> history = search.history().stream()
                .map(entry -> new Base(Ending.Visit.of(entry), entry.state().step()))
                .toList();
        List<String> notes = inputs.get(FLAW) && search.outcome() == Search.Outcome.LIMIT
                ? List.of(
                        "With the flaw on, the budget can go on moves that are only rounding. If so, the figure Steps shows them, and no budget would be enough.")
                : SearchReport.notes(search);
        Verdict verdict = Verdict.of(problem, search.best());
        return new Outcome(
                new Result(Ending.of(problem, search, verdict), history),
                notes,
                () -> new SearchReport(
                                problem, search, verdict, new DirectSearchReport(problem, search, inputs.get(SHRINK)))
                        .report());
    }

    @Override
    public List<Move> drill(String question, Inputs inputs) {
        Problem problem = Problem.of(inputs);
        return DirectSearchDrill.of(problem, search(problem, inputs), inputs.get(SHRINK));
    }

    private static Search<DirectSearch.State> search(Problem problem, Inputs inputs) {
        return DirectSearch.minimise(
                problem.function()::value,
                problem.start().values(),
                new DirectSearch.Settings(
                        inputs.get(SearchFields.STEP),
                        inputs.get(SHRINK),
                        inputs.get(SearchFields.TOLERANCE),
                        inputs.get(SearchFields.MAX_EVALUATIONS),
                        inputs.get(FLAW)));
    }

    private static double shrink(String text) {
        double value = Decimals.one(text);
        if (value <= 0 || value >= 1) {
            throw new InputException(
                    "The step must get smaller without vanishing. Use a number strictly between 0 and 1.");
        }
        return value;
    }
}
