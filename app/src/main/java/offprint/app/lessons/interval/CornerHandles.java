package offprint.app.lessons.interval;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import offprint.app.input.Rewriting;
import offprint.app.input.interval.TypedRectangle;
import offprint.app.lesson.figure.Handle;
import offprint.app.lesson.figure.Spot;

/**
 * The corners of A and B, which the reader can drag. An operand that is a single number has one handle, and stays a single number.
 *
 * @param extent the longer side of the figure, in the units of its axes
 */
record CornerHandles(Problem problem, double extent) {
    /** Handles that are closer than this share of the figure would cover one another. */
    private static final double CLOSEST = 0.075;

    /** An end of one part of an operand. */
    private enum End {
        LOW,
        HIGH,
        /** The part is a single number. */
        BOTH;

        static List<End> of(TypedRectangle.Part part) {
            return part.lo().doubleValue() == part.hi().doubleValue() ? List.of(BOTH) : List.of(LOW, HIGH);
        }

        double in(TypedRectangle.Part part) {
            return (this == HIGH ? part.hi() : part.lo()).doubleValue();
        }

        /** An end that is dragged past the other takes its place. */
        TypedRectangle.Part moved(TypedRectangle.Part part, double to) {
            BigDecimal end = BigDecimal.valueOf(to);
            return TypedRectangle.Part.between(end, this == BOTH ? end : this == LOW ? part.hi() : part.lo());
        }
    }

    /** Those of B come first, and a handle of A gives way to any that it would cover. */
    List<Handle> all() {
        List<Handle> ofB = corners("B", problem.typedB());
        Stream<Handle> ofA = corners("A", problem.typedA()).stream()
                .filter(handle ->
                        ofB.stream().allMatch(other -> place(other).distanceTo(place(handle)) > CLOSEST * extent));
        return Stream.concat(ofB.stream(), ofA).toList();
    }

    private List<Handle> corners(String name, TypedRectangle box) {
        if (!Rewriting.readsBack(() -> TypedRectangle.parse(box.written()).written(), box.written())) {
            return List.of();
        }
        List<Handle> handles = new ArrayList<>();
        for (End re : End.of(box.re())) {
            for (End im : End.of(box.im())) {
                Handle.Edit edit = (x, y) -> Map.of(
                        name.toLowerCase(Locale.ROOT),
                        new TypedRectangle(
                                        re.moved(box.re(), Rewriting.tidy(x, extent)),
                                        im.moved(box.im(), Rewriting.tidy(y, extent)))
                                .written());
                handles.add(Handle.point(describe(name, re, im), re.in(box.re()), im.in(box.im()), edit)
                        .stepping(Rewriting.stride(extent), Rewriting.stride(extent)));
            }
        }
        return handles;
    }

    private static String describe(String name, End re, End im) {
        if (re == End.BOTH && im == End.BOTH) {
            return "The number " + name;
        }
        String upright = im == End.BOTH ? "" : im == End.LOW ? " lower" : " upper";
        String level = re == End.BOTH ? "" : re == End.LOW ? " left" : " right";
        return "The" + upright + level + (upright.isEmpty() || level.isEmpty() ? " end of " : " corner of ") + name;
    }

    private static Spot place(Handle handle) {
        return Objects.requireNonNull(handle.look().at());
    }
}
