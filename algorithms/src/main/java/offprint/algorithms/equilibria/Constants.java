package offprint.algorithms.equilibria;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.minimise.PitMapper;
import offprint.algorithms.minimise.Shot;

/** What a tape's program remembers about its constants, each by its own number, and command 7, which reads them. */
final class Constants {
    /** dark: the spread along each twisted axis. */
    final Map<Integer, Double> spreads = new HashMap<>();

    /** darr2: each constant's standard deviation. */
    final Map<Integer, Double> errors = new HashMap<>();

    private final Set<Integer> mayBeNegative = new HashSet<>();
    private final Map<List<Integer>, Double> twist = new HashMap<>();
    private List<Species> species;

    Constants(List<Species> species) {
        this.species = species;
    }

    List<Species> species() {
        return species;
    }

    /** LÄSK, the first part of command 7. Returns false for the form that has no offsets or twist after it. */
    boolean read(Tape tape) {
        int total = tape.whole("number of constants", 1, Species.MOST);
        int given = tape.whole("number of constants given", -1, total);
        if (given > 0 || total < species.size()) {
            tape.markConstantsGiven();
        }
        if (given == total) {
            tape.whole("number of values with each constant", 3, 3);
            List.of(spreads, errors, twist).forEach(Map::clear);
            mayBeNegative.clear();
            species = Stream.generate(() -> readSpecies(tape)).limit(total).toList();
        } else {
            change(tape, total, given);
        }
        if (species.stream().map(Species::name).distinct().count() < total) {
            throw tape.fault("Two constants belong to the same complex. Give each its own p and q.");
        }
        for (int i = given < 0 ? tape.whole("number of constants that may be negative", 0, total) : 0; i > 0; i--) {
            mayBeNegative.add(readIndex(tape));
        }
        return given >= 0;
    }

    /** The third part of command 7. */
    void readTwist(Tape tape) {
        for (int count = tape.whole("number of twist elements", 0, Species.MOST * Species.MOST); count > 0; count--) {
            int row = tape.whole("row of a twist element", 1, species.size() - 1);
            twist.put(
                    List.of(row - 1, tape.whole("column of a twist element", row + 1, species.size()) - 1),
                    tape.next("twist element"));
        }
    }

    int readIndex(Tape tape) {
        return tape.whole("number of a constant", 1, species.size()) - 1;
    }

    /** Fires a shot over some of the constants, and remembers what it found. */
    Refinement.Volley shoot(
            ToDoubleFunction<List<Species>> u,
            List<Integer> varied,
            List<Double> steps,
            OptionalDouble known,
            int points) {
        Set<Integer> nonNegative = IntStream.range(0, varied.size())
                .filter(i -> !mayBeNegative.contains(varied.get(i)))
                .boxed()
                .collect(Collectors.toSet());
        List<List<Double>> axes = varied.stream()
                .map(i -> varied.stream()
                        .map(j -> twist.getOrDefault(List.of(i, j), i.equals(j) ? 1.0 : 0.0))
                        .toList())
                .toList();
        Shot shot = PitMapper.asPublished(
                        k -> u.applyAsDouble(Refinement.withK(species, varied, i -> k[i])), nonNegative)
                .shoot(varied.stream().map(i -> species.get(i).k()).toList(), known, steps, axes);

        Refinement.Volley volley = Refinement.Volley.of(shot, varied, species, points);
        species = volley.after();
        for (int i = 0; i < varied.size(); i++) {
            for (int j = i + 1; j < varied.size(); j++) {
                twist.put(
                        List.of(varied.get(i), varied.get(j)),
                        shot.twist().get(i).get(j));
            }
        }
        rememberSpreads(volley, points);
        return volley;
    }

    private void rememberSpreads(Refinement.Volley volley, int points) {
        Shot shot = volley.shot();
        List<Integer> varied = volley.varied();
        for (int i = 0; i < volley.darr1().size(); i++) {
            spreads.put(varied.get(i), volley.darr1().get(i));
            errors.put(varied.get(i), volley.darr2().get(i));
        }
        shot.proposal()
                .filter(reduced -> !reduced.held().isEmpty() && reduced.bottom().value() > 0)
                .ifPresent(reduced -> {
                    double variance = reduced.bottom().value()
                            / (points - varied.size() + reduced.held().size());
                    IntStream.range(0, varied.size())
                            .filter(i -> !reduced.held().contains(i))
                            .forEach(i -> errors.put(
                                    varied.get(i), Math.sqrt(reduced.variances().get(i) * variance)));
                });
        if (varied.size() == 1 && shot.pit().isEmpty()) { // a lone constant on a plain slope still gets a step to go by
            double slope = (shot.trials().get(2).value() - shot.trials().get(1).value()) / 4;
            double spread = shot.steps().get(0)
                    * Math.sqrt(Math.abs(0.01 * shot.trials().get(0).value() / slope));
            if (Double.isFinite(spread)) {
                spreads.put(varied.get(0), spread);
            }
        }
    }

    private void change(Tape tape, int total, int count) {
        Map<Integer, Species> changed = new TreeMap<>();
        IntStream.range(0, Math.min(total, species.size())).forEach(i -> changed.put(i, species.get(i)));
        for (int i = 0; i < count; i++) {
            int index = tape.whole("number of a constant", 1, total) - 1;
            changed.put(index, readSpecies(tape));
            spreads.remove(index);
            errors.remove(index);
        }
        if (changed.size() < total) {
            throw tape.fault("This asks for " + total + " constants, and only " + changed.size()
                    + " have been given. Give the rest.");
        }
        species = List.copyOf(changed.values());
    }

    private static Species readSpecies(Tape tape) {
        double k = tape.next("k");
        int pot = tape.whole("power of ten", -201, 201);
        int p = tape.whole("p of a complex", -20, 20);
        int q = tape.whole("q of a complex", 1, 20);
        if (!Species.isPossible(p, q)) {
            throw tape.fault("The complex (0,1) is free B itself. Leave it out.");
        }
        return new Species(p, q, k, pot);
    }
}
