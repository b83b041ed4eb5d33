package offprint.app.lessons.minimise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import offprint.algorithms.minimise.DirectSearch;
import offprint.algorithms.minimise.Sample;
import offprint.algorithms.minimise.Search;
import offprint.app.lesson.Move;
import offprint.app.lessons.minimise.DirectSearchMoves.Kind;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** The student explores, leaps and judges each leap, as far as the second. */
final class DirectSearchDrill {
    private static final String ACCEPT = "Make it the base";
    private static final String RETURN = "Explore round the base";
    private static final String SHRINK = "Shrink the step";
    private static final int LEAPS = 2;

    private final Problem problem;
    private final Search<DirectSearch.State> search;
    private final double step;

    private DirectSearchDrill(Problem problem, Search<DirectSearch.State> search) {
        this.problem = problem;
        this.search = search;
        step = search.history().get(0).state().step();
    }

    /** For a strictly convex function of x and y, on which the first exploration and the first leap both succeed. */
    static List<Move> of(Problem problem, Search<DirectSearch.State> search, double shrink) {
        DirectSearchDrill drill = new DirectSearchDrill(problem, search);
        List<Move> moves = new ArrayList<>();
        for (int index = 1; index <= 1 + LEAPS; index++) {
            List<DirectSearchMoves.Move> all = DirectSearchMoves.leadingTo(index, search, shrink);
            List<DirectSearchMoves.Move> round = all.stream()
                    .filter(move -> move.round() == all.get(0).round())
                    .toList();
            moves.addAll(drill.round(index, round));
        }
        return moves;
    }

    private List<Move> round(int index, List<DirectSearchMoves.Move> round) {
        List<DirectSearchMoves.Move> probes =
                round.stream().filter(DirectSearchMoves.Move::isProbe).toList();
        Sample centre = probes.get(0).from();
        Sample afterX = kept(probes, 0, centre);
        Sample end = kept(probes, 1, afterX);
        if (round.get(0).kind() != Kind.LEAP) {
            return List.of(explore("the start", centre, afterX, end).showing("map", "" + index));
        }
        boolean fails = round.stream().anyMatch(move -> move.kind() == Kind.FAILED_LEAP);
        return List.of(
                leap(index, centre).showing("map", "" + index),
                explore("the pattern point", centre, afterX, end).showing("map", index + ".1"),
                judge(base(index - 1), centre, end, fails).showing("map", index + "." + (1 + probes.size())));
    }

    private static Sample kept(List<DirectSearchMoves.Move> probes, int axis, Sample otherwise) {
        return probes.stream()
                .filter(probe -> probe.axis() == axis && probe.helped())
                .map(DirectSearchMoves.Move::to)
                .findFirst()
                .orElse(otherwise);
    }

    private Move explore(String where, Sample centre, Sample afterX, Sample end) {
        String right = letter((x(end) - x(centre)) / step, (y(end) - y(centre)) / step);
        String story = probed("x", centre, afterX) + " " + probed("y", afterX, end) + " So it ends at " + right + ".";
        List<Move.Option> options = new ArrayList<>();
        List<List<String>> rows = new ArrayList<>();
        for (int up = 1; up >= -1; up--) {
            List<String> row = new ArrayList<>(List.of("y = " + Numbers.brief(y(centre) + up * step)));
            for (int across = -1; across <= 1; across++) {
                Sample point = at(x(centre) + across * step, y(centre) + up * step);
                row.add(letter(across, up) + ": " + value(point));
                options.add(Move.Option.of(letter(across, up), whyNot(point, centre, end) + story)
                        .at(x(point), y(point)));
            }
            rows.add(row);
        }
        List<String> headings = new ArrayList<>(List.of("Value"));
        for (int across = -1; across <= 1; across++) {
            headings.add("x = " + Numbers.brief(x(centre) + across * step));
        }
        String prompt = Words.table(headings, rows) + "\n\nExplore round " + where + ", which is E, at " + place(centre)
                + ". Where does the exploration end?";
        return Move.of(prompt, options, right);
    }

    /** Nine pairs of coordinates would hide the map on a phone, so the places are lettered in reading order. */
    private static String letter(double across, double up) {
        return Character.toString('E' + (int) Math.round(across - 3 * up));
    }

