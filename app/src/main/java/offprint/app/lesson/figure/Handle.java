package offprint.app.lesson.figure;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A mark on a figure that the reader can work, by pointer or by keys. Its place is in the picture's own terms: values on
 * a plot's axes, or a drawing's pixels. The server turns what the reader did into new texts for some fields, and runs them.
 */
public final class Handle {

    /** What the reader can do with a handle. */
    public enum Kind {
        /** Drag it anywhere. */
        POINT,
        ACROSS,
        UP_AND_DOWN,
        /** Press it. */
        BUTTON,
        /** Drop it on another token of its group, or press one and then the other. */
        TOKEN,
        /** Click a bare part of the plot. */
        ANYWHERE,
        /** Drag across a plot that zooms, and then press the button that appears. */
        RANGE,
        /** Point at it, to see other marks lit. It edits nothing. */
        LIGHT
    }

    /**
     * Gives the new text of each field that changes, by name. It always starts from the inputs as they were when the
     * drag began. To refuse a move, it throws an {@code InputException} that says why.
     */
    @FunctionalInterface
    public interface Edit {
        Map<String, String> at(double x, double y);
    }

    /**
     * All that a browser needs to know of a handle.
     *
     * @param name what it is or does, for a screen reader and a tooltip
     * @param label the words on a button, or the group of a token
     * @param at null if it has no place on the picture
     * @param size of the drawn mark that it covers, or null if the page draws it
     * @param stride the least move each way, or null if it moves freely
     * @param key which token of its group it is
     * @param lit the outlines that a light shows, as SVG paths
     */
    public record Look(
            Kind kind,
            String name,
            String label,
            @Nullable Spot at,
            @Nullable Spot size,
            @Nullable Spot stride,
            int key,
            List<String> lit,
            During during) {}

    private final Look look;
    private final Edit edit;

    private Handle(Look look, Edit edit) {
        this.look = look;
        this.edit = edit;
    }

    private static Handle of(Kind kind, String name, String label, @Nullable Spot at, Edit edit) {
        return new Handle(new Look(kind, name, label, at, null, null, 0, List.of(), During.ALWAYS), edit);
    }

    public static Handle point(String name, double x, double y, Edit edit) {
        return of(Kind.POINT, name, "", new Spot(x, y), edit);
    }

    public static Handle across(String name, double x, double y, DoubleFunction<Map<String, String>> edit) {
        return of(Kind.ACROSS, name, "", new Spot(x, y), (to, unused) -> edit.apply(to));
    }

    public static Handle upAndDown(String name, double x, double y, DoubleFunction<Map<String, String>> edit) {
        return of(Kind.UP_AND_DOWN, name, "", new Spot(x, y), (unused, to) -> edit.apply(to));
    }

    /** A small button on the picture, with a sign or a word on it. */
    public static Handle button(String name, String label, double x, double y, Supplier<Map<String, String>> edit) {
        return of(Kind.BUTTON, name, label, new Spot(x, y), (noX, noY) -> edit.get());
    }

    /** A button in the corner of the picture. */
    public static Handle tool(String label, Supplier<Map<String, String>> edit) {
        return of(Kind.BUTTON, label, label, null, (noX, noY) -> edit.get());
    }

    /** The edit is given the key of the token that this one was dropped on. */
    public static Handle token(String name, String group, int key, Spot at, IntFunction<Map<String, String>> edit) {
        Look look = new Look(Kind.TOKEN, name, group, at, null, null, key, List.of(), During.ALWAYS);
        return new Handle(look, (other, unused) -> edit.apply((int) other));
    }

    /** Keys cannot click, so a figure that has this needs another handle for the same edit. */
    public static Handle anywhere(String name, Edit edit) {
        return of(Kind.ANYWHERE, name, "", null, edit);
    }

    /** The edit is given the lower end of the range and then the upper. */
    public static Handle range(String label, Edit edit) {
        return of(Kind.RANGE, label, label, null, edit);
    }

    /** For a drawing. */
    public static Handle light(String name, Spot at, List<Points> outlines) {
        List<String> lit = outlines.stream()
                .map(outline -> Drawing.Shape.through(outline, Style.BOX, Role.ORANGE, During.ALWAYS)
                        .path())
                .toList();
        return new Handle(new Look(Kind.LIGHT, name, "", at, null, null, 0, lit, During.ALWAYS), (x, y) -> Map.of());
    }

    /** Lies unseen over a mark of this size, until the reader points at it. */
    public Handle covering(double width, double height) {
        return changed(new Spot(width, height), look.stride, look.during);
    }

    /** Moves only by whole multiples of these, and by one for each press of an arrow key. */
    public Handle stepping(double across, double up) {
        return changed(look.size, new Spot(across, up), look.during);
    }

    public Handle shown(During steps) {
        return changed(look.size, look.stride, steps);
    }

    public Look look() {
        return look;
    }

    public Edit edit() {
        return edit;
    }

    private Handle changed(@Nullable Spot size, @Nullable Spot stride, During during) {
        return new Handle(
                new Look(look.kind, look.name, look.label, look.at, size, stride, look.key, look.lit, during), edit);
    }
}
