package offprint.app.lessons.approximate;

import com.google.auto.service.AutoService;
import java.util.Collections;
import java.util.List;
import offprint.algorithms.approximate.Aberth;
import offprint.algorithms.approximate.Graeffe;
import offprint.app.input.approximate.PolynomialReader;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Move;
import offprint.app.lesson.Outcome;

/** Our reconstruction of Algorithm 256, beside a successor that finds every root. */
@AutoService(Lesson.class)
public final class GraeffeLesson implements Lesson {

    private static final Field<List<Double>> COEFFICIENTS = Fields.<List<Double>>text(
                    "coefficients", "Coefficients", (text, others) -> PolynomialReader.read(text))
            .help("Highest power first, with a 0 for any that is missing. Or write x^2-3x+2.")
            .limit("degree 1 to 20; each 0 or of size 1e-12 to 1e12; the first and last not 0")
            .byDefault("1 -2 -5 6")
            .build();

    private static final Field<Integer> SQUARINGS = Fields.whole("squarings", "Squarings", 1, 16)
            .help("Each squares every root.")
            .byDefault("10")
            .slider(1, 16, 1)
            .build();

    record Result(
            List<Double> moduli,
            List<Integer> groupSizes,
            List<Double> realRoots,
            int unscaledOverflowAt,
            List<Aberth.Root> allRoots) {}

    @Override
    public String slug() {
        return "graeffe";
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(COEFFICIENTS, SQUARINGS);
    }

    @Override
    public Class<? extends Record> resultType() {
        return Result.class;
    }

    @Override
    public Outcome run(Inputs inputs) {
        Graeffe table = Graeffe.of(inputs.get(COEFFICIENTS), inputs.get(SQUARINGS));
        List<Graeffe.Group> groups = table.groups(table.squarings());
        List<Aberth.Root> roots = Aberth.roots(inputs.get(COEFFICIENTS));
        Result result = new Result(
                groups.stream()
                        .flatMap(group -> Collections.nCopies(group.size(), group.modulus()).stream())
                        .toList(),
                groups.stream().map(Graeffe.Group::size).toList(),
                groups.stream()
                        .flatMapToDouble(group -> group.realRoot().stream())
                        .boxed()
                        .toList(),
                table.overflow().orElse(0),
                roots);
        List<String> notes = groups.size() < table.degree()
                ? List.of(
                        "Roots that share a size may be a complex pair, truly equal in size, or not yet parted. See All roots, or try more squarings.")
                : List.of();
        return new Outcome(result, notes, () -> new GraeffeReport(table, groups, roots).report());
    }

    @Override
    public List<Move> drill(String question, Inputs inputs) {
        return GraeffeDrill.of(Graeffe.of(inputs.get(COEFFICIENTS), inputs.get(SQUARINGS)));
    }
}
