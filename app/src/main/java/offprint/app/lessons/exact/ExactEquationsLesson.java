package offprint.app.lessons.exact;

import com.google.auto.service.AutoService;
import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import offprint.algorithms.exact.ExactSolver;
import offprint.app.input.InputException;
import offprint.app.input.Line;
import offprint.app.input.Reading;
import offprint.app.input.exact.SquareReader;
import offprint.app.input.notation.ExactNumbers;
import offprint.app.input.notation.ListNotation;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Move;
import offprint.app.lesson.Outcome;
import offprint.app.wording.Words;
import org.jspecify.annotations.Nullable;

/** Boothroyd's Algorithm 290. */
@AutoService(Lesson.class)
public final class ExactEquationsLesson implements Lesson {
    private static final Field<List<List<BigInteger>>> MATRIX = Fields.<List<List<BigInteger>>>table(
                    "matrix",
                    "Matrix",
                    5,
                    (text, columns, others) -> SquareReader.read(text, columns, ExactNumbers::whole))
            .help("Whole numbers, a row to a line.")
            .original("a")
            .limit("order 1 to 12; 18 digits each")
            .byDefault("0 2 1\n1 1 0\n3 0 2")
            .build();

    private static final Field<List<BigInteger>> RHS = Fields.<List<BigInteger>>text(
                    "rhs",
                    "Right-hand side",
                    (text, others) -> Reading.of(sums(text, others.get(MATRIX).size())))
            .help("One whole number for each row.")
            .original("b")
            .limit("18 digits each")
            .byDefault("7 3 9")
            .build();

    private static final Field<OptionalInt> WORD_BITS = Fields.<OptionalInt>whole(
                    "word-bits", "Bits in a word", (text, others) -> Reading.of(wordBits(text)))
            .help("With the sign. Type “unlimited” for no overflow.")
            .limit("unlimited, or 8 to 128")
            .byDefault("unlimited")
            .slider(8, 64, 1)
            .build();

    private static final Field<Boolean> DIVIDE_FIRST = Fields.toggle("divide-first", "Divide before multiplying")
            .help("Boothroyd’s way to keep products short.")
            .byDefault("true")
            .build();

    private static final Field<ExactSolver.Pivot> PIVOT = Fields.choice("pivot", "Pivot", ExactSolver.Pivot.class)
            .help("The original takes the smallest.")
            .byDefault("smallest")
            .build();

    record Result(
            String status,
            int bitsDivideFirst,
            int bitsPlain,
            @Nullable String determinant,
            @Nullable List<String> scaledSolution,
            @Nullable List<String> solution,
            @Nullable List<Integer> pivotRows) {}

    @Override
    public String slug() {
        return "exact-equations";
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(MATRIX, RHS, WORD_BITS, DIVIDE_FIRST, PIVOT);
    }

    @Override
    public Class<? extends Record> resultType() {
        return Result.class;
    }

    @Override
    public Outcome run(Inputs inputs) {
        ExactSolver.Solution divided = ExactSolver.solve(inputs.get(MATRIX), inputs.get(RHS), inputs.get(PIVOT), true);
        ExactSolver.Solution plain = ExactSolver.solve(inputs.get(MATRIX), inputs.get(RHS), inputs.get(PIVOT), false);
        ExactReport report = new ExactReport(divided, plain, inputs.get(DIVIDE_FIRST), inputs.get(WORD_BITS));
        boolean overflows = report.overflow().isPresent();
        boolean solved = !overflows && !plain.scaled().isEmpty();
        Result result = new Result(
                overflows ? "overflow" : solved ? "solved" : "singular",
                divided.bitsNeeded(),
                plain.bitsNeeded(),
                overflows ? null : report.chosen().determinant().toString(),
                solved
                        ? report.chosen().scaled().stream()
                                .map(BigInteger::toString)
                                .toList()
                        : null,
                solved ? report.solution() : null,
                solved
                        ? plain.stages().get(plain.stages().size() - 1).rows().stream()
                                .map(row -> row + 1)
                                .toList()
                        : null);
        return new Outcome(result, List.of(), report::report);
    }

    @Override
    public List<Move> drill(String question, Inputs inputs) {
        return ExactDrill.of(ExactSolver.solve(inputs.get(MATRIX), inputs.get(RHS), inputs.get(PIVOT), true));
    }

    private static List<BigInteger> sums(String text, int order) {
        List<String> words = ListNotation.items(text);
        if (words.size() != order) {
            throw new InputException("This has " + Words.count(words.size(), "number") + ", and the matrix has "
                    + Words.count(order, "row") + ". Give one for each.");
        }
        return words.stream().map(ExactNumbers::whole).toList();
    }

    private static OptionalInt wordBits(String text) {
        return Line.trim(text).equalsIgnoreCase("unlimited")
                ? OptionalInt.empty()
                : OptionalInt.of(Fields.wholeNumber(text, 8, 128));
    }
}
