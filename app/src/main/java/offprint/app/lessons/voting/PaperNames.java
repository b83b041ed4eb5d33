package offprint.app.lessons.voting;

import java.util.List;
import offprint.app.lesson.figure.Drawing.Anchor;
import offprint.app.lesson.figure.Label;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Sketch;
import offprint.app.lesson.figure.Spot;
import offprint.app.lesson.figure.Style;

/**
 * What the drawn ballots call the candidates: their names, if each fits on two lines of a paper, or else letters.
 *
 * @param key whom the letters stand for, or empty if there are none
 */
record PaperNames(List<String> shown, List<Label> key) {
    private static final int PAPER_LINE = 13;
    private static final int KEY_LINE = 40;
    private static final int KEY_ROW = 20;

    /** A paper widens for a name only this far. */
    private static final int WIDEST = 110;

    static PaperNames of(List<String> names) {
        return names.stream().allMatch(name -> Label.fits(name, PAPER_LINE, 2))
                ? new PaperNames(names, List.of())
                : new PaperNames(Letters.of(names), Label.all(Letters.key(names), KEY_LINE));
    }

    /** The room that a paper leaves for these names. */
    static int widthOnAPaper(List<String> names) {
        return Math.min(WIDEST, Sketch.widthOf(names));
    }

    /** Whether a card with two names on it needs a wide drawing. */
    boolean areLong() {
        return Sketch.widthOf(shown) > WIDEST;
    }

    /** With a mark before it, if it ties with the name above. */
    Label onAPaper(int candidate, boolean tied) {
        return Label.of((tied ? "=" : "") + shown.get(candidate), PAPER_LINE + (tied ? 1 : 0));
    }

    int extraHeight() {
        return Label.extraHeightOf(
                shown.stream().map(name -> Label.of(name, PAPER_LINE)).toList());
    }

    int keyHeight() {
        return key.stream().mapToInt(PaperNames::rowOf).sum();
    }

    void paintKey(Sketch sketch, double top) {
        double y = top;
        for (int candidate = 0; candidate < key.size(); candidate++) {
            int row = rowOf(key.get(candidate));
            Spot swatch = new Spot(12, y + row / 2.0);
            y += row;
            sketch.shape(swatch.box(16, 16), Style.TINT, Role.series(candidate));
            sketch.text(swatch.moved(14, 0), key.get(candidate), Anchor.START, Role.INK);
        }
    }

    private static int rowOf(Label name) {
        return KEY_ROW + Label.extraHeightOf(List.of(name));
    }
}
