package offprint.app.lesson.figure;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Layers on two axes, drawn in the browser.
 *
 * @param strip the axis of a narrow panel below, as for residuals. It is rescaled at each step
 * @param equalScales whether a unit is as long across as it is up
 * @param zooms whether dragging across it zooms in
 * @param drags the field that dragging up and down sets, or empty
 * @param closeups ranges that replace those of the axes at some steps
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
        List<Closeup> closeups)
        implements Picture {

    /** Where a label sits, on the screen, beside its point. */
    public enum Side {
        ABOVE,
        BELOW,
        RIGHT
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
                    List.copyOf(closeups));
        }
    }
}
