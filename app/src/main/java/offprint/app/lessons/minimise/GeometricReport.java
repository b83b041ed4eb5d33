package offprint.app.lessons.minimise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import offprint.algorithms.formula.Term;
import offprint.algorithms.minimise.GeometricProgram;
import offprint.app.input.notation.NamedPoint;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Report;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** The terms of a geometric program, pulling against each other. */
record GeometricReport(List<String> variables, List<Term> terms, GeometricProgram program) {

    private static final int MOST_WRITTEN = 6;
    private static final int LONGEST_TERM = 18;

    Report report() {
        GeometricStory story = new GeometricStory(variables, terms, program);
        List<String> names =
                IntStream.range(0, terms.size()).mapToObj(this::name).toList();
        List<Figure> figures = new ArrayList<>(List.of(new TermSlices(story, names).figure(table())));
        if (!program.weights().isEmpty()) {
            figures.add(weights());
        }
        if (variables.size() <= 2) {
            figures.add(balance());
        }
        figures.add(Figure.of(
                "terms",
                "Terms",
                "The function as the algorithm sees it: a coefficient and a row of exponents for each term.",
                table()));
        return Report.of(
                sentence(),
                List.of(
                        Headline.of(
                                "Minimum",
                                program.minimum().map(at -> at.value()).orElse(Double.NaN),
                                program.minimum()
                                        .map(at -> Numbers.brief(at.value()))
                                        .orElse(Numbers.NONE)),
                        Headline.whole("Terms", terms.size()),
                        Headline.whole("Variables", variables.size()),
                        Headline.whole("Degree of difficulty", program.difficulty())),
                figures,
                story.steps());
    }

    private String sentence() {
        String counts = Words.count(terms.size(), "term") + " in " + Words.count(variables.size(), "variable");
        return switch (program.outcome()) {
            case SOLVED ->
                "The minimum is "
                        + Numbers.brief(program.minimum().orElseThrow().value()) + ", at "
                        + new NamedPoint(
                                        variables,
                                        program.minimum().orElseThrow().point())
                                .inWords() + ". It took no search.";
            case DIFFICULTY ->
                "Code 2: " + counts
                        + (program.difficulty() > 0
                                ? " is too many, so the exponents do not fix the weights. There may still be a minimum."
                                : " is too few to fix a single lowest point. The method needs one more term than variables.");
            case SINGULAR ->
                "Code 3: the equations for the weights are singular, as when two variables only ever appear together.";
            case COEFFICIENT ->
                "Code 4: a coefficient is not above zero, and the inequality of the means holds only for positive terms.";
            case WEIGHT ->
                "Code 5: a weight is not above zero. In some direction no term grows, so there is no lowest point.";
        };
    }

    /** A term as it would be written, if there are few enough for a legend and that is short. */
    private String name(int index) {
        Term term = terms.get(index);
        StringJoiner factors = new StringJoiner(" ").add(Numbers.brief(term.coefficient(), 4));
        for (int i = 0; i < variables.size(); i++) {
            double power = term.exponents().get(i);
            if (power != 0) {
                factors.add(variables.get(i)
                        + (power == 1
                                ? ""
                                : power == (int) power ? Numbers.raised((int) power) : "^" + Numbers.brief(power, 3)));
            }
        }
        return terms.size() <= MOST_WRITTEN && factors.length() <= LONGEST_TERM
                ? factors.toString().replaceFirst("^1 ", "")
                : "Term " + (index + 1);
    }

    private Figure weights() {
        Plot.Builder plot = Plot.on(
                Axis.of("")
                        .naming(IntStream.range(0, terms.size())
                                .mapToObj(this::name)
                                .toList()),
                Axis.of("Weight")
                        .spanning(
                                1.2 * Math.min(0, Collections.min(program.weights())),
                                1.2 * Collections.max(program.weights())));
        for (int j = 0; j < terms.size(); j++) {
            double weight = program.weights().get(j);
            plot.bar(j + 1, weight, Style.BOX, Role.series(j), Numbers.fixed(weight, 3));
        }
        return new Figure(
                "weights",
                "Weights",
                program.minimum().isPresent()
                        ? "Each weight is its term’s share of the minimum. Change a coefficient, and the point moves but these do not."
                        : "The weights would be the terms’ shares of the minimum, but a share must be above zero.",
                plot.build(),
                table());
    }

    private Figure balance() {
        boolean line = variables.size() == 1;
        IntToDoubleFunction x = j -> terms.get(j % terms.size()).exponents().get(0);
        IntToDoubleFunction y =
                j -> line ? 0 : terms.get(j % terms.size()).exponents().get(1);
        Plot.Builder plot = Plot.on(
                        Axis.of("Exponent of " + variables.get(0)),
                        Axis.of(line ? "" : "Exponent of " + variables.get(1)))
                .equalScales();
        if (program.difficulty() == 0) {
            plot.add(Layer.of(Style.BOX, Role.SKY, Points.of(terms.size() + 1, x, y)));
        }
        for (int j = 0; j < terms.size(); j++) {
            plot.add(Layer.of(Style.MARKERS, Role.series(j), Points.of(x.applyAsDouble(j), y.applyAsDouble(j)))
                            .named(name(j)))
                    .label(new Plot.Label(
                            x.applyAsDouble(j),
                            y.applyAsDouble(j),
                            name(j),
                            Role.INK,
                            y.applyAsDouble(j) < 0 ? Plot.Side.BELOW : Plot.Side.ABOVE,
                            During.ALWAYS));
        }
        plot.add(Layer.of(Style.CROSSES, Role.INK, Points.of(0, 0)).listedAs("Origin"));
        return new Figure(
                "balance",
                "Balance",
                "Each term is a dot at its exponents. "
                        + (program.minimum().isPresent()
                                ? "Hang its weight there, and together they balance on the origin."
                                : "Positive weights can balance on the origin only if it lies strictly inside the dots."),
                plot.build(),
                table());
    }

    private Table table() {
        Table.Builder<Integer> table = Table.ofRows(terms.size())
                .counter("Term")
                .number("Coefficient", j -> terms.get(j).coefficient());
        IntStream.range(0, variables.size())
                .forEach(i -> table.number(
                        "Power of " + variables.get(i),
                        j -> terms.get(j).exponents().get(i)));
        return table.number(
                        "Weight",
                        j -> program.weights().isEmpty()
                                ? Double.NaN
                                : program.weights().get(j))
                .number(
                        "At the minimum",
                        j -> program.minimum()
                                .map(at -> terms.get(j).value(at.point()))
                                .orElse(Double.NaN))
                .build();
    }
}
