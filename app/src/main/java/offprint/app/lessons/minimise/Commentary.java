package offprint.app.lessons.minimise;

import java.util.List;
import offprint.app.lesson.Step;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Layer;
import offprint.app.lessons.maps.Frame;
import offprint.app.lessons.maps.Pen;

/** What one minimiser adds to the page that they all share. An index is a place in the history of its search. */
interface Commentary {
    /** A sentence on what the method did. */
    String thought(int index);

    /** Adds to a whole step the lines of Java that made it, and the values of their variables. */
    Step inCode(Step step, int index);

    /** The region of the listing in which the method decides by itself to stop. */
    String stoppingTest();

    /** The phases that lead up to an entry. The index after the last stands for the end of the search. */
    List<Frame> phases(int index);

    /** Whether the map should hold every point that those phases show. */
    default boolean staysNearPath() {
        return false;
    }

    /** Draws what the method is thinking. */
    void mark(Pen pen, int index);

    /** Draws what the whole run leaves on the finished map. */
    default void trail(Pen pen) {}

    /** How to read those marks, for a caption. */
    String legend();

    /** The method's own figures, for a player with these positions. */
    List<Figure> figures(List<Frame> frames);

    /** Values from a publication, against the evaluations. */
    default List<Layer> printed() {
        return List.of();
    }
}
