package offprint.app.lessons.random;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import offprint.algorithms.random.Poker;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Report;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Numbers;

/** A generator under the test of 1966, and a look at its pairs and triples. */
record RandomReport(Generator generator, long start, BigInteger period, Poker poker, List<Long> first) {
    private static final int MOST_DRAWS = 250_000;
    private static final List<String> KINDS =
            List.of("All different", "One pair", "Two pairs", "Three", "Full house", "Four", "Five");

    /** A longer number would not fit in a headline. */
    static Headline headline(String label, BigInteger number) {
        return number.bitLength() <= 40
                ? Headline.whole(label, number.longValue())
                : Headline.significant(label, number.doubleValue(), 3);
    }

    Report report(double turn) {
        int steps = period.min(BigInteger.valueOf(MOST_DRAWS)).intValue();
        Lattice lattice = new Lattice(generator, start, steps);
        Cube cube = new Cube(generator, start, steps, turn);
        List<String> listings = generator.original().isPresent()
                ? List.of()
                : List.of("LinearCongruential.java", "SpectralTest.java", "Poker.java");
        String verdict = poker.pValue() < 0.01 ? "It fails the poker test, and" : "It passes the poker test, yet";
        return Report.of(
                        verdict + " every pair of successive values lies on parallel lines "
                                + Numbers.significant(
                                        Generator.spacing(generator.linear().lines()), 2) + " apart.",
                        List.of(
                                Headline.significant("Chi-square", poker.chiSquare(), 3),
                                Headline.of(
                                        "Chance of a worse fit, p",
                                        poker.pValue(),
                                        poker.pValue() < 1e-300 ? "0" : Numbers.significant(poker.pValue(), 2)),
                                headline("Period", period),
                                Headline.whole(
                                        "Bits in a product",
                                        generator.largestProduct().bitLength())),
                        List.of(lattice.figure(), cube.figure(), hands(), runs(), values()),
                        lattice.steps())
                .listing(listings);
    }

    private Figure hands() {
        List<Integer> totals = poker.totals();
        List<Double> expected = poker.expected();
        IntToDoubleFunction surprise = kind -> (totals.get(kind) - expected.get(kind)) / Math.sqrt(expected.get(kind));
        double reach = Math.max(
                3,
                1.35
                        * IntStream.range(0, KINDS.size())
                                .mapToDouble(surprise)
                                .map(Math::abs)
                                .max()
                                .orElseThrow());
        Plot.Builder plot = Plot.on(
                        Axis.of("").naming(KINDS),
                        Axis.of("Excess, in standard deviations").spanning(-reach, reach))
                .rule(new Plot.Rule(2, "", Role.MUTED))
                .rule(new Plot.Rule(-2, "", Role.MUTED));
        for (int kind = 0; kind < KINDS.size(); kind++) {
            double height = surprise.applyAsDouble(kind);
            plot.bar(
                    kind + 1,
                    height,
                    Style.BOX,
                    Math.abs(height) > 2 ? Role.VERMILION : Role.BLUE,
                    Numbers.whole(totals.get(kind)));
        }
        return new Figure(
                "poker",
                "Poker test",
                "Each bar is labelled with the hands dealt, and shows how far that is from the number expected. By chance alone, about one bar in twenty crosses a dashed line.",
                plot.build(),
                Table.ofRows(KINDS.size())
                        .text("Hand", KINDS::get)
                        .whole("Dealt", totals::get)
                        .number("Expected", expected::get)
                        .build());
    }

    private Figure runs() {
        Table.Builder<Poker.Run> table =
                Table.of(poker.runs()).exact("Start", run -> Long.toUnsignedString(run.start()));
        IntStream.range(0, KINDS.size())
                .forEach(
                        kind -> table.whole(KINDS.get(kind), run -> run.counts().get(kind)));
        return Figure.of(
                "runs",
                "Runs",
                "The hands of each run, laid out as Hansson’s table is. Each run starts where the last one ended.",
                table.build());
    }

    private Figure values() {
        return Figure.of(
                "values",
                "First values",
                "The first steps of the generator. A card is the leading digit of the fraction, and five cards are a hand.",
                Table.of(first)
                        .counter("Step")
                        .exact("y", Long::toUnsignedString)
                        .fixed("Fraction", 6, generator::fraction)
                        .whole("Card", generator::card)
                        .build());
    }
}
