package offprint.app.lessons.voting;

import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Spot;

/** A box under the ballots, with room for two lines of text. */
record Card(Spot middle, double width) {
    static final int HEIGHT = 40;

    Points box() {
        return middle.box(width, HEIGHT);
    }

    Spot firstLine() {
        return middle.moved(0, -9);
    }

    Spot secondLine() {
        return middle.moved(0, 10);
    }
}
