package offprint.app.lesson.figure;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An axis of a plot. Unless it is given a range, it spans the layers of every step, so that it holds still.
 *
 * @param title the quantity and its unit
 * @param names if not empty, these label the positions 1, 2, 3 in place of numbers
 */
public record Axis(
        String title, Set<Trait> traits, @Nullable Range range, List<String> names) {
    /** The ways in which an axis can differ from the plain one. */
    public enum Trait {
        REVERSED,
        LOGARITHMIC,
        /** Ticks at whole numbers only. */
        WHOLE,
        /** Along the top or the right. */
        OPPOSITE
    }

    /** Both ends of an axis. */
    public record Range(double min, double max) {}

    public static Axis of(String title, Trait... traits) {
        return new Axis(title, Set.of(traits), null, List.of());
    }

    public Axis spanning(double one, double other) {
        return new Axis(title, traits, new Range(Math.min(one, other), Math.max(one, other)), names);
    }

    public Axis naming(List<String> positions) {
        return new Axis(title, traits, new Range(0.5, positions.size() + 0.5), positions);
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }
}
