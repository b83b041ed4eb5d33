package offprint.app.lesson.figure;

import java.util.List;
import offprint.app.wording.Words;

/** What a colour is for. The style sheet turns a role into a colour, for the light scheme or the dark. */
public enum Role {
    INK,
    MUTED,
    ACCENT,
    // Okabe and Ito's colours, which readers with any common colour vision can tell apart.
    BLUE,
    VERMILION,
    GREEN,
    PURPLE,
    ORANGE,
    SKY;

    private static final List<Role> SERIES = List.of(BLUE, VERMILION, GREEN, PURPLE, ORANGE, SKY);

    /** The colour for one of many like things. They repeat, so label the things too. */
    public static Role series(int index) {
        return SERIES.get(index % SERIES.size());
    }

    public String key() {
        return Words.key(this);
    }
}
