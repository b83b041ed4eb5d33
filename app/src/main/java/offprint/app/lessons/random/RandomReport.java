package offprint.app.lessons.random;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import offprint.algorithms.random.Congruential;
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

/** A generator under two tests: the one of 1966, and a look at its pairs. */
record RandomReport(Congruential generator, long start, Poker poker, List<Long> first) {
    private static final List<String> KINDS =
            List.of("All different", "One pair", "Two pairs", "Three", "Full house", "Four", "Five");

    Report report() {
        long period = generator.period(start);
        Lattice lattice = new Lattice(generator, start, period);
        String verdict = poker.pValue() < 0.01 ? "It fails the poker test, and" : "It passes the poker test, yet";
        return Report.of(
                verdict + " every pair of successive values lies on parallel lines "
                        + Numbers.significant(generator.lines().spacing(), 2) + " apart.",
                List.of(
                        Headline.significant("Chi-square", poker.chiSquare(), 3),
                        Headline.of(
                                "Chance of a worse fit, p",
                                poker.pValue(),
                                poker.pValue() < 1e-300 ? "0" : Numbers.significant(poker.pValue(), 2)),
                        Headline.whole("Period", period),
                        Headline.whole(
                                "Bits in a product",
                                Long.SIZE - Long.numberOfLeadingZeros(generator.largestProduct()))),
                List.of(lattice.figure(), hands(), runs(), values()),
                lattice.steps());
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
                Table.of(poker.runs()).number("Start", Poker.Run::start, value -> Long.toString((long) value));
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
                        .whole("y", Long::doubleValue)
                        .fixed("Fraction", 6, y -> (double) y / generator.modulus())
                        .whole("Card", y -> Math.floorDiv(10 * y, generator.modulus()))
                        .build());
    }
}
