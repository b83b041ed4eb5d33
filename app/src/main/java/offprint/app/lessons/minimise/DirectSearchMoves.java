package offprint.app.lessons.minimise;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import offprint.algorithms.minimise.DirectSearch;
import offprint.algorithms.minimise.Sample;
import offprint.algorithms.minimise.Search;

/** Reads the points that a direct search tried in one iteration, and says what each was for. */
final class DirectSearchMoves {
    private final List<Move> moves = new ArrayList<>();
    private final Iterator<Sample> tried;
    private final double shrink;
    private double step;
    private int evaluations;
    private int round;

    /** What the search did. The last three evaluate nothing. */
    enum Kind {
        PROBE,
        PROBE_BACK,
        LEAP,
        FAILED_LEAP,
        /** A leap whose only gain was a rounding error. */
        ROUNDING,
        SHRINK
    }

    /**
     * One thing that the search did.
     *
     * @param axis the variable that a probe changed
     * @param step the length of the step afterwards
     * @param round the moves of one round are a leap, if any, and a probe of every axis, and what came of them
     */
    record Move(Kind kind, Sample from, Sample to, int axis, double step, int evaluations, int round) {
        boolean isProbe() {
            return kind == Kind.PROBE || kind == Kind.PROBE_BACK;
        }

        boolean helped() {
            return isLower(to, from);
        }
    }

    private DirectSearchMoves(Search.Entry<DirectSearch.State> before, List<Sample> tried, double shrink) {
        this.tried = tried.iterator();
        this.shrink = shrink;
        step = before.state().step();
        evaluations = before.evaluations();
    }

    /** The moves that led to an entry, or for the index after the last, to convergence. Any other ending cuts a round short, and has none. */
    static List<Move> leadingTo(int index, Search<DirectSearch.State> search, double shrink) {
        boolean ending = index == search.history().size();
        if (index == 0 || (ending && search.outcome() != Search.Outcome.CONVERGED)) {
            return List.of();
        }
        Search.Entry<DirectSearch.State> before = search.history().get(index - 1);
        List<Sample> tried =
                ending ? search.unfinished() : search.history().get(index).tried();
        DirectSearchMoves reader = new DirectSearchMoves(before, tried, shrink);
        if (index > 1) { // every base but the start is followed by a leap
            reader.leap(before.at(), ending);
        }
        while (reader.tried.hasNext()) {
            reader.round++;
            reader.explore(before.at());
            reader.shrinkIfMoreFollows(before.at());
        }
        return reader.moves;
    }

    private void leap(Sample base, boolean ending) {
        Sample trial = explore(evaluate(Kind.LEAP, base, 0).to());
        if (!isLower(trial, base)) {
            add(Kind.FAILED_LEAP, base, trial, 0);
        } else if (ending || tried.hasNext()) { // it was lower, and yet did not become the base
            add(Kind.ROUNDING, base, trial, 0);
            shrinkIfMoreFollows(base);
        }
    }

    private Sample explore(Sample from) {
        Sample trial = from;
        for (int axis = 0; axis < from.point().size(); axis++) {
            Move probe = evaluate(Kind.PROBE, trial, axis);
            if (!probe.helped()) {
                probe = evaluate(Kind.PROBE_BACK, trial, axis);
            }
            trial = probe.helped() ? probe.to() : trial;
        }
        return trial;
    }

    private void shrinkIfMoreFollows(Sample base) {
        if (tried.hasNext()) {
            step *= shrink;
            add(Kind.SHRINK, base, base, 0);
        }
    }

    private Move evaluate(Kind kind, Sample from, int axis) {
        evaluations++;
        return add(kind, from, tried.next(), axis);
    }

    private Move add(Kind kind, Sample from, Sample to, int axis) {
        Move move = new Move(kind, from, to, axis, step, evaluations, round);
        moves.add(move);
        return move;
    }

    /** A point with no value counts as infinitely high, as it does in the search. */
    private static boolean isLower(Sample one, Sample other) {
        return one.value() < (Double.isNaN(other.value()) ? Double.POSITIVE_INFINITY : other.value());
    }
}
