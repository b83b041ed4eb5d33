package offprint.app.lessons.minimise;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.google.auto.service.AutoService;
import java.util.List;
import offprint.algorithms.minimise.FletcherPowell;
import offprint.algorithms.minimise.Search;
import offprint.app.lesson.Field;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Outcome;

/** Algorithm 251, as Fletcher rewrote it. */
@AutoService(Lesson.class)
public final class FletcherPowellLesson implements Lesson {

    record Result(@JsonUnwrapped Ending ending, List<Iteration> history) {}

    record Iteration(@JsonUnwrapped Ending.Visit visit, List<List<Double>> metric) {}

    @Override
    public String slug() {
        return "fletcher-powell";
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(SearchFields.FUNCTION, SearchFields.START, SearchFields.TOLERANCE, SearchFields.MAX_EVALUATIONS);
    }

    @Override
    public Class<? extends Record> resultType() {
        return Result.class;
    }

    @Override
    public Outcome run(Inputs inputs) {
        Problem problem = Problem.of(inputs);
        Search<FletcherPowell.State> search = FletcherPowell.minimise(
                problem.function(),
                problem.start().values(),
                inputs.get(SearchFields.TOLERANCE),
                inputs.get(SearchFields.MAX_EVALUATIONS));
        List<Iteration> history = search.history().stream()
                .map(entry ->
                        new Iteration(Ending.Visit.of(entry), entry.state().metric()))
                .toList();
        Verdict verdict = Verdict.of(problem, search.best());
        return new Outcome(
                new Result(Ending.of(problem, search, verdict), history),
                SearchReport.notes(search),
                () -> new SearchReport(problem, search, verdict, new FletcherPowellReport(problem, search)).report());
    }
}
