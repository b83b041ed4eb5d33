package offprint.app.lessons.voting;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.voting.StraightFights;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Grid;
import offprint.app.lesson.figure.Handle;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Ring;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.lessons.voting.ElectionReport.Fight;
import offprint.app.wording.Numbers;

/** The pictures of an election. The last two steps count the wins and fill the seats. */
record ElectionFigures(ElectionLesson.Result result, StraightFights fights, List<Fight> all, int lastStep) {
    Figure table(BallotEdits edits) {
        List<String> names = result.candidates();
        int size = names.size();
        int longest = all.stream()
                .mapToInt(fight -> score(fight.one(), fight.other()).length())
                .max()
                .orElse(0);
        Grid grid = grid(names, longest);
        for (Fight fight : all) {
            cell(grid, fight.one(), fight.other(), fight.position());
            cell(grid, fight.other(), fight.one(), fight.position());
        }
        List<Handle> withdrawals = new ArrayList<>();
        for (int row = 0; row < size; row++) {
            edits.withdrawal(row, grid.middleOf(row, row)).ifPresent(withdrawals::add);
            String name = names.get(row);
            String mark =
                    result.elected().contains(name) ? " ✓" : result.undecided().contains(name) ? " ?" : "";
            grid.write(row, row, "·", false, During.ALWAYS);
            grid.write(row, size, String.valueOf(result.wins().get(row)), true, During.onward(lastStep - 1));
            grid.write(row, size + 1, placeOf(name) + mark, true, During.onward(lastStep));
            if (!mark.isEmpty()) {
                grid.paint(row, size, size + 1, Style.BOX, roleOf(name), During.onward(lastStep));
            }
        }
        Table.Builder<Integer> data = Table.ofRows(size).text("Candidate", names::get);
        IntStream.range(0, size)
                .forEach(rival -> data.whole("Votes over " + names.get(rival), row -> fights.votes(row, rival)));
        return new Figure(
                        "fights",
                        "Fights",
                        "Each cell gives the votes for and against the row’s candidate: bold on blue if won, grey if drawn, orange if lost. A tick marks a seat, a question mark a tie for one.",
                        grid.draw(),
                        data.whole("Wins", result.wins()::get).build())
                .whilePlaying(
                        "Each cell gives the votes for and against the row’s candidate: bold on blue if won, grey if drawn, orange if lost."
                                + (withdrawals.isEmpty() ? "" : " A cross withdraws a candidate."))
                .withHandles(withdrawals)
                .withHandles(edits.returns());
    }

    Figure ring() {
        List<String> names = result.candidates();
        Ring ring = new Ring(names);
        for (Fight fight : all) {
            boolean reversed = fights.beats(fight.other(), fight.one());
            int winner = reversed ? fight.other() : fight.one();
            int loser = reversed ? fight.one() : fight.other();
            if (fights.beats(winner, loser)) {
                ring.arrow(winner, loser, Style.THIN, Role.INK, During.onward(fight.position()));
                ring.arrow(winner, loser, Style.BOLD, Role.ACCENT, During.step(fight.position()));
            } else {
                ring.line(winner, loser, Style.DASHED, Role.MUTED, During.onward(fight.position()));
                ring.line(winner, loser, Style.DASHED, Role.ACCENT, During.step(fight.position()));
            }
        }
        for (int node = 0; node < names.size(); node++) {
            ring.node(node, Style.BOX, Role.MUTED, During.before(lastStep));
            ring.node(node, Style.BOX, roleOf(names.get(node)), During.onward(lastStep));
            if (result.elected().contains(names.get(node))) {
                ring.node(node, Style.SOLID, Role.GREEN, During.onward(lastStep));
            }
        }
        Table data = Table.of(all)
                .text("Candidate", fight -> names.get(fight.one()))
                .text("Rival", fight -> names.get(fight.other()))
                .whole("For", fight -> fights.votes(fight.one(), fight.other()))
                .whole("Against", fight -> fights.votes(fight.other(), fight.one()))
                .build();
        return new Figure(
                        "ring",
                        "Who beats whom",
                        "Each arrow runs from the winner of a fight to the loser, and a dashed line is a draw. Solid dots are elected.",
                        ring.draw(),
                        data)
                .throughout()
                .asEmblem();
    }

    Figure bars() {
        List<String> order =
                result.order().stream().flatMap(group -> group.names().stream()).toList();
        ToDoubleFunction<String> wins =
                name -> result.wins().get(result.candidates().indexOf(name));
        double top = order.size() - 0.4;
        Plot.Builder plot = Plot.on(
                Axis.of("").naming(order),
                Axis.of("Fights won", Axis.Trait.WHOLE).spanning(0, top));
        for (int i = 0; i < order.size(); i++) {
            String name = order.get(i);
            plot.bar(
                    i + 1,
                    wins.applyAsDouble(name),
                    Style.SOLID,
                    roleOf(name),
                    Numbers.brief(wins.applyAsDouble(name)));
        }
        double line = result.seats() + 0.5;
        plot.add(Layer.of(Style.DASHED, Role.ACCENT, Points.of(line, 0, line, top))
                .listedAs("last seat"));
        Table data = Table.of(order)
                .whole("Place", this::placeOf)
                .text("Candidate", name -> name)
                .whole("Wins", wins)
                .text(
                        "Result",
                        name -> result.elected().contains(name)
                                ? "elected"
                                : result.undecided().contains(name) ? "undecided" : "")
                .build();
        String finding = result.undecided().isEmpty()
                ? "The seat line falls clear of any tie."
                : "The seat line cuts through a group of equal bars, so that group is undecided.";
        return new Figure(
                "wins",
                "Wins",
                finding + " Candidates are in finishing order, and the seats are to the left of the dashed line.",
                plot.build(),
                data);
    }

    /** If a name is too long to head a column, the columns have letters, and the rows say whose they are. */
    private static Grid grid(List<String> names, int characters) {
        boolean lettered = names.stream().anyMatch(name -> name.length() > Grid.LONGEST_SLANTED);
        List<String> rivals = lettered ? Letters.of(names) : names;
        return new Grid(
                lettered ? Letters.key(names) : names,
                Stream.concat(rivals.stream(), Stream.of("Wins", "Place")).toList(),
                characters);
    }

    private void cell(Grid grid, int row, int column, int step) {
        boolean won = fights.beats(row, column);
        grid.paint(
                row,
                column,
                column,
                Style.TINT,
                won ? Role.BLUE : fights.beats(column, row) ? Role.ORANGE : Role.MUTED,
                During.onward(step));
        grid.paint(row, column, column, Style.BOLD, Role.ACCENT, During.step(step));
        grid.write(row, column, score(row, column), won, During.onward(step));
    }

    private String score(int candidate, int rival) {
        return fights.votes(candidate, rival) + "–" + fights.votes(rival, candidate);
    }

    private int placeOf(String name) {
        return result.order().stream()
                .filter(group -> group.names().contains(name))
                .findFirst()
                .orElseThrow()
                .place();
    }

    private Role roleOf(String name) {
        return result.elected().contains(name)
                ? Role.GREEN
                : result.undecided().contains(name) ? Role.PURPLE : Role.MUTED;
    }
}