    private static String whyNot(Sample chosen, Sample centre, Sample end) {
        if (place(chosen).equals(place(end))) {
            return "";
        }
        if (chosen.value() < end.value()) {
            return "That point is lower, but the search never tries it. It changes one variable at a time. ";
        }
        if (x(chosen) != x(end)) {
            return "The probes in x come first, with y held at " + Numbers.brief(y(centre)) + ". ";
        }
        return "That is the right x. But y has its turn too, and a probe is kept just when it is lower. ";
    }

    private static String probed(String variable, Sample from, Sample to) {
        return from.equals(to)
                ? "From " + place(from) + ", neither probe in " + variable + " beats " + value(from) + "."
                : "A probe in " + variable + " lowers the value from " + value(from) + " to " + value(to) + ", at "
                        + place(to) + ".";
    }

    private Move leap(int index, Sample pattern) {
        Sample old = base(index - 2);
        Sample base = base(index - 1);
        double across = x(base) - x(old);
        double up = y(base) - y(old);
        String rule = "The last move was " + pair(across, up) + ", and the same again from " + place(base)
                + " lands on " + place(pattern) + ".";
        Map<String, Move.Option> options = new LinkedHashMap<>();
        offer(options, pattern, rule);
        offer(
                options,
                at(x(base) + step * Math.signum(across), y(base) + step * Math.signum(up)),
                "A leap is not limited to one step each way. " + rule);
        offer(
                options,
                at(x(base) + 2 * across, y(base) + 2 * up),
                "A leap repeats the move without doubling it. " + rule);
        offer(
                options,
                at(2 * x(base) - x(base(0)), 2 * y(base) - y(base(0))),
                "That repeats the whole journey from the start. " + rule);
        offer(options, at(x(base) + across, y(base)), "A leap repeats the change in y too. " + rule);
        offer(options, at(x(base), y(base) + up), "A leap repeats the change in x too. " + rule);
        return Move.of(
                "The base has moved from " + place(old) + " to " + place(base) + ". Where does the leap land?",
                options.values().stream()
                        .sorted(Comparator.comparing(Move.Option::label))
                        .toList(),
                place(pattern));
    }

    /** Where two ways of thinking give the same point, the earlier reply stands. */
    private static void offer(Map<String, Move.Option> options, Sample point, String reply) {
        options.putIfAbsent(place(point), Move.Option.of(place(point), reply).at(x(point), y(point)));
    }

    private static Move judge(Sample base, Sample pattern, Sample end, boolean fails) {
        String verdict = value(end) + (fails ? " does not beat" : " beats") + " the base’s " + value(base)
                + (fails
                        ? ", so the leap is given up, and the search explores round the base with the same step."
                        : ", so " + place(end) + " is the new base.");
        String accept = fails ? "The result has to beat the base, and not only the pattern point: " : "Yes: ";
        String back = fails ? "Yes: " : "A leap is judged by where its exploration ends, and nothing else: ";
        return Move.of(
                "The base is " + place(base) + ", with a value of " + value(base) + ". The leap landed on a value of "
                        + value(pattern) + ", and exploring there ended at " + place(end) + ", with " + value(end)
                        + ". What does the search do with that result?",
                List.of(
                        Move.Option.of(ACCEPT, accept + verdict),
                        Move.Option.of(RETURN, back + verdict),
                        Move.Option.of(
                                SHRINK,
                                "The step shrinks only when the probes round the base itself all fail. Here "
                                        + verdict)),
                fails ? RETURN : ACCEPT);
    }

    private Sample base(int index) {
        return search.history().get(index).at();
    }

    private Sample at(double x, double y) {
        return new Sample(List.of(x, y), problem.function().value(new double[] {x, y}));
    }

    private static String place(Sample point) {
        return pair(x(point), y(point));
    }

    private static String pair(double x, double y) {
        return "(" + Numbers.brief(x) + ", " + Numbers.brief(y) + ")";
    }

    private static String value(Sample point) {
        return Numbers.brief(point.value());
    }

    private static double x(Sample point) {
        return point.point().get(0);
    }

    private static double y(Sample point) {
        return point.point().get(1);
    }
}
