package offprint.app.lessons.minimise;

import java.util.List;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Layer;
import offprint.app.lessons.maps.Pen;

/** What one minimiser adds to the page that they all share. An index is a place in the history of its search. */
interface Commentary {
    /** A sentence on what the method did. */
    String thought(int index);

    /** Draws what the method is thinking. */
    void mark(Pen pen, int index);

    /** Draws what the whole run leaves on the finished map. */
    default void trail(Pen pen) {}

    /** How to read those marks, for a caption. */
    String legend();

    /** The method's own figures. */
    List<Figure> figures();

    /** Values from a publication, against the evaluations. */
    default List<Layer> printed() {
        return List.of();
    }
}
