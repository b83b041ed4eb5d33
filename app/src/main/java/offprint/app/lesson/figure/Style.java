package offprint.app.lesson.figure;

import offprint.app.wording.Words;

/** How points are drawn. Series differ in style as well as colour, so that colour is never the only clue. */
public enum Style {
    LINE,
    THIN,
    /** Thin and pale, for contours. */
    FAINT,
    BOLD,
    DASHED,
    /** A line with a dot at each point. */
    LINKED,
    /** A closed outline, lightly filled and not stroked. */
    TINT,
    /** A closed outline, lightly filled and stroked. */
    BOX,
    /** A closed outline, fully filled. */
    SOLID,
    /** Small dots, for data and clouds. */
    DOTS,
    /** Large dots, for a few points that matter. */
    MARKERS,
    RINGS,
    CROSSES;

    public boolean isPoints() {
        return compareTo(DOTS) >= 0;
    }

    public String key() {
        return Words.key(this);
    }
}
