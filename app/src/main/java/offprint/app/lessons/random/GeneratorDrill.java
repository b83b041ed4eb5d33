package offprint.app.lessons.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import offprint.algorithms.random.Congruential;
import offprint.app.lesson.Move;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** The student is the generator for a few values, and then says what follows from them. */
record GeneratorDrill(Congruential generator, List<Long> values) {
    private static final int DRAWS = 3;

    /** For a small modulus. The values are counted from the start, which is value 0. */
    static List<Move> of(Congruential generator, long start) {
        int period = (int) generator.period(start);
        GeneratorDrill drill = new GeneratorDrill(
                generator,
                LongStream.iterate(start, generator::next)
                        .limit(2L * period + DRAWS)
                        .boxed()
                        .toList());
        List<Move> moves = new ArrayList<>();
        for (int drawn = 0; drawn < DRAWS; drawn++) {
            moves.add(drill.next(drawn).showing("pairs", drawn == 0 ? "0" : "0." + drawn));
        }
        Stream.of(drill.card(), drill.line(), drill.later(period))
                .forEach(move -> moves.add(move.showing("pairs", "0." + DRAWS)));
        return moves;
    }

    private Move next(int drawn) {
        long y = values.get(drawn);
        long right = values.get(drawn + 1);
        long m = generator.modulus();
        long product = generator.multiplier() * y;
        Map<Long, String> slips = new TreeMap<>(Map.of(right, ""));
        slips.putIfAbsent(product / m, "That is the quotient, which is thrown away. ");
        slips.putIfAbsent(
                m - right, "That is how far it is up to the next multiple of " + m + ". Take the one below. ");
        slips.putIfAbsent((y + generator.multiplier()) % m, "That adds the multiplier. ");
        String verdict = generator.multiplier() + " × " + y + " is " + product + ", which leaves " + right
                + " on dividing by " + m + ".";
        List<Move.Option> options = slips.entrySet().stream()
                .map(slip -> option(slip, verdict).at((double) y / m, (double) slip.getKey() / m))
                .toList();
        return Move.of("The value is " + y + ". What is the next?", options, String.valueOf(right));
    }

    private Move card() {
        long y = values.get(DRAWS);
        long m = generator.modulus();
        long right = 10 * y / m;
        Map<Long, String> slips = new TreeMap<>(Map.of(right, ""));
        slips.putIfAbsent(y % 10, "A card comes from the fraction, and not from the last digit of the value. ");
        slips.putIfAbsent(right + 1, "The digit is not rounded up, or the ten cards would not be equally likely. ");
        slips.putIfAbsent(y / 10, "A card comes from the fraction, so divide by the modulus first. ");
        return choice(
                "Which card does the value " + y + " deal in the poker test?",
                slips,
                right,
                y + "/" + m + " is " + Numbers.fixed((double) y / m, 3) + ", and its first decimal digit is " + right
                        + ".");
    }

    private Move line() {
        long y = values.get(DRAWS - 1);
        long a = generator.multiplier();
        long m = generator.modulus();
        long right = (a * y - values.get(DRAWS)) / m;
        Map<Long, String> slips = new TreeMap<>(Map.of(right, ""));
        slips.putIfAbsent(values.get(DRAWS), "That is the remainder, which makes $v$. ");
        slips.putIfAbsent(right + 1, "Taking away so much would leave $v$ below zero. ");
        slips.putIfAbsent(
                right * m, "That is what was taken from the value, but $u$ and $v$ are fractions of the modulus. ");
        return choice(
                "The latest pair is $u = " + y + "/" + m + "$ and $v = " + values.get(DRAWS) + "/" + m
                        + "$. It lies on one of the lines $v = " + a + "u - k$. What is $k$?",
                slips,
                right,
                "It is the quotient that was thrown away: " + a * y + " is " + right + " × " + m + " + "
                        + values.get(DRAWS) + ".");
    }

    private Move later(int period) {
        int place = (int) (values.get(0) % DRAWS);
        int steps = 2 * period + place;
        long right = values.get(steps);
        Map<Long, String> slips = new TreeMap<>(Map.of(right, ""));
        for (int i = 0; i <= DRAWS; i++) {
            slips.putIfAbsent(values.get(i), "That one comes after " + (2 * period + i) + " steps. ");
        }
        return choice(
                "From " + values.get(0) + ", three steps gave "
                        + Words.list(values.subList(1, DRAWS + 1).stream()
                                .map(String::valueOf)
                                .toList()) + ". The period is " + period + ". What is the value " + steps
                        + " steps from the start?",
                slips,
                right,
                "The start comes back after " + period + " steps and after " + 2 * period
                        + ", and all that followed it follows again. So it is " + right + ".");
    }

    private static Move choice(String prompt, Map<Long, String> slips, long right, String verdict) {
        return Move.of(
                prompt,
                slips.entrySet().stream().map(slip -> option(slip, verdict)).toList(),
                String.valueOf(right));
    }

    private static Move.Option option(Map.Entry<Long, String> slip, String verdict) {
        return Move.Option.of(String.valueOf(slip.getKey()), slip.getValue() + verdict);
    }
}
