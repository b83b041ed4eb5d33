package offprint.app.lessons.random;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import offprint.algorithms.random.Congruential;
import offprint.algorithms.random.Poker;
import offprint.app.input.InputException;
import offprint.app.input.Line;
import offprint.app.input.Mend;
import offprint.app.input.Reading;
import offprint.app.input.notation.Decimals;
import offprint.app.input.notation.ListNotation;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Move;
import offprint.app.lesson.Outcome;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;
import org.hipparchus.util.ArithmeticUtils;

/** The two Remarks on Algorithm 266. */
@AutoService(Lesson.class)
public final class RandomNumbersLesson implements Lesson {
    static final String MULTIPLIER_FIELD = "multiplier";

    private static final long LARGEST = 1L << 31;
    private static final int MOST_FACTORS = 8;
    private static final int FIRST_VALUES = 10;

    private static final Field<Long> MODULUS = Fields.<Long>whole(
                    "modulus", "Modulus", (text, others) -> Reading.of(Fields.longNumber(text, 2, LARGEST)))
            .help("Only the remainder by this is kept.")
            .limit("2 to 2³¹")
            .byDefault("2796203")
            .build();

    private static final Field<List<Long>> MULTIPLIER = Fields.<List<Long>>text(
                    MULTIPLIER_FIELD,
                    "Multiplier",
                    (text, others) ->
                            Reading.of(factors(text, others.get(MODULUS))).noting(spacesNote(text)))
            .help("One number, or factors to apply in turn: 25 25 5.")
            .limit("1 to 8 factors, each 1 to 2³¹ and coprime to the modulus")
            .byDefault("125")
            .build();

    private static final Field<Long> START = Fields.<Long>whole(
                    "start", "Start", (text, others) -> Reading.of(Fields.longNumber(text, 1, others.get(MODULUS) - 1)))
            .help("The seed.")
            .original("y")
            .limit("1 to the modulus less 1")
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

    record Result(
            List<Poker.Run> runs,
            List<Integer> totals,
            List<Double> expected,
            double chiSquare,
            double pValue,
            List<Long> firstValues,
            long period,
            double lineSpacing,
            String largestProduct) {}

    @Override
    public String slug() {
        return "random-numbers";
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(MULTIPLIER, MODULUS, START, RUNS, HANDS);
    }

    @Override
    public Class<? extends Record> resultType() {
        return Result.class;
    }

    @Override
    public Outcome run(Inputs inputs) {
        Congruential generator = new Congruential(inputs.get(MULTIPLIER), inputs.get(MODULUS));
        long start = inputs.get(START);
        Poker poker = Poker.deal(generator, start, inputs.get(RUNS), inputs.get(HANDS));
        List<Long> first = LongStream.iterate(generator.next(start), generator::next)
                .limit(FIRST_VALUES)
                .boxed()
                .toList();
        long period = generator.period(start);
        long cards = 5L * inputs.get(RUNS) * inputs.get(HANDS);
        List<String> notes = new ArrayList<>();
        if (cards > period) {
            notes.add("The test dealt " + Words.count(cards, "card") + " from a sequence that repeats after "
                    + Numbers.whole(period) + ", so it saw the same cards again.");
        }
        if (poker.expected().get(4) < 3) {
            notes.add(
                    "With so few hands the rare kinds are expected less than five times in all, and p is only a rough guide.");
        }
        return new Outcome(
                new Result(
                        poker.runs(),
                        poker.totals(),
                        poker.expected(),
                        poker.chiSquare(),
                        poker.pValue(),
                        first,
                        period,
                        generator.lines().spacing(),
                        Long.toString(generator.largestProduct())),
                notes,
                () -> new RandomReport(generator, start, poker, first).report());
    }

    @Override
    public List<Move> drill(String question, Inputs inputs) {
        return GeneratorDrill.of(new Congruential(inputs.get(MULTIPLIER), inputs.get(MODULUS)), inputs.get(START));
    }

    private static List<Long> factors(String text, long modulus) {
        String list = Line.trim(ListNotation.plain(text));
        if (list.equals(Line.trim(text))) {
            requireClearCommas(list);
        }
        List<String> words = ListNotation.items(text);
        if (words.isEmpty() || words.size() > MOST_FACTORS) {
            throw new InputException("Give 1 to " + MOST_FACTORS + " whole numbers, such as 125 or 25 25 5.");
        }
        List<Long> factors =
                words.stream().map(word -> Fields.longNumber(word, 1, LARGEST)).toList();
        for (long factor : factors) {
            long shared = ArithmeticUtils.gcd(factor, modulus);
            if (shared != 1) {
                throw new InputException(factor + " and the modulus are both multiples of " + shared
                        + ", so the sequence would never return to its start. Change one of them.");
            }
        }
        return factors;
    }

    private static void requireClearCommas(String list) {
        if (Arrays.stream(list.split("[\\s;]++")).anyMatch(word -> word.contains(",") && Decimals.hasThousands(word))) {
            throw new InputException(
                            "A comma here could mark thousands or separate factors. Put nothing between thousands, and spaces between factors.")
                    .offering(
                            new Mend("It marks thousands", MULTIPLIER_FIELD, list.replaceAll(",(?=\\d{3})", "")),
                            new Mend("It separates factors", MULTIPLIER_FIELD, list.replace(',', ' ')));
        }
    }

    private static List<String> spacesNote(String text) {
        String list = Line.trim(text);
        return list.contains(" ") && Decimals.hasThousands(list)
                ? List.of("The multiplier " + Words.quote(list)
                        + " was read as separate factors. If it is one number, take out the spaces.")
                : List.of();
    }
}
