package offprint.app.lessons.minimise;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.google.auto.service.AutoService;
import java.util.List;
import offprint.algorithms.minimise.Davidon;
import offprint.algorithms.minimise.Search;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Outcome;

/** Lill's Algorithm 46. */
@AutoService(Lesson.class)
public final class DavidonLesson implements Lesson {
    private static final Field<Double> RELATIVE_ERROR = Fields.number("relative-error", "Relative error", 1e-16, 1e-2)
            .help("How much noise to assume in each value.")
            .byDefault("1e-10")
            .build();

    record Result(@JsonUnwrapped Ending ending, List<Iteration> history) {}

    record Iteration(
            @JsonUnwrapped Ending.Visit visit, List<Double> gradient, List<Double> intervals, List<Boolean> central) {}

    @Override
    public String slug() {
        return "davidon";
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(
                SearchFields.FUNCTION,
                SearchFields.START,
                RELATIVE_ERROR,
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
        Search<Davidon.State> search = Davidon.minimise(
                problem.function()::value,
                problem.start().values(),
                inputs.get(RELATIVE_ERROR),
                inputs.get(SearchFields.TOLERANCE),
                inputs.get(SearchFields.MAX_EVALUATIONS));
        List<Iteration> history = search.history().stream()
                .map(entry -> new Iteration(
                        Ending.Visit.of(entry),
                        entry.state().gradient(),
                        entry.state().intervals(),
                        entry.state().central()))
                .toList();
        Verdict verdict = Verdict.of(problem, search.best());
        return new Outcome(
                new Result(Ending.of(problem, search, verdict), history),
                SearchReport.notes(search),
                () -> new SearchReport(problem, search, verdict, new DavidonReport(problem, search)).report());
    }
}
