package offprint.app.lesson.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import offprint.app.wording.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Layers on two axes, drawn in the browser.
 *
 * @param strip the axis of a narrow panel below, as for residuals. It is rescaled at each step
 * @param equalScales whether a unit is as long across as it is up
 * @param zooms whether dragging across it zooms in
 * @param drags the field that dragging up and down sets, or empty
 * @param closeups ranges that replace those of the axes at some steps
 * @param ground what lies under a map, which the reader can pan and zoom; null for any other plot
 */
public record Plot(
        Axis x,
        Axis y,
        @Nullable Axis strip,
        List<Layer> layers,
        List<Label> labels,
        List<Rule> rules,
        boolean equalScales,
        boolean zooms,
        String drags,
        @Nullable Click click,
        List<Closeup> closeups,
        @Nullable Ground ground)
        implements Picture {

    public Plot(
            Axis x,
            Axis y,
            @Nullable Axis strip,
            List<Layer> layers,
            List<Label> labels,
            List<Rule> rules,
            boolean equalScales,
            boolean zooms,
            String drags,
            @Nullable Click click,
            List<Closeup> closeups) {
        this(x, y, strip, layers, labels, rules, equalScales, zooms, drags, click, closeups, null);
    }

    /**
     * The lowest layers of a map, such as its contours.
     *
     * @param depth how many of the plot's layers they are
     * @param within makes them again for another part of the plane
     */
    public record Ground(int depth, BiFunction<Axis.Range, Axis.Range, List<Layer>> within) {}

    /** Where a label sits, on the screen, beside its point. */
    public enum Side {
        ABOVE,
        BELOW,
        RIGHT,
        /** Centred on the point, for a letter inside a ring. */
        ON
    }

    /** Words at a point. A label that would cover an earlier one moves aside or is left out. */
    public record Label(double x, double y, String text, Role role, Side side, During during) {}

    /** A dashed line right across the plot, at one value of y. */
    public record Rule(double y, String text, Role role) {}

    /** A click sets a field to the template, with {x} and {y} replaced by the place. */
    public record Click(String field, String template) {}

    /** The part of the plane that is in view during some steps. */
    public record Closeup(Axis.Range x, Axis.Range y, During during) {}

    public static Builder on(Axis x, Axis y) {
        return new Builder(x, y);
    }

    @Override
    public String kind() {
        return "plot";
    }

    @Override
    public boolean stepped() {
        return layers.stream().anyMatch(layer -> !layer.during().isAlways());
    }

    /** The handles that {@code drags} and {@code click} stand for. */
    List<Handle> handles() {
        List<Handle> handles = new ArrayList<>();
        if (!drags.isEmpty()) {
            Handle.Edit level = (across, up) -> Map.of(drags, Numbers.typed(up));
            handles.add(Handle.anywhere(drags, level));
            for (Rule rule : rules) {
                // A place beyond the axis is drawn at its end.
                handles.add(Handle.upAndDown(rule.text(), Double.MAX_VALUE, rule.y(), up -> level.at(0, up)));
            }
        }
        Click sets = click;
        if (sets != null) {
            handles.add(Handle.anywhere(
                    sets.field(),
                    (across, up) -> Map.of(
                            sets.field(),
                            sets.template()
                                    .replace("{x}", Numbers.typed(across))
                                    .replace("{y}", Numbers.typed(up)))));
        }
        return List.copyOf(handles);
    }

    /** A sentence for a caption, or nothing if both scales are plain. */
    String scaleNote() {
        boolean across = x.is(Axis.Trait.LOGARITHMIC);
        if (across == y.is(Axis.Trait.LOGARITHMIC)) {
            return across ? " Both scales are logarithmic." : "";
        }
        return " The " + (across ? "horizontal" : "vertical") + " scale is logarithmic.";
    }

    /** Collects the parts of a plot. */
    public static final class Builder {
        private final Axis x;
        private final Axis y;
        private final List<Layer> layers = new ArrayList<>();
        private final List<Label> labels = new ArrayList<>();
        private final List<Rule> rules = new ArrayList<>();
        private final List<Closeup> closeups = new ArrayList<>();
        private @Nullable Axis strip;
        private @Nullable Click click;
        private @Nullable Ground ground;
        private boolean equalScales;
        private boolean zooms;
        private String drags = "";

        private Builder(Axis x, Axis y) {
            this.x = x;
            this.y = y;
        }

        public Builder add(Layer layer) {
            layers.add(layer);
            return this;
        }

        /** A layer with its name at one of its points, so that colour is not all that tells it from the others. */
        public Builder addLabelled(Layer layer, int point, Side side) {
            Points points = layer.points();
            add(layer);
            return point < points.size() && points.isDrawn(point)
                    ? label(new Label(
                            points.x(point), points.y(point), layer.name(), layer.role(), side, layer.during()))
                    : this;
        }

        /** A bar up or down from zero, for an axis of names, with a few words at its end. */
        public Builder bar(int position, double height, Style style, Role role, String text) {
            return add(Layer.of(style, role, Points.box(position - 0.3, position + 0.3, 0, height)))
                    .label(new Label(
                            position, height, text, Role.INK, height < 0 ? Side.BELOW : Side.ABOVE, During.ALWAYS));
        }

        public Builder label(Label label) {
            labels.add(label);
            return this;
        }

        public Builder rule(Rule rule) {
            rules.add(rule);
            return this;
        }

        public Builder strip(Axis axis) {
            strip = axis;
            return this;
        }

        public Builder equalScales() {
            equalScales = true;
            return this;
        }

        public Builder zooms() {
            zooms = true;
            return this;
        }

        public Builder drags(String field) {
            drags = field;
            return this;
        }

        public Builder clicks(Click sets) {
            click = sets;
            return this;
        }

        public Builder closeup(Closeup closeup) {
            closeups.add(closeup);
            return this;
        }

        /** Makes this a map, whose layers so far are its ground. */
        public Builder pans(BiFunction<Axis.Range, Axis.Range, List<Layer>> within) {
            ground = new Ground(layers.size(), within);
            return this;
        }

        public Plot build() {
            return new Plot(
                    x,
                    y,
                    strip,
                    List.copyOf(layers),
                    List.copyOf(labels),
                    List.copyOf(rules),
                    equalScales,
                    zooms,
                    drags,
                    click,
                    List.copyOf(closeups),
                    ground);
        }
    }
}
