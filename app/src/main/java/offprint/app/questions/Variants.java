package offprint.app.questions;

import java.util.Optional;
import java.util.Random;
import offprint.algorithms.Cancellation;
import offprint.app.content.Catalogue;
import offprint.app.content.Entry;
import offprint.app.content.Question;
import offprint.app.questions.script.Dice;
import offprint.app.questions.script.Undefined;

/** Draws the variant of a question that a seed stands for. */
public final class Variants {
    /** In characters, of one field of a build. It keeps the address of the run short enough to need no store. */
    public static final int LONGEST_ANSWER = 2000;

    /** The tests allow a question 25 draws on average, so fewer than one seed in ten billion runs out. */
    private static final int MOST_DRAWS = 600;

    private final Catalogue catalogue;

    /** A variant, and how many draws it took to find a fair one. */
    record Drawn(Variant variant, int draws) {}

    public Variants(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    /** This runs the lesson, so it belongs on the workers. */
    public Variant of(Entry entry, Question question, long seed) {
        return draw(entry, question, seed).variant();
    }

    Drawn draw(Entry entry, Question question, long seed) {
        String name = entry.slug() + "/" + question.id() + "/" + seed;
        Random random = Dice.seededBy(name);
        int most = question.draw().isEmpty() ? 1 : MOST_DRAWS;
        for (int draws = 1; draws <= most; draws++) {
            Cancellation.check();
            RunScope scope = RunScope.drawn(catalogue, entry, question, random);
            Optional<Variant> variant =
                    meetsRequirements(scope) ? Optional.of(variant(scope)).filter(Variant::isFair) : Optional.empty();
            if (variant.isPresent()) {
                return new Drawn(variant.get(), draws);
            }
        }
        throw new IllegalStateException(name + " has no variant that meets its requirements and is fair");
    }

    private static boolean meetsRequirements(RunScope scope) {
        try {
            return scope.question().require().stream().allMatch(scope::holds)
                    && scope.trial().outcome().isPresent();
        } catch (Undefined lacking) {
            if (scope.trial().outcome().isPresent()) {
                throw lacking;
            }
            return false;
        }
    }

    private static Variant variant(RunScope scope) {
        return switch (scope.question().kind()) {
            case BET -> new Outcomes(scope);
            case PROBLEM -> scope.question().choices().isEmpty() ? new Problem(scope) : new Outcomes(scope);
            case BUILD -> new Build(scope);
            case DRILL -> new Drill(scope);
        };
    }
}
