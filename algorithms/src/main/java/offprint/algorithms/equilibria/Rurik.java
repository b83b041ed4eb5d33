package offprint.algorithms.equilibria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The 1964 program as its users knew it: a dispatcher (KNUT) that reads a command number (Rurik) from a tape, obeys it,
 * and reads the next. Here the centre is lifted when a shot is fired, which is later than in the paper.
 */
public final class Rurik {
    private static final int MOST_SHOTS = 100;
    private static final int MOST_LINES = 20_000;
    private static final double UNKNOWN_STEP = 0.1;

    /** Where the tape left things, and what it printed on the way. */
    public record Finished(Refinement state, List<String> log) {}

    private final Tape tape;
    private final Constants constants;
    private final Printer printer = new Printer();
    private final List<Refinement.Volley> volleys = new ArrayList<>();

    /** The step of each constant that is being varied, by its position. */
    private final Map<Integer, Double> steps = new TreeMap<>();

    private Titration data;
    private Titration active;
    private double[] offsets;
    private Slinga solver = Slinga.USUAL;
    private OptionalDouble bestU = OptionalDouble.empty();

    private Rurik(Tape tape, Titration data, List<Species> species) {
        this.tape = tape;
        this.data = data;
        active = data;
        offsets = new double[data.groups()];
        constants = new Constants(species);
    }

    /** Follows a tape to its end, with this data and these species loaded. Throws {@link Tape.Fault} if it cannot. */
    public static Finished run(Tape tape, Titration data, List<Species> species) {
        Rurik program = new Rurik(tape, data, species);
        while (tape.hasMore()) {
            program.obey(tape.whole("command", 1, 13));
            if (program.volleys.size() > MOST_SHOTS || program.printer.lines().size() > MOST_LINES) {
                throw tape.fault("A tape can fire at most " + MOST_SHOTS + " shots and print " + MOST_LINES
                        + " lines. Shorten it.");
            }
        }
        return new Finished(program.state(), program.printer.lines());
    }

    private void obey(int command) {
        switch (command) {
            case 1 -> printer.print("U", u(constants.species()));
            case 2 -> printer.residuals(active, Refinement.withOffsets(active, bare(active), offsets));
            case 3 -> chooseConstants();
            case 4 -> scaleSteps();
            case 5 -> shoot();
            case 6 -> readData();
            case 7 -> readConstants();
            case 8 -> readSolver();
            case 9 -> tape.whole("problem type", 1, 1);
            case 10 -> improveOffsets();
            case 11 -> chooseGroups();
            case 13 -> printer.constants(constants.species(), errors());
            default -> throw tape.fault("Command " + command + " is internal to the program. Use 1 to 11, or 13.");
        }
        if (Set.of(6, 7, 8, 10, 11).contains(command)) { // these change what U means
            bestU = OptionalDouble.empty();
        }
    }

    /** A positive number is the step itself; any other is minus its multiple of the spread. */
    private void chooseConstants() {
        if (constants.species().isEmpty()) {
            throw tape.fault("There are no constants to vary. List some species, or read them with command 7.");
        }
        steps.clear();
        int previous = 0;
        for (int count = tape.whole(
                        "number of constants to vary", 1, constants.species().size());
                count > 0;
                count--) {
            previous = tape.whole(
                    "number of the next constant",
                    previous + 1,
                    constants.species().size() - count + 1);
            double w = tape.next("step");
            Double spread = constants.spreads.get(previous - 1);
            steps.put(previous - 1, w > 0 ? w : spread == null ? UNKNOWN_STEP : -w * spread);
        }
    }

    private void scaleSteps() {
        requireChosen();
        double w = tape.positive("multiple of the spread");
        steps.replaceAll(
                (index, step) -> constants.spreads.containsKey(index) ? w * constants.spreads.get(index) : step);
    }

