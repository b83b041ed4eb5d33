package offprint.app.lessons.voting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import offprint.algorithms.voting.Ballot;
import offprint.algorithms.voting.Election;
import offprint.app.input.voting.BallotWriter;
import offprint.app.lesson.figure.Drawing.Anchor;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Handle;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Sketch;
import offprint.app.lesson.figure.Spot;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Numbers;

/**
 * The ballots drawn side by side, one paper for each group of voters, with rows of cards under them. Both voting lessons
 * mark their counts on it.
 */
final class BallotPapers {
    private static final int MOST_CANDIDATES = 8;
    private static final int MOST_PAPERS = 21;
    private static final int MOST_WIDTH = 650;
    private static final int MOST_MOVABLE_NAMES = 30;
    private static final int LEFT = 58;
    private static final int LINE = 29;
    private static final int GAP = 4;

    /** The least width of a paper that has a button on each side of its number of voters. */
    private static final int ROOMY = 104;

    private final BallotEdits edits;
    private final List<Ballot> ballots;
    private final PaperNames naming;
    private final List<String> names;
    private final int lineHeight;
    private final boolean roomy;
    private final int top;
    private final double pitch;
    private final double width;
    private final Sketch sketch = new Sketch();
    private final List<Handle> handles = new ArrayList<>();
    private double bottom;

    private BallotPapers(BallotEdits edits, PaperNames naming, double narrowest) {
        this.edits = edits;
        this.naming = naming;
        names = naming.shown();
        lineHeight = Math.max(LINE, 22 + naming.extraHeight());
        ballots = edits.standing().ballots();
        roomy = ballots.size() * names.size() <= MOST_MOVABLE_NAMES && LEFT + ballots.size() * ROOMY <= MOST_WIDTH;
        double paper = roomy ? Math.max(ROOMY, narrowest) : narrowest;
        int least = naming.areLong() || names.size() > 4 ? 600 : names.size() == 4 ? 480 : 400;
        width = Math.max(LEFT + ballots.size() * paper, least);
        pitch = (width - LEFT) / Math.max(ballots.size(), 3);
        top = (edits.returns().isEmpty() ? 30 : 54) + naming.keyHeight();
        bottom = top + names.size() * lineHeight + 8;
    }

    /** Empty if there are too many ballots or names to draw. */
    static Optional<BallotPapers> of(BallotEdits edits) {
        Election election = edits.standing();
        if (election.candidates().size() > MOST_CANDIDATES || election.ballots().size() > MOST_PAPERS) {
            return Optional.empty();
        }
        List<String> names = election.candidates();
        int digits = election.ballots().stream()
                .mapToInt(ballot -> Numbers.whole(ballot.weight()).length())
                .max()
                .orElseThrow();
        int narrowest = Math.max(PaperNames.widthOnAPaper(names) + 18, 10 * digits + (digits > 3 ? 60 : 0));
        return LEFT + election.ballots().size() * narrowest <= MOST_WIDTH
                ? Optional.of(new BallotPapers(edits, PaperNames.of(names), narrowest))
                : Optional.empty();
    }

    /** Whether the papers are few enough to be followed by eye, and to be changed by hand. */
    boolean isRoomy() {
        return roomy;
    }

    Sketch sketch() {
        return sketch;
    }

    List<String> names() {
        return names;
    }

    /** What the papers call a candidate. */
    String nameOf(String candidate) {
        return names.get(edits.standing().candidates().indexOf(candidate));
    }

    void add(Handle handle) {
        handles.add(handle);
    }

    /**
     * Writes the ballots, with each name on its candidate's colour while that candidate takes part in the count.
     *
     * @param inPlay for each position of the player, the candidates who take part
     */
    void paint(List<List<Integer>> inPlay) {
        naming.paintKey(sketch, top - 30 - naming.keyHeight());
        label(top - 15, "Voters");
        label(top + lineHeight / 2.0, "Best");
        label(top + (names.size() - 0.5) * lineHeight, "Worst");
        IntStream.range(0, names.size()).forEach(candidate -> {
            Points cells = cells(ballot -> List.of(candidate));
            sketch.follow(inPlay, set -> !roomy || set.contains(candidate), (pen, takesPart) -> {
                if (takesPart) {
                    pen.shape(cells, Style.TINT, Role.series(candidate));
                }
            });
        });
        boolean movable = roomy && edits.canRewrite();
        for (int group = 0; group < ballots.size(); group++) {
            sketch.shape(outline(group), Style.THIN, Role.MUTED);
            sketch.strong(head(group), Numbers.whole(ballots.get(group).weight()), Anchor.MIDDLE, Role.INK);
            writeNames(group);
            if (movable) {
                addHandles(group);
            }
        }
    }

    /** Outlines the names on each ballot that get its vote at one position of the player. */
    void markVotes(int position, Function<Ballot, List<Integer>> voted) {
        sketch.during(During.step(position)).shape(cells(voted), Style.BOLD, Role.ACCENT);
    }

    /** The outlines of the ballots that pass a test. */
    List<Points> outlines(Predicate<Ballot> test) {
        return IntStream.range(0, ballots.size())
                .filter(group -> test.test(ballots.get(group)))
                .mapToObj(this::outline)
                .toList();
    }

