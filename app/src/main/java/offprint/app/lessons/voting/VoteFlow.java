package offprint.app.lessons.voting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.voting.TransferableVote.Action;
import offprint.algorithms.voting.TransferableVote.Stage;
import offprint.app.lesson.figure.Drawing;
import offprint.app.lesson.figure.Drawing.Anchor;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Handle;
import offprint.app.lesson.figure.Label;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Sketch;
import offprint.app.lesson.figure.Spot;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Numbers;

/** Votes flowing from stage to stage: a row for each candidate, a column for each stage, and a ribbon for each transfer. */
final class VoteFlow {
    private static final int NAME_LINE = 16;
    private static final int MOST_LOT_BUTTONS = 4;
    private static final int TOP = 42;
    private static final int PIECES = 12;

    private final TransferStory story;
    private final List<Stage> stages;
    private final boolean stepped;
    private final List<Label> labels;
    private final Sketch sketch = new Sketch();
    private final double left;
    private final double row;
    private final double bar;
    private final double pitch;
    private final double scale;

    /** Unless the player follows this count, the whole of it is always shown. */
    VoteFlow(TransferStory story, boolean stepped) {
        this.story = story;
        this.stepped = stepped;
        stages = story.count().stages();
        labels = Label.all(
                Stream.concat(story.names().stream(), Stream.of("Lost")).toList(), NAME_LINE);
        List<Long> amounts = IntStream.range(0, stages.size())
                .boxed()
                .flatMap(stage -> IntStream.range(0, labels.size()).mapToObj(holder -> held(stage, holder)))
                .toList();
        left = Label.widthOf(labels) + Math.min(32, 0.2 * Label.widthOf(labels)) + 14;
        row = Math.max(26 + Label.extraHeightOf(labels), Math.min(52, 290.0 / labels.size()));
        bar = Math.max(
                48,
                0.85 * Sketch.widthOf(amounts.stream().map(TransferStory::brief).toList()) + 36);
        pitch = bar + Math.max(34, Math.min(80, (600 - left) / stages.size() - bar));
        scale = (row - 6) / Math.max(story.quota(), Collections.max(amounts));
    }

    Figure figure() {
        for (int holder = 0; holder < labels.size(); holder++) {
            sketch.strong(
                    new Spot(left - 8, middle(holder)),
                    labels.get(holder),
                    Anchor.END,
                    isNobody(holder) ? Role.MUTED : Role.INK);
        }
        for (int stage = 0; stage < stages.size(); stage++) {
            paint(stage, stepped ? sketch.during(During.onward(stage + 2)) : sketch);
        }
        String marks =
                "Each column is a stage, and a band is as thick as its votes. A tick marks a seat. Votes are lost when a paper has no choice left, and in rounding.";
        Drawing drawing = sketch.draw(left + (stages.size() - 1) * pitch + bar + 12, TOP + labels.size() * row + 2);
        return new Figure(
                        "flow",
                        "Transfers",
                        story.sentence() + " The quota is "
                                + Numbers.whole(story.count().quota()) + ". " + marks,
                        drawing,
                        table())
                .whilePlaying(marks)
                .withHandles(lotButtons());
    }

    private void paint(int index, Sketch pen) {
        Stage stage = stages.get(index);
        double x = left + index * pitch;
        pen.strong(new Spot(x + bar / 2, 11), "Stage " + (index + 1), Anchor.MIDDLE, Role.INK);
        pen.text(
                new Spot(x + bar / 2, 29),
                index == 0 ? "first" : stage.action() == Action.SURPLUS ? "surplus" : "one out",
                Anchor.MIDDLE,
                Role.MUTED);
        for (int holder = 0; holder < labels.size(); holder++) {
            long votes = held(index, holder);
            if (index > 0) {
                paintArrivals(index, holder, pen);
            }
            Spot centre = new Spot(x + bar / 2, middle(holder));
            if (votes > 0) {
                pen.shape(centre.box(bar, thickness(votes)), Style.TINT, roleOf(holder));
            }
            if (stage.elected().contains(holder)) {
                pen.shape(centre.box(bar, row - 4), Style.LINE, Role.GREEN);
                pen.strong(centre, TransferStory.brief(votes) + " ✓", Anchor.MIDDLE, Role.INK);
            } else if (holder == stage.from() && stage.action() == Action.EXCLUSION) {
                pen.text(centre, "out", Anchor.MIDDLE, Role.MUTED);
            } else if (votes > 0 || (index == 0 && !isNobody(holder))) {
                pen.text(centre, TransferStory.brief(votes), Anchor.MIDDLE, Role.INK);
            }
        }
    }

