package offprint.app.lessons.minimise;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.stream.Stream;
import offprint.algorithms.formula.Formula;
import offprint.algorithms.formula.Term;
import offprint.algorithms.minimise.GeometricProgram;
import offprint.algorithms.minimise.Sample;
import offprint.app.input.InputException;
import offprint.app.input.notation.FormulaReader;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Outcome;
import offprint.app.wording.Words;
import org.jspecify.annotations.Nullable;

/** Fleck and Bailey's Algorithm 87. */
@AutoService(Lesson.class)
public final class GeometricLesson implements Lesson {
    private static final int MOST_VARIABLES = 10;
    private static final int MOST_TERMS = 30;

    private static final Field<Posynomial> FUNCTION = Fields.<Posynomial>formula(
                    "function",
                    "Function",
                    (text, others) -> FormulaReader.read(text).map(formula -> terms(text, formula)))
            .help("A sum of terms, each a constant times powers of the variables.")
            .limit("1 to " + MOST_VARIABLES + " variables and " + MOST_TERMS + " terms, in 2,000 characters")
            .byDefault("1000*x1 + 4e9/(x1*x2) + 2.5e5*x2")
            .build();

    /** A sum of products of powers. The algorithm itself says whether the coefficients are positive. */
    record Posynomial(List<String> variables, List<Term> terms) {}

    record Result(
            int code,
            String outcome,
            List<String> variables,
            List<Double> coefficients,
            List<List<Double>> exponents,
            int difficulty,
            @Nullable List<Double> weights,
            @Nullable Double minimum,
            @Nullable List<Double> point) {}

    @Override
    public String slug() {
        return "geometric-programming";
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(FUNCTION);
    }

    @Override
    public Class<? extends Record> resultType() {
        return Result.class;
    }

    @Override
    public Outcome run(Inputs inputs) {
        Posynomial function = inputs.get(FUNCTION);
        GeometricProgram program = GeometricProgram.solve(function.terms());
        Result result = new Result(
                program.outcome().code(),
                Words.key(program.outcome()),
                function.variables(),
                function.terms().stream().map(Term::coefficient).toList(),
                function.terms().stream().map(Term::exponents).toList(),
                program.difficulty(),
                program.weights().isEmpty() ? null : program.weights(),
                program.minimum().map(Sample::value).orElse(null),
                program.minimum().map(Sample::point).orElse(null));
        boolean overflows = program.minimum().stream()
                .flatMap(at -> Stream.concat(Stream.of(at.value()), at.point().stream()))
                .anyMatch(value -> value == 0 || !Double.isFinite(value));
        return new Outcome(
                result,
                overflows
                        ? List.of("Part of the answer is too large or too small for a double. Rescale the variables.")
                        : List.of(),
                () -> new GeometricReport(function.variables(), function.terms(), program).report());
    }

    private static Posynomial terms(String text, Formula formula) {
        List<Term> terms = FormulaReader.pointing(text, formula::terms);
        int variables = formula.variables().size();
        if (variables == 0 || variables > MOST_VARIABLES || terms.size() > MOST_TERMS) {
            throw new InputException(
                    "This has " + Words.count(variables, "variable") + " and " + Words.count(terms.size(), "term")
                            + ". Use 1 to " + MOST_VARIABLES + " variables and at most " + MOST_TERMS + " terms.");
        }
        return new Posynomial(formula.variables(), terms);
    }
}
