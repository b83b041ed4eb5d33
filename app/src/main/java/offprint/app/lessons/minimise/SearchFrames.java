package offprint.app.lessons.minimise;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import offprint.algorithms.minimise.Sample;
import offprint.algorithms.minimise.Search;
import offprint.app.lesson.Step;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lessons.maps.Descent;
import offprint.app.lessons.maps.Frame;
import offprint.app.lessons.maps.Strides;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** The positions of a search's player: a whole step for each iteration, and the phases of the first few. */
record SearchFrames(Problem problem, Search<?> search, Commentary method) {
    List<Frame> all() {
        int entries = search.history().size();
        List<Integer> played = new ArrayList<>(Strides.positions(entries, Frame.MOST - 1));
        played.add(entries);
        List<Frame> frames = new ArrayList<>();
        int room = Frame.MOST_PHASES;
        for (int step = 0; step < played.size(); step++) {
            int index = played.get(step);
            // Phases end for good when they no longer fit, or when the player starts to skip iterations.
            if (index > 0 && index == step && room > 0) {
                List<Frame> phases = method.phases(index);
                room -= phases.size();
                frames.addAll(room >= 0 ? phases : List.of());
            }
            frames.add(index < entries ? iteration(index) : ending());
        }
        return frames;
    }

    /** What the close-up of an iteration must hold. */
    static List<Sample> focus(Search<?> search, int index) {
        Search.Entry<?> entry = search.history().get(index);
        return Stream.concat(Stream.of(entry.at(), SearchReport.before(search, index)), entry.tried().stream())
                .toList();
    }

    /** The phase in which a method has searched along a line, and not yet learnt from it. */
    static Frame lineSearch(Search<?> search, int index, List<Sample> tried, Step step) {
        Sample from = SearchReport.before(search, index);
        Sample to = search.history().get(index).at();
        int evaluations = search.history().get(index - 1).evaluations() + tried.size();
        return new Frame(Tally.soFar(step, search, evaluations), index, focus(search, index), pen -> {
            pen.arrow(Style.LINE, Role.ORANGE, "Move", from, to);
            pen.mark(
                    Style.CROSSES,
                    Role.MUTED,
                    "Tried",
                    tried.stream().filter(each -> !each.equals(to)).toList());
            pen.mark(Style.MARKERS, Role.BLUE, "", List.of(to));
        });
    }

    /** The point that ended the run, if one did. It has no value, so on a curve it is drawn level with the best. */
    List<Sample> undefined() {
        return search.unfinished().stream()
                .filter(tried -> search.outcome() == Search.Outcome.UNDEFINED && !Double.isFinite(tried.value()))
                .map(tried -> new Sample(tried.point(), search.best().value()))
                .toList();
    }

    /** The points tried on the way to an entry, then the method's own marks, then the entry. */
    private Frame iteration(int index) {
        Search.Entry<?> entry = search.history().get(index);
        String lead = index == 0 ? "The start" : "Iteration " + Numbers.whole(index);
        Step step =
                Step.of(lead + ": the value is " + Descent.written(entry.at().value()) + ". " + method.thought(index));
        return new Frame(
                Tally.soFar(method.inCode(step, index), search, entry.evaluations()),
                index + 1,
                focus(search, index),
                pen -> {
                    pen.mark(Style.DOTS, Role.MUTED, index == 0 ? "" : "Tried", entry.tried());
                    method.mark(pen, index);
                    if (index > 0) {
                        pen.arrow(Style.THIN, Role.INK, "", SearchReport.before(search, index), entry.at());
                    }
                    pen.mark(Style.MARKERS, Role.BLUE, "Where it stands", List.of(entry.at()));
                });
    }

    private Frame ending() {
        List<Sample> unfinished = search.unfinished();
        List<Sample> last = unfinished.subList(
                Math.max(0, unfinished.size() - 4 * problem.names().size()), unfinished.size());
        String tail = unfinished.isEmpty() ? "" : ", after " + Words.count(unfinished.size(), "more evaluation");
        String region = switch (search.outcome()) {
            case CONVERGED, STALLED -> method.stoppingTest();
            case LIMIT -> "out-of-budget";
            case UNBOUNDED -> "unbounded";
            case UNDEFINED -> "undefined";
        };
        return new Frame(
                Step.of("The end" + tail + ". The ring is the best point that was seen.")
                        .in(region),
                search.history().size() + 1,
                Stream.of(List.of(search.best()), last, undefined())
                        .flatMap(List::stream)
                        .toList(),
                pen -> {
                    method.mark(pen, search.history().size() - 1);
                    pen.mark(Style.DOTS, Role.MUTED, "Tried", unfinished);
                    pen.mark(Style.CROSSES, Role.VERMILION, "Undefined", undefined());
                    pen.mark(Style.RINGS, Role.VERMILION, "Best", List.of(search.best()));
                });
    }
}