    /** The votes that a holder keeps from the stage before, and any that are gained. */
    private void paintArrivals(int index, int holder, Sketch pen) {
        int from = stages.get(index).from();
        long kept = Math.min(held(index - 1, holder), held(index, holder));
        long gained = held(index, holder) - kept;
        double end = left + index * pitch;
        if (kept > 0) {
            pen.shape(
                    new Spot(end - (pitch - bar) / 2, middle(holder)).box(pitch - bar, thickness(kept)),
                    Style.TINT,
                    roleOf(holder));
        }
        if (gained > 0) {
            long goneAbove = IntStream.range(0, holder)
                    .mapToLong(other -> Math.max(0, held(index, other) - held(index - 1, other)))
                    .sum();
            double start = middle(from)
                    + scale
                            * (goneAbove
                                    + gained / 2.0
                                    - held(index - 1, from) / 2.0
                                    + (holder > from ? held(index, from) : 0));
            double arrival = middle(holder) + (holder > from ? -1 : 1) * scale * kept / 2;
            pen.shape(
                    ribbon(new Spot(end - pitch + bar, start), new Spot(end, arrival), thickness(gained)),
                    Style.SOLID,
                    roleOf(from));
        }
    }

    /** The outline of a band that leaves and arrives level. */
    private static Points ribbon(Spot from, Spot to, double thickness) {
        List<Spot> outline = new ArrayList<>();
        for (int i = 0; i <= PIECES; i++) {
            double share = (double) i / PIECES;
            Spot spot = from.moved(share * (to.x() - from.x()), share * share * (3 - 2 * share) * (to.y() - from.y()));
            outline.add(0, spot.moved(0, -thickness / 2));
            outline.add(spot.moved(0, thickness / 2));
        }
        return Spot.path(outline);
    }

    private Table table() {
        Table.Builder<Integer> data = Table.ofRows(labels.size())
                .text(
                        "Candidate",
                        holder -> isNobody(holder)
                                ? "Not transferable"
                                : story.names().get(holder));
        IntStream.range(0, stages.size())
                .forEach(stage ->
                        data.exact("Stage " + (stage + 1), holder -> TransferStory.exact(held(stage, holder))));
        return data.text("Result", holder -> story.count().elected().contains(holder) ? "elected" : "")
                .build();
    }

    private List<Handle> lotButtons() {
        String before = stages.stream()
                .filter(stage -> !stage.lot().isEmpty())
                .map(stage -> story.names().get(stage.from()) + ", ")
                .collect(Collectors.joining());
        List<Integer> tied = story.count().lot();
        return tied.size() > MOST_LOT_BUTTONS
                ? List.of()
                : tied.stream()
                        .map(candidate -> Handle.tool(
                                        "Lot: " + story.names().get(candidate),
                                        () -> Map.of(
                                                CountingRulesLesson.LOTS,
                                                before + story.names().get(candidate)))
                                .shown(stepped ? During.onward(stages.size() + 2) : During.ALWAYS))
                        .toList();
    }

    private long held(int stage, int holder) {
        return isNobody(holder)
                ? story.lost(stages.get(stage))
                : stages.get(stage).votes().get(holder);
    }

    private boolean isNobody(int holder) {
        return holder == story.names().size();
    }

    private Role roleOf(int holder) {
        return isNobody(holder) ? Role.MUTED : Role.series(holder);
    }

    private double thickness(long votes) {
        return Math.max(0.6, scale * votes);
    }

    private double middle(int holder) {
        return TOP + (holder + 0.5) * row;
    }
}
