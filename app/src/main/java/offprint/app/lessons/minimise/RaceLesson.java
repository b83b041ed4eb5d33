package offprint.app.lessons.minimise;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import offprint.algorithms.minimise.Contest;
import offprint.algorithms.minimise.Search;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Outcome;
import offprint.app.wording.Words;
import org.jspecify.annotations.Nullable;

/** Several minimisers on one problem. */
@AutoService(Lesson.class)
public final class RaceLesson implements Lesson {
    private static final Field<List<Contest.Method>> METHODS = Fields.<List<Contest.Method>>text(
                    "methods", "Methods", (text, others) -> MethodsReader.read(text))
            .help("With commas between. You can add nelder-mead, bfgs, newton and steepest-descent, or write all.")
            .limit("any of " + Words.all(MethodsReader.NAMES) + ", each once")
            .byDefault("direct-search, fletcher-powell, davidon")
            .build();

    private static final Field<Boolean> CHARGE = Fields.toggle("charge-gradient", "Charge for the gradient")
            .help("Each slope that a method is told costs as much as a value.")
            .byDefault("true")
            .build();

    record Result(List<Run> runs, @Nullable Double target, String winner) {}

    record Run(
            String method,
            String outcome,
            double minimum,
            List<Double> point,
            int evaluations,
            int cost,
            @Nullable Integer costToTarget,
            String verdict) {
        static Run of(Contest.Runner runner, double target, Verdict verdict) {
            Search<?> search = runner.search();
            return new Run(
                    Words.key(runner.method()),
                    Words.key(search.outcome()),
                    search.best().value(),
                    search.best().point(),
                    search.evaluations(),
                    runner.cost(),
                    runner.costTo(target).stream().boxed().findAny().orElse(null),
                    Words.key(verdict));
        }
    }

    @Override
    public String slug() {
        return "minimiser-race";
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(
                SearchFields.FUNCTION,
                SearchFields.START,
                METHODS,
                CHARGE,
                SearchFields.STEP,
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
        Contest race = Contest.run(
                inputs.get(METHODS),
                problem.function(),
                problem.start().values(),
                inputs.get(SearchFields.STEP),
                inputs.get(SearchFields.TOLERANCE),
                inputs.get(SearchFields.MAX_EVALUATIONS),
                inputs.get(CHARGE));
        Map<Contest.Method, Verdict> verdicts = race.runners().stream()
                .collect(Collectors.toMap(
                        Contest.Runner::method,
                        runner -> Verdict.of(problem, runner.search().best())));
        Result result = new Result(
                race.runners().stream()
                        .map(runner ->
                                Run.of(runner, race.target(), Objects.requireNonNull(verdicts.get(runner.method()))))
                        .toList(),
                race.target(),
                Words.key(race.winner().method()));
        List<String> notes = race.runners().stream()
                .map(Contest.Runner::search)
                .filter(search -> search.outcome() == Search.Outcome.UNBOUNDED)
                .limit(1)
                .flatMap(search -> SearchReport.notes(search).stream())
                .toList();
        return new Outcome(result, notes, () -> new RaceReport(problem, race, verdicts).report());
    }
}
