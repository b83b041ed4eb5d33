package offprint.app.lesson.figure;

/**
 * One series of a plot. Later layers are drawn over earlier ones.
 *
 * @param name for its tooltips, and for the legend if it is listed
 * @param inStrip whether it belongs to the narrow panel under the plot
 */
public record Layer(
        Style style, Role role, Points points, String name, boolean listed, During during, boolean inStrip) {
    public static Layer of(Style style, Role role, Points points) {
        return new Layer(style, role, points, "", false, During.ALWAYS, false);
    }

    /** Named in tooltips only. */
    public Layer named(String tooltip) {
        return new Layer(style, role, points, tooltip, false, during, inStrip);
    }

    /** Named in the legend too. */
    public Layer listedAs(String legend) {
        return new Layer(style, role, points, legend, true, during, inStrip);
    }

    public Layer shown(During steps) {
        return new Layer(style, role, points, name, listed, steps, inStrip);
    }

    public Layer toStrip() {
        return new Layer(style, role, points, name, listed, during, true);
    }
}
