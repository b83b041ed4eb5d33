package offprint.app.lessons.minimise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.formula.Term;
import offprint.algorithms.minimise.GeometricProgram;
import offprint.algorithms.minimise.Sample;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Step;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** The steps of a geometric program: the problem, the weights and the minimum as phases, and then a step for each variable. */
record GeometricStory(List<String> variables, List<Term> terms, GeometricProgram program) {
    List<Step> steps() {
        return Stream.concat(
                        phases().stream(), IntStream.range(0, variables.size()).mapToObj(this::along))
                .toList();
    }

    /** The last of these finds the minimum's value, if there is one. */
    List<Step> phases() {
        List<Step> phases = new ArrayList<>();
        phases.add(Step.phase("The sum has " + Words.count(terms.size(), "term") + " in " + Words.list(variables)
                        + ". How low can it go?")
                .in("check-terms")
                .with("variables", variables.size())
                .with("difficulty", program.difficulty()));
        program.minimum().ifPresent(minimum -> {
            String weights = Tally.vector(program.weights());
            phases.add(Step.phase("The exponents alone fix each term’s share of the lowest sum. These weights are "
                            + Words.shorten(weights, 60) + ".")
                    .in("weights")
                    .with("weights", weights));
            phases.add(Step.phase("The weights and the coefficients show that the lowest sum is "
                            + Numbers.brief(minimum.value()) + ". Where it lies is not yet known.")
                    .in("least-value")
                    .with("product", minimum.value())
                    .soFar(Headline.brief("Minimum", minimum.value())));
        });
        return phases;
    }

    /** The minimum, or else the point where every variable is 1. */
    List<Double> through() {
        return program.minimum().map(Sample::point).orElse(ones());
    }

    List<Double> ones() {
        return Collections.nCopies(variables.size(), 1.0);
    }

    private Step along(int variable) {
        IntFunction<String> with = sign -> Words.count(
                terms.stream()
                        .filter(term -> sign * term.exponents().get(variable) > 0)
                        .count(),
                "term");
        Step step = Step.of("Varying " + variables.get(variable) + " about "
                + Numbers.brief(through().get(variable)) + ": it has a positive power in " + with.apply(1)
                + " and a negative power in " + with.apply(-1) + ".");
        return switch (program.outcome()) {
            case SOLVED -> step.in("locate").with("x", Tally.vector(through()));
            case DIFFICULTY, COEFFICIENT -> step.in("check-terms").with("difficulty", program.difficulty());
            case SINGULAR, WEIGHT -> step.in("check-weights").with("weights", Tally.vector(program.weights()));
        };
    }
}
