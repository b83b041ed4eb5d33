package offprint.app.lessons.minimise;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offprint.algorithms.minimise.DirectSearch;
import offprint.algorithms.minimise.Sample;
import offprint.algorithms.minimise.Search;
import offprint.app.lesson.Step;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lessons.maps.Frame;
import offprint.app.lessons.maps.Pen;
import offprint.app.lessons.minimise.DirectSearchMoves.Kind;
import offprint.app.lessons.minimise.DirectSearchMoves.Move;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** A position of the player for each probe, leap and shrink of one iteration. */
record DirectSearchPhases(Problem problem, Search<DirectSearch.State> search, int index, List<Move> moves) {
    /** After this many shrinks in a row, the rounds that also end in one are told together. */
    private static final int SHRINKS_TOLD = 2;

    List<Frame> frames() {
        List<Move> shrinks =
                moves.stream().filter(move -> move.kind() == Kind.SHRINK).toList();
        List<Move> together =
                shrinks.size() > SHRINKS_TOLD + 1 ? shrinks.subList(SHRINKS_TOLD, shrinks.size()) : List.of();
        Map<Integer, List<Move>> rounds =
                moves.stream().collect(Collectors.groupingBy(Move::round, TreeMap::new, Collectors.toList()));
        together.forEach(shrink -> rounds.remove(shrink.round()));
        List<Frame> frames = new ArrayList<>();
        for (List<Move> round : rounds.values()) {
            if (!together.isEmpty() && round.get(0).round() > together.get(0).round()) {
                frames.add(manyShrinks(together, round));
            }
            for (int done = 1; done <= round.size(); done++) {
                List<Move> soFar = round.subList(0, done);
                Move move = round.get(done - 1);
                frames.add(frame(describe(move), move, round, pen -> draw(pen, soFar)));
            }
        }
        return frames;
    }

    private Frame manyShrinks(List<Move> shrinks, List<Move> nextRound) {
        Move last = shrinks.get(shrinks.size() - 1);
        String sentence = "The probes fail " + Words.count(shrinks.size(), "more time")
                + ", and each time the step shrinks. It is now " + Tally.number(last.step()) + ".";
        return frame(shrink(sentence, last), last, nextRound, pen -> draw(pen, List.of(last)));
    }

    private Frame frame(Step step, Move move, List<Move> round, Consumer<Pen> marks) {
        List<Sample> focus =
                Stream.concat(Stream.of(base()), round.stream().map(Move::to)).toList();
        return new Frame(Tally.soFar(step, search, move.evaluations()), index, focus, marks);
    }

    private Step describe(Move move) {
        String value = Tally.number(move.to().value());
        String found = Double.isFinite(move.to().value()) ? "the value is " + value : "there is no value";
        String verdict = move.helped()
                ? ". That is lower, so keep it."
                : ". That is no lower than " + Tally.number(move.from().value()) + ", so step back.";
        String place = problem.names().get(move.axis()) + "\u00A0=\u00A0"
                + Numbers.brief(move.to().point().get(move.axis()), 7);
        return switch (move.kind()) {
            case PROBE -> atTrial("Probe " + place + ": " + found + verdict, "probe", move);
            case PROBE_BACK -> atTrial("Probe the other way, " + place + ": " + found + verdict, "probe-back", move);
            case LEAP ->
                atTrial(
                        "Leap: make the last move again. Where it lands " + found
                                + ", but probe round there before judging.",
                        "leap",
                        move);
            case FAILED_LEAP ->
                atTrial(
                        "The leap has failed: nothing found there beats the base’s " + Tally.number(base().value())
                                + ". Go back to the base.",
                        "failed-leap",
                        move);
            case ROUNDING ->
                atTrial(
                        "That is lower than the base, but less than half a step from it. The gain is only rounding, so it does not count.",
                        "rounding-test",
                        move);
            case SHRINK -> shrink("Nothing helped, so shrink the step to " + Tally.number(move.step()) + ".", move);
        };
    }

    private Step atTrial(String sentence, String region, Move move) {
        Sample held = move.isProbe() && !move.helped() ? move.from() : move.to();
        return Step.phase(sentence)
                .in(region)
                .with("trial", Tally.vector(move.to().point()))
                .with("trialValue", held.value())
                .with("baseValue", base().value());
    }

    private Step shrink(String sentence, Move move) {
        return Step.phase(sentence).in("shrink").with("step", move.step()).with("base", Tally.vector(base().point()));
    }

    /** The round so far, with an arrow for its latest probe. */
    private void draw(Pen pen, List<Move> round) {
        Move last = round.get(round.size() - 1);
        if (round.get(0).kind() == Kind.LEAP) {
            DirectSearchReport.leap(pen, round, Style.BOLD);
        }
        round.stream().filter(Move::isProbe).forEach(probe -> drawProbe(pen, probe, last));
        List<Sample> rejected = round.stream()
                .filter(move -> move.isProbe() && !move.helped())
                .map(Move::to)
                .toList();
        pen.mark(Style.CROSSES, Role.INK, "No lower", rejected);
        if (last.kind() == Kind.SHRINK) {
            reach(pen, last.step());
        }
        pen.mark(Style.MARKERS, Role.BLUE, "Base", List.of(base()));
    }

    private static void drawProbe(Pen pen, Move probe, Move last) {
        if (probe.helped() && last.kind() == Kind.FAILED_LEAP) {
            // An arrow back towards the base would cover the leap.
            pen.mark(Style.MARKERS, Role.GREEN, "Kept", List.of(probe.to()));
        } else if (probe.helped()) {
            pen.arrow(Style.LINE, Role.GREEN, "Kept", probe.from(), probe.to());
        } else if (probe.equals(last)) {
            pen.arrow(Style.LINE, Role.MUTED, "", probe.from(), probe.to());
        }
    }

    /** A cross whose arms are as long as the next probes will be. */
    private void reach(Pen pen, double step) {
        Points at = pen.land().place(List.of(base()));
        double x = at.x(0);
        double y = at.y(0);
        double up = pen.land().isCurve() ? 0 : step;
        List<Points> arms = List.of(Points.of(x - step, y, x + step, y), Points.of(x, y - up, x, y + up));
        pen.draw(Style.LINE, Role.PURPLE, "New step", Points.joined(arms));
    }

    private Sample base() {
        return SearchReport.before(search, index);
    }
}