    /** Makes room for cards under all that is drawn so far, in as many rows as they need. */
    List<Card> cards(String title, During during, int count, int leastWidth) {
        int across = Math.max(1, Math.min(count, (int) ((width - LEFT) / leastWidth)));
        double each = (width - LEFT) / across;
        sketch.during(during).text(new Spot(LEFT - 6, bottom + Card.HEIGHT / 2.0), title, Anchor.END, Role.MUTED);
        List<Card> cards = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double y = bottom + Math.floorDiv(i, across) * (Card.HEIGHT + GAP) + Card.HEIGHT / 2.0;
            cards.add(new Card(new Spot(LEFT + (i % across + 0.5) * each, y), each - GAP));
        }
        bottom = cards.get(count - 1).middle().y() + Card.HEIGHT / 2.0 + 2 * GAP;
        return cards;
    }

    /** A card for each candidate, with the name on its first line and a button to withdraw. The second line is the caller's. */
    List<Card> candidateCards(String title) {
        List<Card> cards = new ArrayList<>();
        for (Card card : cards(title, During.ALWAYS, names.size(), Math.max(76, Sketch.widthOf(names) + 22))) {
            int candidate = cards.size();
            Optional<Handle> button = edits.withdrawal(candidate, card.middle().moved(card.width() / 2 - 14, 0));
            Card rest = button.isEmpty() ? card : new Card(card.middle().moved(-12, 0), card.width() - 24);
            sketch.shape(card.box(), Style.TINT, Role.series(candidate));
            sketch.strong(rest.firstLine(), names.get(candidate), Anchor.MIDDLE, Role.INK);
            button.ifPresent(handles::add);
            cards.add(rest);
        }
        return cards;
    }

    /** The caption says how to read the count's marks, and what can be moved is added to it. */
    Figure figure(String caption) {
        Table data = Table.of(ballots)
                .whole("Voters", Ballot::weight)
                .text(
                        "Ranking",
                        ballot -> BallotWriter.ranking(ballot, edits.standing().candidates()))
                .build();
        boolean movable = handles.stream().anyMatch(handle -> handle.look().kind() == Handle.Kind.TOKEN);
        String moves = (movable ? " Drag a name up or down its ballot." : "")
                + (names.size() > 2 ? " A cross withdraws a candidate." : "");
        return new Figure("ballots", "Ballots", caption + moves, sketch.draw(width + 2, bottom - GAP), data)
                .throughout()
                .withHandles(handles)
                .withHandles(edits.returns());
    }

    private void writeNames(int group) {
        int line = 0;
        for (List<Integer> tier : BallotWriter.tiers(ballots.get(group))) {
            for (int i = 0; i < tier.size(); i++) {
                sketch.text(cell(group, line++), naming.onAPaper(tier.get(i), i > 0), Anchor.MIDDLE, Role.INK);
            }
        }
    }

    private void addHandles(int group) {
        String which = " ballot " + (group + 1);
        Spot head = head(group);
        double aside =
                Math.max(30, 5 * Numbers.whole(ballots.get(group).weight()).length() + 17);
        handles.add(Handle.button(
                "One voter fewer for" + which, "−", head.x() - aside, head.y(), () -> edits.resized(group, -1)));
        handles.add(Handle.button(
                "One voter more for" + which, "+", head.x() + aside, head.y(), () -> edits.resized(group, 1)));
        List<Integer> order = order(ballots.get(group));
        IntStream.range(0, order.size())
                .mapToObj(line -> Handle.token(
                                "Move " + names.get(order.get(line)) + " on" + which,
                                which.strip(),
                                line,
                                cell(group, line),
                                to -> edits.reordered(group, line, to))
                        .covering(pitch - GAP, lineHeight))
                .forEach(handles::add);
    }

    private Points cells(Function<Ballot, List<Integer>> chosen) {
        List<Points> boxes = new ArrayList<>();
        for (int group = 0; group < ballots.size(); group++) {
            List<Integer> order = order(ballots.get(group));
            for (int candidate : chosen.apply(ballots.get(group))) {
                if (order.contains(candidate)) {
                    boxes.add(cell(group, order.indexOf(candidate)).box(Math.floor(pitch - GAP), lineHeight));
                }
            }
        }
        return Points.joined(boxes);
    }

    private static List<Integer> order(Ballot ballot) {
        return BallotWriter.tiers(ballot).stream().flatMap(List::stream).toList();
    }

    private void label(double y, String text) {
        sketch.text(new Spot(LEFT - 6, y), text, Anchor.END, Role.MUTED);
    }

    private Points outline(int group) {
        return new Spot(head(group).x(), top + names.size() * lineHeight / 2.0)
                .box(Math.floor(pitch - GAP), names.size() * lineHeight);
    }

    private Spot head(int group) {
        return new Spot(Math.round(LEFT + (group + 0.5) * pitch), top - 15);
    }

    private Spot cell(int group, int line) {
        return new Spot(head(group).x(), top + (line + 0.5) * lineHeight);
    }
}
