package offprint.app.lessons.random;

import com.google.auto.service.AutoService;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import offprint.algorithms.random.Poker;
import offprint.app.input.Reading;
import offprint.app.input.random.ConstantsReader;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Move;
import offprint.app.lesson.Outcome;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;
import org.jspecify.annotations.Nullable;

/** The two Remarks on Algorithm 266, and the generators that came after them. */
@AutoService(Lesson.class)
public final class RandomNumbersLesson implements Lesson {
    static final String MULTIPLIER_FIELD = "multiplier";
    static final String TURN_FIELD = "turn";

    private static final int FIRST_VALUES = 10;
    private static final BigInteger LARGEST_IN_JSON = BigInteger.ONE.shiftLeft(53);

    private static final Field<BigInteger> MODULUS = Fields.<BigInteger>whole(
                    "modulus",
                    "Modulus",
                    (text, others) -> Reading.of(ConstantsReader.whole(text, 2, ConstantsReader.LARGEST)))
            .help("Only the remainder by this is kept. You can write 2^31-1.")
            .limit("2 to 2⁶⁴")
            .byDefault("2796203")
            .build();
    private static final Field<List<BigInteger>> MULTIPLIER = Fields.<List<BigInteger>>text(
                    MULTIPLIER_FIELD,
                    "Multiplier",
                    (text, others) -> ConstantsReader.factors(text, others.get(MODULUS), MULTIPLIER_FIELD))
            .help("One number, or factors to apply in turn: 25 25 5.")
            .limit("1 to 8 factors, each 1 to 2⁶⁴ and coprime to the modulus")
            .byDefault("125")
            .build();
    private static final Field<BigInteger> INCREMENT = Fields.<BigInteger>whole(
                    "increment", "Increment", (text, others) -> remainder(text.isBlank() ? "0" : text, 0, others))
            .help("It is added to each product. The generators of 1966 had none.")
            .limit("0 to the modulus less 1")
            .byDefault("0")
            .build();
    private static final Field<BigInteger> START = Fields.<BigInteger>whole(
                    "start",
                    "Start",
                    (text, others) -> remainder(text, 1 - others.get(INCREMENT).signum(), others))
            .help("The seed.")
            .original("y")
            .limit("1 to the modulus less 1, or 0 with an increment")
            .byDefault("100001")
            .build();
    private static final Field<Integer> RUNS = Fields.whole("runs", "Runs", 1, 100)
            .help("Each goes on from the last.")
            .byDefault("7")
            .slider(1, 100, 1)
            .build();
    private static final Field<Integer> HANDS = Fields.whole("hands", "Hands in a run", 1, 2000)
            .help("A hand is five leading digits.")
            .byDefault("400")
            .build();
    private static final Field<Double> TURN = Fields.number(TURN_FIELD, "Turn of the cube", 0, 360)
            .help("In degrees. It changes only the picture of triples.")
            .byDefault("20")
            .slider(0, 360, 1)
            .build();

    record Run(@Nullable Long start, List<Integer> counts) {}

    /** JSON's numbers are exact only up to 2⁵³, so past that the start, the first values and the period are null. */
    record Result(
            List<Run> runs,
            List<Integer> totals,
            List<Double> expected,
            double chiSquare,
            double pValue,
            @Nullable List<Long> firstValues,
            @Nullable Long period,
            double lineSpacing,
            String largestProduct,
            List<String> exactValues,
            String exactPeriod,
            double planeSpacing) {}

    @Override
    public String slug() {
        return "random-numbers";
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(MULTIPLIER, INCREMENT, MODULUS, START, RUNS, HANDS, TURN);
    }

    @Override
    public Class<? extends Record> resultType() {
        return Result.class;
    }

    @Override
    public Outcome run(Inputs inputs) {
        Generator generator = generator(inputs);
        long start = inputs.get(START).longValue();
        Poker poker = Poker.deal(generator::next, generator::card, start, inputs.get(RUNS), inputs.get(HANDS));
        List<Long> first = LongStream.iterate(generator.next(start), generator::next)
                .limit(FIRST_VALUES)
                .boxed()
                .toList();
        BigInteger period = generator.linear().period(inputs.get(START));
        Result result = new Result(
                poker.runs().stream()
                        .map(run -> new Run(inJson(Generator.exact(run.start())), run.counts()))
                        .toList(),
                poker.totals(),
                poker.expected(),
                poker.chiSquare(),
                poker.pValue(),
                first.stream().allMatch(y -> inJson(Generator.exact(y)) != null) ? first : null,
                inJson(period),
                Generator.spacing(generator.linear().lines()),
                generator.largestProduct().toString(),
                first.stream().map(Long::toUnsignedString).toList(),
                period.toString(),
                Generator.spacing(generator.linear().planes()));
        double turn = inputs.get(TURN);
        return new Outcome(
                result,
                notes(5L * inputs.get(RUNS) * inputs.get(HANDS), period, poker),
                () -> new RandomReport(generator, start, period, poker, first).report(turn));
    }

    @Override
    public List<Move> drill(String question, Inputs inputs) {
        return GeneratorDrill.of(
                generator(inputs).original().orElseThrow(), inputs.get(START).longValue());
    }

    private static Generator generator(Inputs inputs) {
        return new Generator(inputs.get(MULTIPLIER), inputs.get(INCREMENT), inputs.get(MODULUS));
    }

    private static Reading<BigInteger> remainder(String text, int least, Inputs others) {
        return Reading.of(ConstantsReader.whole(text, least, others.get(MODULUS).subtract(BigInteger.ONE)));
    }

    private static @Nullable Long inJson(BigInteger number) {
        return number.compareTo(LARGEST_IN_JSON) > 0 ? null : number.longValue();
    }

    private static List<String> notes(long cards, BigInteger period, Poker poker) {
        List<String> notes = new ArrayList<>();
        if (BigInteger.valueOf(cards).compareTo(period) > 0) {
            notes.add("The test dealt " + Words.count(cards, "card") + " from a sequence that repeats after "
                    + Numbers.whole(period) + ", so it saw the same cards again.");
        }
        if (poker.expected().get(4) < 3) {
            notes.add(
                    "With so few hands the rare kinds are expected less than five times in all, and p is only a rough guide.");
        }
        return notes;
    }
}
