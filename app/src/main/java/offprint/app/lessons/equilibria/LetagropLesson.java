package offprint.app.lessons.equilibria;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import offprint.algorithms.equilibria.AutomaticFit;
import offprint.algorithms.equilibria.Rurik;
import offprint.algorithms.equilibria.Species;
import offprint.algorithms.equilibria.SpeciesSelector;
import offprint.algorithms.equilibria.Tape;
import offprint.algorithms.equilibria.Titration;
import offprint.app.input.InputException;
import offprint.app.input.Line;
import offprint.app.input.Mend;
import offprint.app.input.Reading;
import offprint.app.input.equilibria.SpeciesReader;
import offprint.app.input.equilibria.TitrationReader;
import offprint.app.input.notation.Decimals;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Outcome;

/** Ingri and Sillén's program for equilibrium constants. */
@AutoService(Lesson.class)
public final class LetagropLesson implements Lesson {
    private static final int MOST_CANDIDATES = 12;

    private static final Field<Titration> DATA = Fields.<Titration>table(
                    "data", "Data", 4, (text, columns, others) -> read(text, columns))
            .help("B, log a or pH, Z and perhaps a weight on each line, or a data tape.")
            .limit("required; 1,000 points in 25 groups, and more points than unknowns")
            .build();

    private static final Field<List<Species>> SPECIES = Fields.<List<Species>>table(
                    "species",
                    "Species",
                    3,
                    (text, columns, others) -> SpeciesReader.read(text, columns, Species.MOST, List.of()))
            .help("p, q and a guess at log β on each line.")
            .limit("required unless the script defines them; at most 10")
            .build();

    private static final Field<String> SCRIPT = Fields.<String>data(
                    "script",
                    "Command tape",
                    3,
                    (text, others) -> Reading.of(Line.content(text).isEmpty() ? "" : text))
            .help(
                    "Blank fits automatically. A tape overrides the offsets switch, the selector and any species that it redefines.")
            .original("Rurik")
            .limit("100 shots")
            .tiedToData()
            .build();

    private static final Field<Boolean> OFFSETS = Fields.toggle("offsets", "Fit an offset for each group")
            .help("Allows each titration a constant error in Z.")
            .original("ks")
            .build();

    private static final Field<List<Species>> CANDIDATES = Fields.<List<Species>>table(
                    "candidates",
                    "Candidates",
                    2,
                    (text, columns, others) -> SpeciesReader.read(
                            others.get(SCRIPT).isEmpty() ? text : "", columns, MOST_CANDIDATES, others.get(SPECIES)))
            .help("More species, for the selector to try one at a time.")
            .limit("at most 12, none of them among the species")
            .folded()
            .build();

    private static final Field<Double> THRESHOLD = Fields.number("threshold", "Threshold", 0, 10)
            .help("The selector keeps a species only if β is this many times its error.")
            .byDefault("3")
            .slider(0, 10, 0.5)
            .folded()
            .build();

    @Override
    public String slug() {
        return "letagrop";
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(DATA, SPECIES, OFFSETS, SCRIPT, CANDIDATES, THRESHOLD);
    }

    @Override
    public Class<? extends Record> resultType() {
        return LetagropResult.class;
    }

    @Override
    public String adviceWhenSlow() {
        return "Try fewer points, species or candidates, or better guesses.";
    }

    @Override
    public Outcome run(Inputs inputs) {
        Optional<Tape> tape = Optional.of(inputs.get(SCRIPT))
                .filter(script -> !script.isEmpty())
                .map(script -> onTape(inputs, () -> new Tape(script)));
        Analysis analysis = tape.map(commands -> scripted(inputs, commands)).orElseGet(() -> automatic(inputs));
        if (!Double.isFinite(analysis.fit().u())) {
            throw inputs.refuse(
                    DATA, new InputException("The sum of squares overflows. Check the sizes of Z and of the weights."));
        }
        List<String> notes = Stream.concat(
                        tape.stream().flatMap(commands -> overridden(inputs, commands).stream()),
                        analysis.notes().stream())
                .toList();
        List<Species> guesses = tape.isPresent() ? List.of() : inputs.get(SPECIES);
        return new Outcome(
                LetagropResult.of(analysis),
                notes,
                () -> new LetagropReport(analysis, guesses, SPECIES.name()).report());
    }

    private static Analysis scripted(Inputs inputs, Tape tape) {
        Rurik.Finished finished = onTape(inputs, () -> Rurik.run(tape, inputs.get(DATA), inputs.get(SPECIES)));
        if (finished.state().species().isEmpty()) {
            throw noSpecies(inputs);
        }
        return Analysis.scripted(finished);
    }

    private static <T> T onTape(Inputs inputs, Supplier<T> work) {
        try {
            return TitrationReader.following(work);
        } catch (InputException fault) {
            throw inputs.refuse(SCRIPT, fault);
        }
    }

    private static Reading<Titration> read(String text, ColumnChoice columns) {
        try {
            return TitrationReader.read(text, columns);
        } catch (InputException refused) {
            throw TitrationReader.isFromABurette(text, columns)
                    ? refused.alsoOffering(Mend.elsewhere("Fit it there", TitrationLesson.SLUG, "data"))
                    : refused;
        }
    }

    /** A note for each field that was filled in, and that a tape which has run has set aside. */
    private static List<String> overridden(Inputs inputs, Tape tape) {
        List<String> notes = new ArrayList<>();
        if (tape.gaveData()) {
            notes.add("The command tape reads data of its own with command 6, which override those under Data.");
        }
        if (tape.gaveConstants() && !inputs.get(SPECIES).isEmpty()) {
            notes.add(
                    "The command tape sets the species with command 7, which overrides those under Species. Clear the tape to fit yours.");
        }
        if (inputs.get(OFFSETS)) {
            notes.add("The offsets switch was not used, because a command tape fits offsets only with command 10.");
        }
        if (!Line.content(inputs.text(CANDIDATES)).isEmpty()) {
            notes.add("The candidates were not used, because a command tape does not run the selector.");
        }
        if (inputs.get(THRESHOLD) != Decimals.one(THRESHOLD.defaultText())) {
            notes.add("The threshold was not used, because a command tape does not run the selector.");
        }
        return notes;
    }

    private static Analysis automatic(Inputs inputs) {
        List<Species> species = inputs.get(SPECIES);
        AutomaticFit fitter = new AutomaticFit(inputs.get(DATA), inputs.get(OFFSETS));
        if (species.isEmpty()) {
            throw noSpecies(inputs);
        }
        if (!fitter.canFit(species.size())) {
            throw inputs.refuse(
                    DATA,
                    new InputException(
                            "A fit needs more points than unknowns. Add points, or fit fewer species or no offsets."));
        }
        return Analysis.automatic(
                SpeciesSelector.run(fitter, species, inputs.get(CANDIDATES), inputs.get(THRESHOLD)),
                Stream.concat(species.stream(), inputs.get(CANDIDATES).stream()).toList(),
                fitter.withOffsets());
    }

    private static RuntimeException noSpecies(Inputs inputs) {
        return inputs.refuse(
                SPECIES, new InputException("There are no species. List at least one, such as 4 4 -27.4."));
    }
}
