package offprint.algorithms.equilibria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import offprint.algorithms.minimise.Shot;

/**
 * The command interpreter of the 1964 program. It reads a command's number
 * from a paper tape, obeys it, and reads the next. The original calls the
 * interpreter KNUT, and the number Rurik. Here the centre is moved off its
 * bounds when a shot is fired, which is later than in the paper.
 */
public final class Rurik {
    private static final int MOST_SHOTS = 100;
    private static final int MOST_LINES = 20_000;

    /** The step for a constant whose spread no shot has measured yet. */
    private static final double UNKNOWN_STEP = 0.1;

    /** The commands that change what U means, so that it is forgotten. */
    private static final Set<Integer> REDEFINE_U = Set.of(6, 7, 8, 10, 11);

    private final Tape tape;
    private final Constants constants;
    private final Printer printer = new Printer();
    private final List<Refinement.Volley> volleys = new ArrayList<>();

    /** The step of each constant that is being varied, by its position. */
    private final Map<Integer, Double> steps = new TreeMap<>();

    private Titration data;
    private Titration active; // the groups that U is summed over
    private double[] offsets;
    private Slinga solver = Slinga.USUAL;
    private OptionalDouble bestU = OptionalDouble.empty();

    /**
     * Follows a tape to its end, with these data and species loaded.
     * Throws {@link Tape.Fault} if it cannot.
     */
    public static Finished run(Tape tape, Titration data, List<Species> species) {
        // @start region=follow-tape
        Rurik program = new Rurik(tape, data, species);
        while (tape.hasMore()) {
            program.obey(tape.whole("command", 1, 13));
            program.requireWithinLimits();
        }
        // @end
        return new Finished(program.result(), program.printer.lines());
    }

    /** Carries out one command, which reads its own numbers from the tape. */
    private void obey(int command) {
        switch (command) {
            case 1 -> printer.print("U", sumOfSquares(constants.species()));
            case 2 -> printResiduals();
            case 3 -> chooseConstants();
            case 4 -> scaleSteps();
            case 5 -> shoot();
            case 6 -> readData();
            case 7 -> readConstants();
            case 8 -> readSolver();
            case 9 -> tape.whole("problem type", 1, 1);
            case 10 -> improveOffsets();
            case 11 -> chooseGroups();
            case 13 -> printer.constants(constants.species(), standardErrors());
            default -> throw tape.fault("Command " + command + " is internal to the program. Use 1 to 11, or 13.");
        }
        if (REDEFINE_U.contains(command)) {
            bestU = OptionalDouble.empty();
        }
    }

    /** Prints the residual at each point of the chosen groups (command 2). */
    private void printResiduals() {
        double[] bare = residuals(active);
        printer.residuals(active, Refinement.withOffsets(active, bare, offsets));
    }

    /**
     * Reads which constants to vary, and a step for each (command 3). A
     * positive number is the step itself. Any other is minus its multiple
     * of the spread, the standard deviation along that constant's axis.
     */
    private void chooseConstants() {
        int total = constants.species().size();
        if (total == 0) {
            throw tape.fault("There are no constants to vary. List some species, or read them with command 7.");
        }
        steps.clear();
        int count = tape.whole("number of constants to vary", 1, total);
        int number = 0; // the numbers count from 1, and must rise
        for (int left = count; left > 0; left--) {
            int highest = total - left + 1;
            number = tape.whole("number of the next constant", number + 1, highest);
            double w = tape.next("step");
            Double spread = constants.spreads.get(number - 1);
            double bySpread = spread == null ? UNKNOWN_STEP : -w * spread;
            steps.put(number - 1, w > 0 ? w : bySpread);
        }
    }

    /** Sets each step to a multiple of its spread, if known (command 4). */
    private void scaleSteps() {
        requireChosen();
        double w = tape.positive("multiple of the spread");
        for (Map.Entry<Integer, Double> step : steps.entrySet()) {
            Double spread = constants.spreads.get(step.getKey());
            if (spread != null) {
                step.setValue(w * spread);
            }
        }
    }

    /** Fires one shot over the chosen constants (command 5). */
    private void shoot() {
        requireChosen();
        int points = active.points().size();
        if (points <= steps.size()) {
            throw tape.fault("A shot needs more points than constants. Vary fewer, or choose more groups.");
        }
        // @start region=tape-shot
        List<Integer> varied = List.copyOf(steps.keySet());
        List<Double> lengths = List.copyOf(steps.values());
        Refinement.Volley volley = constants.shoot(this::sumOfSquares, varied, lengths, bestU, points);
        Shot shot = volley.shot();
        for (int i = 0; i < varied.size(); i++) {
            steps.put(varied.get(i), shot.steps().get(i)); // if shortened
        }
        bestU = OptionalDouble.of(shot.best().value());
        // @end
        volleys.add(volley);
        printer.shot(volley);
    }

    /** Reads new measurements, and clears the offsets (command 6). */
    private void readData() {
        data = tape.data();
        active = data;
        offsets = new double[data.groups()];
    }