    private void shoot() {
        requireChosen();
        if (active.points().size() <= steps.size()) {
            throw tape.fault("A shot needs more points than constants. Vary fewer, or choose more groups.");
        }
        Refinement.Volley volley = constants.shoot(
                this::u,
                List.copyOf(steps.keySet()),
                List.copyOf(steps.values()),
                bestU,
                active.points().size());
        IntStream.range(0, steps.size())
                .forEach(i ->
                        steps.put(volley.varied().get(i), volley.shot().steps().get(i)));
        bestU = OptionalDouble.of(volley.shot().best().value());
        volleys.add(volley);
        printer.shot(volley);
    }

    private void readData() {
        data = tape.data();
        active = data;
        offsets = new double[data.groups()];
    }

    /** After the constants come the offsets: 1 1 and one for each group, or 1 −1 1 1 for zeros, or 1 0 to keep them. */
    private void readConstants() {
        if (constants.read(tape)) {
            tape.whole("number of offsets for a group", 1, 1);
            int given = tape.whole("number of offsets given", -1, 1);
            if (given < 0) {
                tape.whole("number of offsets to clear", 1, 1);
                tape.whole("offset to clear", 1, 1);
            }
            if (given != 0) {
                Arrays.setAll(offsets, group -> given > 0 ? tape.next("offset of group " + (group + 1)) : 0);
            }
            constants.readTwist(tape);
        }
        steps.keySet().removeIf(index -> index >= constants.species().size());
    }

    private void readSolver() {
        solver = new Slinga(tape.next("first ln b"), tape.positive("bracket for chords"), tape.next("tolerance"));
        if (solver.tolerance() < 1e-13 || solver.tolerance() > 1e-3) {
            throw tape.fault("The tolerance must be from 1e-13 to 1e-3. Mend it.");
        }
    }

    private void improveOffsets() {
        tape.whole("number of offsets to vary", 1, 1);
        tape.whole("offset to vary", 1, 1);
        double step = tape.positive("step");
        printer.print("SÄRK: offset, sigZ, darr");
        for (int group = 0; group < offsets.length; group++) {
            Titration own = active.groups(group, group);
            if (own.points().size() > 1) {
                double[] bare = bare(own);
                DoubleUnaryOperator u = offset -> own.sumOfSquares(
                        bare,
                        DoubleStream.generate(() -> offset)
                                .limit(offsets.length)
                                .toArray());
                OffsetShot shot =
                        OffsetShot.of(u, offsets[group], step, own.points().size());
                offsets[group] = shot.offset();
                printer.print("group " + (group + 1), shot.offset(), shot.sigZ(), shot.darr());
            }
        }
    }

    private void chooseGroups() {
        int first = tape.whole("first group", 1, data.groups());
        active = data.groups(first - 1, tape.whole("last group", first, data.groups()) - 1);
    }

    private void requireChosen() {
        if (steps.isEmpty()) {
            throw tape.fault("No constants have been chosen to vary. Put a command 3 before this.");
        }
    }

    private double u(List<Species> species) {
        return active.sumOfSquares(solver.residuals(new Mixture(species), active), offsets);
    }

    private double[] bare(Titration points) {
        return solver.residuals(new Mixture(constants.species()), points);
    }

    private List<OptionalDouble> errors() {
        return IntStream.range(0, constants.species().size())
                .mapToObj(i -> DoubleStream.of(constants.errors.getOrDefault(i, Double.NaN))
                        .filter(error -> error > 0 && constants.species().get(i).isPresent())
                        .findAny())
                .toList();
    }

    private Refinement state() {
        double[] bare = bare(data);
        double u = data.sumOfSquares(bare, offsets);
        long freedom = bare.length
                - constants.species().stream().filter(Species::isPresent).count();
        return new Refinement(
                data,
                constants.species(),
                errors(),
                Arrays.stream(offsets).boxed().toList(),
                Refinement.withOffsets(data, bare, offsets),
                u,
                freedom > 0 ? Math.sqrt(u / freedom) : Double.NaN,
                false,
                List.copyOf(volleys));
    }
}