    /** Reads constants, then perhaps offsets and a twist (command 7). */
    private void readConstants() {
        if (constants.read(tape)) {
            readOffsets();
            constants.readTwist(tape);
        }
        int total = constants.species().size();
        steps.keySet().removeIf(index -> index >= total);
    }

    /**
     * Reads the offsets, in one of three forms: 1 1 and one for each
     * group, or 1 −1 1 1 for zeros, or 1 0 to keep them.
     */
    private void readOffsets() {
        tape.whole("number of offsets for a group", 1, 1);
        int given = tape.whole("number of offsets given", -1, 1);
        if (given < 0) {
            tape.whole("number of offsets to clear", 1, 1);
            tape.whole("offset to clear", 1, 1);
            Arrays.fill(offsets, 0);
        } else if (given > 0) {
            for (int group = 0; group < offsets.length; group++) {
                offsets[group] = tape.next("offset of group " + (group + 1));
            }
        }
    }

    /** Reads how the mass balance is to be solved (command 8). */
    private void readSolver() {
        double start = tape.next("first ln b");
        double switchAt = tape.positive("bracket for chords");
        double tolerance = tape.next("tolerance");
        if (tolerance < 1e-13 || tolerance > 1e-3) {
            throw tape.fault("The tolerance must be from 1e-13 to 1e-3. Mend it.");
        }
        solver = new Slinga(start, switchAt, tolerance);
    }

    /** Improves each group's offset by itself (command 10, SÄRK). */
    private void improveOffsets() {
        tape.whole("number of offsets to vary", 1, 1);
        tape.whole("offset to vary", 1, 1);
        double step = tape.positive("step");
        printer.print("SÄRK: offset, sigZ, darr");
        for (int group = 0; group < offsets.length; group++) {
            Titration own = active.groups(group, group);
            int points = own.points().size();
            if (points > 1) {
                OffsetShot shot = OffsetShot.of(byOffset(own), offsets[group], step, points);
                offsets[group] = shot.offset();
                printer.print("group " + (group + 1), shot.offset(), shot.sigZ(), shot.darr());
            }
        }
    }

    /** Returns one group's sum of squares as a function of its offset. */
    private DoubleUnaryOperator byOffset(Titration group) {
        double[] bare = residuals(group);
        double[] trial = new double[offsets.length];
        return offset -> {
            Arrays.fill(trial, offset);
            return group.sumOfSquares(bare, trial);
        };
    }

    /** Reads the first and last group to sum U over (command 11). */
    private void chooseGroups() {
        int first = tape.whole("first group", 1, data.groups());
        int last = tape.whole("last group", first, data.groups());
        active = data.groups(first - 1, last - 1);
    }

    /** Returns U for a model, over the chosen groups. */
    private double sumOfSquares(List<Species> model) {
        double[] bare = solver.residuals(new Mixture(model), active);
        return active.sumOfSquares(bare, offsets);
    }

    /** Returns the present model's residuals, with no offsets. */
    private double[] residuals(Titration points) {
        return solver.residuals(new Mixture(constants.species()), points);
    }

    /** Returns the standard error of each k, where a shot has found one. */
    private List<OptionalDouble> standardErrors() {
        List<OptionalDouble> errors = new ArrayList<>();
        for (int i = 0; i < constants.species().size(); i++) {
            double error = constants.errors.getOrDefault(i, Double.NaN);
            boolean known = error > 0 && constants.species().get(i).isPresent();
            errors.add(known ? OptionalDouble.of(error) : OptionalDouble.empty());
        }
        return List.copyOf(errors);
    }

    /** Returns the fit as the tape left it, over all the groups. */
    private Refinement result() {
        List<Species> model = constants.species();
        double[] bare = residuals(data);
        double u = data.sumOfSquares(bare, offsets);
        long unknowns = model.stream().filter(Species::isPresent).count();
        long freedom = bare.length - unknowns;
        return new Refinement(
                data,
                model,
                standardErrors(),
                Arrays.stream(offsets).boxed().toList(),
                Refinement.withOffsets(data, bare, offsets),
                u,
                freedom > 0 ? Math.sqrt(u / freedom) : Double.NaN,
                false,
                List.copyOf(volleys));
    }

    private void requireChosen() {
        if (steps.isEmpty()) {
            throw tape.fault("No constants have been chosen to vary. Put a command 3 before this.");
        }
    }

    private void requireWithinLimits() {
        if (volleys.size() > MOST_SHOTS || printer.lines().size() > MOST_LINES) {
            throw tape.fault(
                    "A tape can fire at most " + MOST_SHOTS + " shots and print " + MOST_LINES + " lines. Shorten it.");
        }
    }

    private Rurik(Tape tape, Titration data, List<Species> species) {
        this.tape = tape;
        this.data = data;
        active = data;
        offsets = new double[data.groups()];
        constants = new Constants(species);
    }

    /** Where the tape left things, and what it printed on the way. */
    public record Finished(Refinement state, List<String> log) {}
}
